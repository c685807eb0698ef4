import type { Diagram } from '@entiform/core';
import type { ReactNode } from 'react';
import { currentDiagram } from '../../state/document/document-store';
import { ImportDialog } from './import-dialog';
import { laidOut } from './places';

interface ImportToCompareProps {
  onRead: (diagram: Diagram) => void;
  onClose: () => void;
}

/** Reads one side of a comparison from anything that can be imported. */
export function ImportToCompare({ onRead, onClose }: ImportToCompareProps): ReactNode {
  return (
    <ImportDialog
      title="Compare with a file"
      verb="Compare"
      bare
      onPreview={laidOut}
      onImport={async (preview, signal) => {
        const diagram = await laidOut(preview, signal);
        signal.throwIfAborted();
        // Only a diagram file says anything of areas.
        onRead(preview.format === 'diagram' ? diagram : { ...diagram, areas: currentDiagram().areas });
      }}
      onClose={onClose}
    />
  );
}
