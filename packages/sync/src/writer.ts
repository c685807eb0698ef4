import * as Y from 'yjs';
import type { Difference } from './difference';
import { PLACE, type Roots } from './document';
import { same, type Plain } from './plain-data';
import { flatten } from './properties';
import { DIAGRAM_SHAPE, type Shape } from './shape';

export function writeDifference(roots: Roots, { top, changed, removed }: Difference): void {
  writeProperties(roots.diagram, DIAGRAM_SHAPE, top);
  for (const id of removed) roots.elements.delete(id);
  for (const [id, { shape, properties, place, fresh }] of changed) {
    const map = fresh
      ? roots.elements.set(id, new Y.Map<unknown>())
      : (roots.elements.get(id) as Y.Map<unknown>);
    writeProperties(map, shape, properties);
    if (place) writeEntries(map, [[PLACE, place]]);
  }
}

/** Leaves alone what is stored already, so that it does not win over someone else's change to it. */
export function writeEntries(map: Y.Map<unknown>, entries: Iterable<[string, unknown]>): void {
  for (const [key, value] of entries) {
    if (value === undefined) map.delete(key);
    else if (!same(map.get(key), value)) map.set(key, value);
  }
}

function writeProperties(map: Y.Map<unknown>, shape: Shape, properties: Plain): void {
  const entries = new Map<string, unknown>();
  for (const [key, value] of Object.entries(properties)) flatten(key, value, shape.keys?.get(key), entries);
  for (const key of map.keys()) {
    if (!entries.has(key) && Object.hasOwn(properties, key.split('.', 1)[0] ?? key))
      entries.set(key, undefined);
  }
  writeEntries(map, entries);
}
