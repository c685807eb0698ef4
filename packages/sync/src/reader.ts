import { FORMAT_VERSION, emptyDiagram, type Diagram, type Id } from '@entiform/core';
import * as Y from 'yjs';
import * as z from 'zod';
import { withoutDangling } from './dangling';
import { PLACE, TOP, isPlace, type Place, type Roots } from './document';
import { readLayout } from './layout';
import { isPlain, same, type Plain } from './plain-data';
import { repaired, unflatten } from './properties';
import { DIAGRAM_SHAPE, elementShape, type Shape } from './shape';

interface Node {
  id: Id;
  place: Place;
  shape: Shape;
  /** Its properties, with its lists empty. */
  own: Plain;
  /** With its lists filled in; undefined while out of date. */
  value?: Plain;
}

interface List {
  nodes: Map<Id, Node>;
  /** It outlives edits within the nodes' own lists. */
  sorted?: Node[];
  value: Plain[];
  stale: boolean;
}

const BLANK = emptyDiagram('');
const NO_ELEMENTS: Plain[] = [];

/** Keeps a valid diagram in step with a document, rebuilding only the objects on the way to what changed. */
export class Reader {
  readonly #roots: Roots;
  readonly #nodes = new Map<Id, Node>();
  readonly #lists = new Map<string, List>();
  #top: Node;
  #layout: Diagram['layout'] = {};
  #stored = BLANK;
  #shown = { stored: BLANK, diagram: BLANK };
  #changed: { top: boolean; elements: Set<Id>; layout: Set<string> } | undefined;

