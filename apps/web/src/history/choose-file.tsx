import { newId } from '@entiform/core';
import type { ReactNode } from 'react';
import { ImportDialog } from '../import/import-dialog';
import { laidOut } from '../import/places';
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
      onPreview={laidOut}
      onImport={async (preview, signal) => {
        const diagram = await laidOut(preview, signal);
        signal.throwIfAborted();
        onRead({ kind: 'file', id: newId(), name: `File: ${diagram.name}`, diagram });
      }}
      onClose={onClose}
    />
  );
}
