import type { Diagram, Id } from '@entiform/core';
import * as z from 'zod';
import { TOP, type Place } from './document';
import { reorder } from './order';
import { same, type Plain } from './plain-data';
import { DIAGRAM_SHAPE, elementShape, type Shape } from './shape';

type Item = Plain & { id: Id };

export interface ElementChange {
  shape: Shape;
  /** Only the properties that changed; `undefined` removes one. */
  properties: Plain;
  /** Set if it is new or has moved. */
  place?: Place;
  /** It is new, or of another kind: nothing that is stored under its id applies to it. */
  fresh: boolean;
}

export interface Difference {
  top: Plain;
  changed: Map<Id, ElementChange>;
  removed: Id[];
}

/**
 * What to write to get from one diagram to the next, found without entering the objects that they share.
 * Throws if `after` has an invalid element or a repeated id, which would read back as something else.
 */
export function difference(
  before: Diagram | undefined,
  after: Diagram,
  placeOf: (id: Id) => Place | undefined,
): Difference {
  const changed = new Map<Id, ElementChange>();
  const left = new Map<Id, Item>();
  const arrived = new Map<Id, { item: Item; shape: Shape; place: Place }>();

  function compareLists(parent: Id, shape: Shape, old: Plain | undefined, next: Plain | undefined): void {
    for (const name of shape.lists.keys()) {
      const [was, now] = [old?.[name] ?? [], next?.[name] ?? []] as [Item[], Item[]];
      if (was !== now) compareList(name, parent, was, now);
    }
  }

  function compareList(name: string, parent: Id, was: Item[], now: Item[]): void {
    if (was.length === now.length && now.every(({ id }, at) => id === was[at]?.id)) {
      now.forEach((item, at) => {
        if (item !== was[at]) compareItem(name, was[at], item, undefined);
      });
      return;
    }
    const unmatched = new Map(was.map((item) => [item.id, item]));
    const present = now.map(({ id }) => (unmatched.has(id) ? placeOf(id)?.[2] : undefined));
    const keys = reorder(present);
    now.forEach((item, at) => {
      const old = unmatched.get(item.id);
      const place: Place = [name, parent, keys[at] ?? ''];
      unmatched.delete(item.id);
      if (old) {
        compareItem(name, old, item, keys[at] === present[at] ? undefined : place);
        return;
      }
      if (arrived.has(item.id)) throw repeated(item.id);
      const shape = shapeOf(name, item);
      arrived.set(item.id, { item, shape, place });
      compareLists(item.id, shape, undefined, item);
    });
    for (const item of unmatched.values()) {
      left.set(item.id, item);
      compareLists(item.id, shapeOf(name, item), item, undefined);
    }
  }

  function compareItem(name: string, old: Item | undefined, item: Item, place: Place | undefined): void {
    const shape = shapeOf(name, item);
    record(item, shape, old && shapeOf(name, old) === shape ? old : undefined, place);
    compareLists(item.id, shape, old, item);
  }

  function record(item: Item, shape: Shape, old: Item | undefined, place: Place | undefined): void {
    const properties = changedProperties(shape, old, item);
    if (!place && Object.keys(properties).length === 0) return;
    changed.set(item.id, {
      shape,
      properties,
      fresh: !old,
      place: place ?? (old ? undefined : placeOf(item.id)),
    });
  }

  const top = changedProperties(DIAGRAM_SHAPE, before && withoutLayout(before), withoutLayout(after));
  compareLists(TOP, DIAGRAM_SHAPE, before, after);
  for (const [id, { item, shape, place }] of arrived) {
    const [old, oldPlace] = [left.get(id), placeOf(id)];
    if (!old && oldPlace && isShown(oldPlace, placeOf)) throw repeated(id);
    record(
      item,
      shape,
      old && elementShape(oldPlace?.[0] ?? '', old.kind) === shape ? old : undefined,
      place,
    );
  }
  return { top, changed, removed: [...left.keys()].filter((id) => !arrived.has(id)) };
}

/** An element whose parent is gone stays in the document, unseen, and its id is free. */
function isShown([, parent]: Place, placeOf: (id: Id) => Place | undefined): boolean {
  return parent === TOP || placeOf(parent) !== undefined;
}

function changedProperties(shape: Shape, old: Plain | undefined, next: Plain): Plain {
  const properties: Plain = {};
  if (old === next) return properties;
  const own = { ...next };
  for (const name of shape.lists.keys()) own[name] &&= [];
  for (const key in { ...old, ...own }) {
    const list = shape.lists.get(key);
    // Of a list, only whether an optional one is there at all is stored with its holder.
    const differs = list ? list.optional && !old?.[key] !== !own[key] : !same(old?.[key], own[key]);
    if (differs && key !== 'id') properties[key] = own[key];
  }
  const { error } = shape.schema.safeParse(own);
  if (error) throw new Error(`${label(next)} is not valid:\n${z.prettifyError(error)}`);
  return properties;
}

function shapeOf(list: string, item: Item): Shape {
  const shape = elementShape(list, item.kind);
  if (!shape) throw new Error(`${label(item)} is of no kind that "${list}" can hold.`);
  return shape;
}

function withoutLayout(diagram: Diagram): Plain {
  return Object.fromEntries(Object.entries(diagram).filter(([key]) => key !== 'layout'));
}

function label({ name, id }: Plain): string {
  return JSON.stringify(name ?? id);
}

function repeated(id: Id): Error {
  return new Error(`Two elements have the id "${id}".`);
}