  constructor(roots: Roots) {
    this.#roots = roots;
    this.#top = this.#readTop();
    this.#changed = {
      top: false,
      elements: new Set(roots.elements.keys()),
      layout: new Set(roots.layout.keys()),
    };
  }

  /** Follows the document until the returned function is called. */
  observe(): () => void {
    const { diagram, elements, layout } = this.#roots;
    const onEvents = (events: Y.YEvent<Y.AbstractType<unknown>>[]): void => {
      const changed = (this.#changed ??= { top: false, elements: new Set(), layout: new Set() });
      for (const event of events) {
        const root: unknown = event.currentTarget;
        if (root === diagram) changed.top = true;
        else for (const key of rootKeys(event)) changed[root === layout ? 'layout' : 'elements'].add(key);
      }
    };
    for (const root of [diagram, elements, layout]) root.observeDeep(onEvents);
    return () => {
      for (const root of [diagram, elements, layout]) root.unobserveDeep(onEvents);
    };
  }

  /** What is stored, less what refers to a deleted element. */
  get diagram(): Diagram {
    const { stored } = this;
    if (stored !== this.#shown.stored) {
      // Yjs keeps the key of a deleted entry for good. A reference to an id that was never here is left for lint.
      const everStored = this.#roots.elements._map;
      const wasDeleted = (id: Id): boolean => everStored.has(id) && !this.#isShown(id);
      const diagram = everStored.size === this.#nodes.size ? stored : withoutDangling(stored, wasDeleted);
      this.#shown = { stored, diagram };
    }
    return this.#shown.diagram;
  }

  get stored(): Diagram {
    const changed = this.#changed;
    if (!changed) return this.#stored;
    this.#changed = undefined;
    if (changed.top) this.#top = this.#readTop(this.#top);
    for (const id of changed.elements) this.#readElement(id);
    this.#layout = readLayout(this.#roots.layout, this.#layout, changed.layout);
    const next: Plain = { ...this.#build(this.#top), layout: this.#layout };
    if (Object.keys({ ...this.#stored, ...next }).some((key) => next[key] !== (this.#stored as Plain)[key]))
      this.#stored = next as Diagram;
    return this.#stored;
  }

  placeOf(id: Id): Place | undefined {
    return this.#nodes.get(id)?.place;
  }

  #isShown(id: Id): boolean {
    const parent = this.#nodes.get(id)?.place[1];
    return parent === TOP || (parent !== undefined && this.#nodes.has(parent));
  }

  #readTop(old?: Node): Node {
    const stored = readProperties(this.#roots.diagram, DIAGRAM_SHAPE);
    const own: Plain = {};
    // A diagram cannot be left out as a broken element is, so each of its properties falls back by itself.
    for (const [key, schema] of Object.entries<z.ZodType>(DIAGRAM_SHAPE.schema.shape)) {
      const blank = (BLANK as Plain)[key];
      const value = isPlain(blank) ? { ...blank, ...(stored[key] as Plain | undefined) } : stored[key];
      const valid = repaired(z.object({ [key]: schema }), { [key]: value })?.[key] ?? blank;
      if (valid !== undefined) own[key] = valid;
    }
    if (Number(stored.formatVersion) > FORMAT_VERSION) own.formatVersion = FORMAT_VERSION;
    return { id: TOP, place: ['', TOP, ''], shape: DIAGRAM_SHAPE, own: sharing(old?.own, own) };
  }

  #readElement(id: Id): void {
    const old = this.#nodes.get(id);
    const node = readNode(id, this.#roots.elements.get(id));
    if (old) this.#nodesToChange(old.place).delete(id);
    if (!node) {
      this.#nodes.delete(id);
      return;
    }
    node.own = sharing(old?.own, node.own);
    if (node.own === old?.own) node.value = old.value;
    this.#nodes.set(id, node);
    this.#nodesToChange(node.place).set(id, node);
  }

  #nodesToChange(place: Place): List['nodes'] {
    const list = this.#invalidate(place);
    list.sorted = undefined;
    return list.nodes;
  }

  #invalidate([name, parent]: Place): List {
    const key = `${parent}/${name}`;
    const list: List = this.#lists.get(key) ?? {
      nodes: new Map<Id, Node>(),
      value: NO_ELEMENTS,
      stale: false,
    };
    if (list.stale) return list;
    list.stale = true;
    this.#lists.set(key, list);
    const holder = parent === TOP ? this.#top : this.#nodes.get(parent);
    if (holder) holder.value = undefined;
    if (holder && parent !== TOP) this.#invalidate(holder.place);
    return list;
  }

  #build(node: Node): Plain {
    if (node.shape.lists.size === 0) return node.own;
    if (node.value) return node.value;
    const value = { ...node.own };
    for (const name of node.shape.lists.keys()) {
      const list = this.#lists.get(`${node.id}/${name}`);
      if (list?.stale) {
        list.sorted ??= [...list.nodes.values()].sort(inOrder);
        const built = list.sorted.map((child) => this.#build(child));
        if (built.length !== list.value.length || built.some((item, at) => item !== list.value[at]))
          list.value = built;
        list.stale = false;
      }
      if (list?.value.length) value[name] = list.value;
    }
    return (node.value = value);
  }
}

function rootKeys(event: Y.YEvent<Y.AbstractType<unknown>>): string[] {
  const [key] = event.path;
  const keys: unknown[] =
    key === undefined && event instanceof Y.YMapEvent ? [...(event.keysChanged as Set<unknown>)] : [key];
  return keys.filter((item) => typeof item === 'string');
}

function readNode(id: Id, map: unknown): Node | undefined {
  if (!(map instanceof Y.Map)) return undefined;
  const place: unknown = map.get(PLACE);
  if (!isPlace(place)) return undefined;
  const shape = elementShape(place[0], map.get('kind'));
  const own = shape && repaired(shape.schema, Object.assign(readProperties(map, shape), { id }));
  return own && { id, place, shape, own };
}

function readProperties(map: Y.Map<unknown>, shape: Shape): Plain {
  const properties: Plain = {};
  map.forEach((value, key) => {
    if (key !== PLACE && !(value instanceof Y.AbstractType)) unflatten(key, value, shape, properties);
  });
  for (const [name, { optional }] of shape.lists)
    if (!optional || name in properties) properties[name] = NO_ELEMENTS;
  for (const [name, { always }] of shape.keys ?? []) if (always) properties[name] ??= {};
  return properties;
}

/** `next`, made of the parts of `old` that it equals. */
function sharing(old: Plain | undefined, next: Plain): Plain {
  if (!old) return next;
  if (same(old, next)) return old;
  for (const key in next) if (same(old[key], next[key])) next[key] = old[key];
  return next;
}

function inOrder(a: Node, b: Node): number {
  return (a.place[2] === b.place[2] ? a.id < b.id : a.place[2] < b.place[2]) ? -1 : 1;
}
