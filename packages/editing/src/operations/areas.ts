import {
  applyEdits,
  locate,
  perObject,
  type Area,
  type Diagram,
  type Id,
  type Placement,
} from '@entiform/core';
import { placeBoxes } from './arrange';
import { removeElements } from './remove';

export function areaById(diagram: Diagram, id: Id | undefined): Area | undefined {
  return diagram.areas?.find((area) => area.id === id);
}

/** The entries of an area that have a place, in the form of the diagram's own layout. */
export const areaLayout = perObject(({ layout }: Area): Diagram['layout'] =>
  Object.fromEntries(
    Object.entries(layout).flatMap(([id, { x, y, ...rest }]) =>
      x === undefined || y === undefined ? [] : [[id, { x, y, ...rest }]],
    ),
  ),
);

/** Puts boxes into an area, or with `undefined` takes them out. What is taken out stays in the diagram. */
export function setInArea(
  diagram: Diagram,
  areaId: Id,
  entries: Iterable<readonly [Id, Area['layout'][Id] | undefined]>,
): Diagram {
  const layout = new Map(Object.entries(areaById(diagram, areaId)?.layout ?? {}));
  for (const [id, entry] of entries) {
    if (entry) layout.set(id, entry);
    else layout.delete(id);
  }
  return applyEdits(diagram, [{ op: 'update', id: areaId, patch: { layout: Object.fromEntries(layout) } }]);
}

/**
 * Makes a change as if the area's layout were the diagram's. So what it moves is moved only there, and what it places,
 * and any entity that it adds, joins the area.
 */
export function changeInArea(diagram: Diagram, area: Area, change: (diagram: Diagram) => Diagram): Diagram {
  const before = { ...diagram, layout: areaLayout(area) };
  const after = change(before);
  if (after === before) return diagram;
  const known = new Set(diagram.entities.map(({ id }) => id));
  const added = after.entities.filter(({ id, partitionOf }) => !known.has(id) && !partitionOf);
  const placed = Object.entries(after.layout).filter(([id, place]) => place !== before.layout[id]);
  return setInArea({ ...after, layout: diagram.layout }, area.id, [
    ...added.map(({ id }) => [id, {}] as const),
    ...placed.map(
      ([id, place]) => [id, before.layout[id] ? place : { ...area.layout[id], ...place }] as const,
    ),
  ]);
}

/** Gives places, in the diagram or in an area, to those boxes that are still there and still have none. */
export function placeUnplaced(
  diagram: Diagram,
  places: Iterable<readonly [Id, Partial<Placement>]>,
  areaId?: Id,
): Diagram {
  if (areaId === undefined)
    return placeBoxes(
      diagram,
      [...places].filter(([id]) => !diagram.layout[id]),
    );
  const layout = areaById(diagram, areaId)?.layout ?? {};
  const waiting = [...places].filter(
    ([id]) => layout[id] && (layout[id].x === undefined || layout[id].y === undefined),
  );
  return setInArea(
    diagram,
    areaId,
    waiting.map(([id, place]) => [id, { ...layout[id], ...place }]),
  );
}

/** Deletes an area, with the notes and groups that are nowhere else. Its entities stay. */
export function removeArea(diagram: Diagram, { id, layout }: Area): Diagram {
  const elsewhere = [diagram, ...(diagram.areas ?? []).filter((other) => other.id !== id)];
  const own = Object.keys(layout).filter((key) => {
    const list = locate(diagram, key)?.list;
    return (list === 'notes' || list === 'groups') && !elsewhere.some((other) => other.layout[key]);
  });
  return removeElements(diagram, [id, ...own]);
}
