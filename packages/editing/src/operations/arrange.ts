import { applyEdits, locate, type Diagram, type Edit, type Id, type Placement } from '@entiform/core';

/** Changes where boxes are or how they look. A key set to `undefined` is removed. */
export function placeBoxes(diagram: Diagram, changes: Iterable<readonly [Id, Partial<Placement>]>): Diagram {
  const layout = { ...diagram.layout };
  for (const [id, change] of changes) {
    const entries: [string, unknown][] = Object.entries({ x: 0, y: 0, ...layout[id], ...change });
    layout[id] = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Placement;
  }
  return { ...diagram, layout };
}

/** Moves an element within its list, to just before `before`, or to the end. */
export function reorderElement(diagram: Diagram, id: Id, before: Id | undefined): Diagram {
  const located = locate(diagram, id);
  if (!located || id === before) return diagram;
  const edits: Edit[] = [
    { op: 'remove', id },
    { op: 'add', ...located, before },
  ];
  return applyEdits(diagram, edits);
}
