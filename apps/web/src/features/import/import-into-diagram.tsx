import type { Diagram } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { mergeImported } from '@entiform/import';
import type { ReactNode } from 'react';
import { fitAll } from '../../state/canvas/viewport';
import { currentDiagram, edit } from '../../state/document/document-store';
import type { ImportSource } from '../../state/view/import-source';
import { openTab, OVERVIEW, WHOLE } from '../../state/view/tabs';
import { closeOverlay } from '../../state/view/view-store';
import { toast } from '../../ui/toast';
import { ImportDialog } from './import-dialog';
import type { Preview } from './import-service';
import { placesFor } from './places';
import { summaryOf } from './summary';

async function importHere(preview: Preview, signal: AbortSignal, base?: Diagram): Promise<void> {
  // Someone else may have edited the diagram while the preview was open.
  const mergedWith = (diagram: Diagram): Diagram =>
    diagram === base && preview.merged
      ? preview.merged.diagram
      : mergeImported(diagram, preview.diagram, preview.format);
  const places = await placesFor(mergedWith(currentDiagram()), preview, signal, currentDiagram());
  edit((diagram) => placeBoxes(mergedWith(diagram), places), { verbatim: true });
  openTab(preview.diagram.areas?.length ? OVERVIEW : WHOLE);
  fitAll();
  toast(`Imported ${summaryOf(preview.diagram)}.`);
}

export function ImportIntoDiagram({ source }: { source?: ImportSource }): ReactNode {
  return (
    <ImportDialog
      title="Import into this diagram"
      source={source}
      into={currentDiagram}
      onImport={importHere}
      onClose={closeOverlay}
    />
  );
}
