import type { Diagram } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { entityDrawing, type Placements } from '@entiform/scene';
import { layOutAll, layOutMissing } from '../../workers/auto-layout';
import type { Preview } from './import-service';

/** Places for what an import brings. Boxes that were there before it stay where they are. */
export async function placesFor(
  diagram: Diagram,
  preview: Preview,
  signal: AbortSignal,
  before?: Diagram,
): Promise<Placements> {
  // DBML has groups and colours but no places, so its reader can only put them on a grid.
  const onGrid = preview.format !== 'diagram' && Object.keys(preview.diagram.layout).length > 0;
  const redo = onGrid && Object.keys(before?.layout ?? {}).length === 0;
  const places = await (redo ? layOutAll(diagram, entityDrawing(diagram)) : layOutMissing(diagram, signal));
  signal.throwIfAborted();
  return places;
}

const started = new WeakMap<Preview, Promise<Diagram>>();

/** An import as a diagram of its own. Called once while the preview is being read, it is ready when the user is. */
export function laidOut(preview: Preview, signal: AbortSignal): Promise<Diagram> {
  let diagram = started.get(preview);
  if (!diagram) {
    diagram = placesFor(preview.diagram, preview, signal).then((places) =>
      placeBoxes(preview.diagram, places),
    );
    started.set(preview, diagram);
    diagram.catch(() => started.delete(preview));
  }
  return diagram;
}
