import { newId, placeBoxes } from '@entiform/core';
import type { ReactNode } from 'react';
import { ImportDialog } from '../import/import-dialog';
import { placesFor } from '../import/places';
import type { Source } from './sources';

/** Reads one side of a comparison from anything that can be imported. */
export function ChooseFile({
  onRead,
  onClose,
}: {
  onRead: (file: Source) => void;
  onClose: () => void;
}): ReactNode {
  return (
    <ImportDialog
      title="Compare with a file"
      verb="Compare"
      onImport={async (preview, signal) => {
        const diagram = placeBoxes(preview.diagram, await placesFor(preview.diagram, preview, signal));
        onRead({ kind: 'file', id: newId(), name: `File: ${diagram.name}`, diagram });
      }}
      onClose={onClose}
    />
  );
}
