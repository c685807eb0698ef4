import { useEffect, type ReactNode } from 'react';
import { createAndOpen } from '../app/library';
import { prepareLayout } from '../layout/auto-layout';
import { ImportDialog } from './import-dialog';
import type { Preview } from './import-service';
import type { ImportSource } from './import-source';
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
