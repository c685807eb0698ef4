import type { Id } from '@entiform/core';
import type * as Y from 'yjs';

/**
 * The maps of a diagram's Yjs document. Values are `unknown` because any editor can write anything.
 *
 * Elements of all lists lie side by side and each says where it belongs. So an id cannot occur twice, a move is one
 * write, and a field added to an entity that someone else deleted comes back when they undo.
 */
export interface Roots {
  /** The diagram's own properties: `formatVersion`, `name`, `settings.target`. */
  diagram: Y.Map<unknown>;
  /** By id, a map of the element's properties and its {@link PLACE}. */
  elements: Y.Map<unknown>;
  /** By id, `{ x, y }`; by `<id>.color` and so on, the rest of a placement. */
  layout: Y.Map<unknown>;
}

export function rootsOf(doc: Y.Doc): Roots {
  return { diagram: doc.getMap('diagram'), elements: doc.getMap('elements'), layout: doc.getMap('layout') };
}

export const PLACE = '@';

/** The parent of the elements in the diagram's own lists. */
export const TOP: Id = '';

/** Elements sort by `order`, a fractional index, and then by id. */
export type Place = readonly [list: string, parent: Id, order: string];

export function isPlace(value: unknown): value is Place {
  return Array.isArray(value) && value.length === 3 && value.every((part) => typeof part === 'string');
}
