import { areaById, placeUnplaced } from '@entiform/editing';
import { layOutArea, layOutMissing } from '../../workers/auto-layout';
import { currentDiagram, edit, useDocument } from '../document/document-store';
import { shownDiagram, useSceneInputs } from './scene-store';

/** Places the boxes of a tab that came without places. That is saved, unless this person can only look. */
export async function placeMissingIn(tab: string, signal?: AbortSignal): Promise<void> {
  const area = areaById(currentDiagram(), tab);
  const places = await (area
    ? layOutArea(shownDiagram(), area, 'missing', signal)
    : layOutMissing(shownDiagram(), signal));
  if (places.size === 0) return;
  if (useDocument.getState().readOnly)
    useSceneInputs.setState(({ borrowed }) => ({ borrowed: { ...borrowed, [area?.id ?? '']: places } }));
  else edit((diagram) => placeUnplaced(diagram, places, area?.id), { undoable: false });
}
