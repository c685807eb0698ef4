import type { Diagram, Id } from '@entiform/core';
import { idsIn, removeElements } from '@entiform/editing';

/**
 * Someone can link to an element while someone else deletes it. This finishes such a deletion, as if the link had
 * come first. It depends on the document alone, so everybody sees the same.
 */
export function withoutDangling(diagram: Diagram, wasDeleted: (id: Id) => boolean): Diagram {
  const deleted = new Set<Id>();
  for (const list of ['entities', 'sequences'] as const) {
    for (const element of diagram[list]) {
      for (const id of idsIn(element, list)) if (wasDeleted(id)) deleted.add(id);
    }
  }
  for (const { layout } of diagram.areas ?? []) for (const id in layout) if (wasDeleted(id)) deleted.add(id);
  for (const key in diagram.silenced) {
    const [, id] = key.split(':');
    if (id && wasDeleted(id)) deleted.add(id);
  }
  return removeElements(diagram, [...deleted]);
}
