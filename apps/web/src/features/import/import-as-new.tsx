import { useEffect, type ReactNode } from 'react';
import { prepareLayout } from '../../workers/auto-layout';
import { createAndOpen } from '../../state/access/library';
import type { ImportSource } from '../../state/view/import-source';
import { ImportDialog } from './import-dialog';
import type { Preview } from './import-service';
import { laidOut } from './places';

async function create(preview: Preview, signal: AbortSignal): Promise<void> {
  const diagram = await laidOut(preview, signal);
  signal.throwIfAborted();
  await createAndOpen(diagram);
}

export function ImportAsNew({ source, onClose }: { source?: ImportSource; onClose: () => void }): ReactNode {
  useEffect(prepareLayout, []);
  return (
    <ImportDialog
      title="Import a schema"
      source={source}
      onPreview={laidOut}
      onImport={create}
      onClose={onClose}
    />
  );
}
