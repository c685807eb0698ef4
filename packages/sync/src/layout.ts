import { idSchema, placementSchema, type Diagram, type Id, type Placement } from '@entiform/core';
import type * as Y from 'yjs';
import { isPlain, same, type Plain } from './plain-data';
import { repaired } from './properties';

type Layout = Diagram['layout'];

const OPTIONS = Object.keys(placementSchema.shape).filter((key) => key !== 'x' && key !== 'y');

/** `layout` with the placements behind the changed map keys read again. */
export function readLayout(map: Y.Map<unknown>, layout: Layout, changedKeys: ReadonlySet<string>): Layout {
  let next = layout;
  for (const id of new Set(Array.from(changedKeys, (key) => key.split('.', 1)[0] ?? key))) {
    const placement = readPlacement(map, id);
    if (same(placement, placementIn(layout, id))) continue;
    if (next === layout) next = { ...layout };
    if (placement) next[id] = placement;
    else Reflect.deleteProperty(next, id);
  }
  return next;
}

function readPlacement(map: Y.Map<unknown>, id: Id): Placement | undefined {
  const position = map.get(id);
  if (!isPlain(position) || id === '__proto__' || !idSchema.safeParse(id).success) return undefined;
  const placement: Plain = { x: position.x, y: position.y };
  for (const key of OPTIONS) if (map.has(`${id}.${key}`)) placement[key] = map.get(`${id}.${key}`);
  return repaired(placementSchema, placement) as Placement | undefined;
}

/** The map entries that turn one layout into the other; `undefined` deletes. */
export function layoutEntries(before: Layout, after: Layout): Map<string, unknown> {
  const entries = new Map<string, unknown>();
  if (before === after) return entries;
  for (const id of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const placement = placementIn(after, id);
    if (same(placementIn(before, id), placement)) continue;
    const options: Plain = placement ? placementSchema.parse(placement) : {};
    entries.set(id, placement && { x: placement.x, y: placement.y });
    for (const key of OPTIONS) entries.set(`${id}.${key}`, options[key]);
  }
  return entries;
}

function placementIn(layout: Layout, id: Id): Placement | undefined {
  return Object.hasOwn(layout, id) ? layout[id] : undefined;
}
