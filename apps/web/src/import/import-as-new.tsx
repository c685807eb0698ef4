import { placeBoxes } from '@entiform/core';
import type { ReactNode } from 'react';
import { createAndOpen } from '../app/library';
import { ImportDialog } from './import-dialog';
import type { Preview } from './import-service';
import type { ImportSource } from './import-source';
import { placesFor } from './places';

async function create(preview: Preview, signal: AbortSignal): Promise<void> {
  await createAndOpen(placeBoxes(preview.diagram, await placesFor(preview.diagram, preview, signal)));
}

export function ImportAsNew({ source, onClose }: { source?: ImportSource; onClose: () => void }): ReactNode {
  return <ImportDialog title="Import a schema" source={source} onImport={create} onClose={onClose} />;
}
