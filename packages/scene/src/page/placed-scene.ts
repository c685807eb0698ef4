import type { Area, Diagram, Schema } from '@entiform/core';
import { areaById, changeInArea, placeBoxes } from '@entiform/editing';
import { areaScene, placeArea } from '../areas/area-scene';
import type { Drawing } from '../box';
import { arrange } from '../layout/arrange';
import { placeMissing } from '../layout/placements';
import { buildScene, entityDrawing, type Scene } from '../scene';
import { tableDrawing } from '../table-drawing';

/** The scene of an area or of the whole, laid out where the diagram has no places. With a schema, it is of tables. */
export async function placedScene(diagram: Diagram, area: Area | undefined, schema?: Schema): Promise<Scene> {
  const draw = (shown: Diagram): Drawing => (schema ? tableDrawing(schema, shown) : entityDrawing(shown));
  const build = (placed: Diagram, derived: boolean): Scene => {
    const shown = areaById(placed, area?.id);
    return shown ? areaScene(placed, shown, draw, derived) : buildScene(placed, draw(placed), derived);
  };
  const asSaved = build(diagram, false);
  // Join tables seldom have places of their own, and find one beside what they join.
  if (asSaved.unplaced.length <= (schema ? asSaved.shapes.size / 2 : 0))
    return schema ? build(diagram, true) : asSaved;
  if (!area) return build(placeBoxes(diagram, await placeMissing(diagram, arrange, draw(diagram))), !!schema);
  const places = await placeArea(diagram, area, arrange, 'missing', draw);
  return build(
    changeInArea(diagram, area, (shown) => placeBoxes(shown, places)),
    !!schema,
  );
}
