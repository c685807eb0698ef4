import { applyEdits } from '@entiform/core';
import { areaById, changeInArea, placeBoxes } from '@entiform/editing';
import { boundsOf } from '@entiform/scene';
import { layOutArea, layOutMissing } from '../../workers/auto-layout';
import { selectedShapes } from '../../state/canvas/scene-store';
import { bringIntoView } from '../../state/canvas/viewport';
import { currentDiagram, useDocument } from '../../state/document/document-store';
import { drawnArea, editHere, leaveOverview } from '../../state/view/tabs';
import { leaveFocus, useView } from '../../state/view/view-store';
import { toast } from '../../ui/toast';
import { counted } from '../../ui/wording';
import { summaryOf } from './summary';
import { startWorker } from './use-reading';

/** A longer script gets the dialog, which shows progress and can be cancelled. */
const MAX_LENGTH = 200_000;

/** Adds the tables that SQL creates, as one undo step. False if the text needs the import dialog. */
export async function pasteTables(text: string): Promise<boolean> {
  if (text.length > MAX_LENGTH) return false;
  const { id } = useDocument.getState().access;
  toast('Reading the SQL…');
  const worker = startWorker();
  const found = await worker
    .call('readNewTables', { text, into: currentDiagram() })
    .finally(() => worker.close());
  if (!found?.edits.length) return false;
  const { edits, added, skipped } = found;
  leaveFocus();
  leaveOverview();
  const area = drawnArea();
  const next = area
    ? changeInArea(currentDiagram(), area, (diagram) => applyEdits(diagram, edits))
    : applyEdits(currentDiagram(), edits);
  const grown = areaById(next, area?.id);
  const places = await (grown ? layOutArea(next, grown, 'missing') : layOutMissing(next));
  if (useDocument.getState().access.id !== id) return true;
  editHere((diagram) => placeBoxes(applyEdits(diagram, edits), places), { verbatim: true });
  useView.setState({ selection: [...places.keys()] });
  if (places.size > 0) bringIntoView(boundsOf(selectedShapes().map(({ rect }) => rect)));
  const passed = skipped > 0 ? ` Skipped ${counted(skipped, 'statement')} that a diagram does not hold.` : '';
  toast(`Added ${places.size > 0 ? summaryOf(added) : 'a many-to-many relation'}.${passed}`);
  return true;
}
