import {
  allElements,
  flatProperties,
  map,
  type Column,
  type Compilation,
  type Diagram,
  type Id,
  type QualifiedName,
  type Table,
  type View,
} from '@entiform/core';
import { replaceIds } from '@entiform/editing';
import { stableId } from '../reading/stable-id';

/** One of the two diagrams, with the database that it describes. */
export interface Side extends Compilation {
  diagram: Diagram;
  tables: Map<string, Table | View>;
  /** By member id: where it is stored. A member of a shared class is stored several times. */
  storage: Map<Id, { table: string; column: Column }[]>;
}

export interface Merge {
  old: Side;
  incoming: Side;
  /** A copy of the old diagram, changed in place. */
  result: Diagram;
  /** For an incoming element, the id or column path that stands for it in the result. */
  ids: Map<Id, string>;
  /** Incoming elements that the old diagram has already, in whatever form. */
  matched: Set<Id>;
  /** The old name of a table, by its incoming name. */
  tableKeys: Map<string, string>;
  removed: Set<Id>;
  /** Whether the input's properties are its author's. Those of SQL and DBML were made up by the reader. */
  describesClasses: boolean;
}

export function keyOf({ schema, name }: QualifiedName): string {
  return `${schema}\0${name}`;
}

export function sideOf(diagram: Diagram): Side {
  const compilation = map(diagram);
  const { schema, mapping } = compilation;
  const storage: Side['storage'] = new Map();
  for (const { role, table, properties } of mapping.classes) {
    if (role === 'template') continue;
    for (const property of flatProperties(properties)) {
      const columns =
        property.kind === 'column'
          ? [property.column]
          : property.kind === 'reference'
            ? property.columns
            : [];
      const places = storage.get(property.origin) ?? [];
      places.push(...columns.map((column) => ({ table: keyOf(table), column })));
      if (places.length > 0) storage.set(property.origin, places);
    }
  }
  const tables = new Map([...schema.tables, ...schema.views].map((table) => [keyOf(table), table]));
  return { ...compilation, diagram, tables, storage };
}

export function startMerge(current: Diagram, imported: Diagram, describesClasses: boolean): Merge {
  // Readers make ids from names, so an element that was imported and then renamed holds an id that comes again.
  const taken = new Set(allElements(current).map(({ element }) => element.id));
  const ids = new Map<Id, string>();
  for (const { element } of allElements(imported)) {
    let id = element.id;
    while (taken.has(id)) id = stableId(id);
    taken.add(id);
    ids.set(element.id, id);
  }
  return {
    old: sideOf(current),
    incoming: sideOf(imported),
    result: structuredClone(current),
    ids,
    matched: new Set(),
    tableKeys: new Map(),
    removed: new Set(),
    describesClasses,
  };
}

export function pair({ ids, matched }: Merge, incoming: Id, old: string): void {
  ids.set(incoming, old);
  matched.add(incoming);
}

/** A copy of an incoming part that refers to the result's elements. */
export function adopt<Part>({ ids }: Merge, part: Part, key = ''): Part {
  return replaceIds(part, key, (id) => ids.get(id) ?? id);
}

/** The old table that an incoming one describes. */
export function oldTable({ old, tableKeys }: Merge, incomingKey: string): Table | View | undefined {
  return old.tables.get(tableKeys.get(incomingKey) ?? incomingKey);
}

/** Text that is equal for equal data, whatever the order of keys, and wherever in a diagram the data came from. */
export function signature(value: unknown): string {
  const text = JSON.stringify([value], (key, item: unknown) => {
    if (key === 'origin' || key === 'path' || item === false) return undefined;
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item;
    return Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return text;
}

/** Gives `target` what `source` has under these keys, or lacks. */
export function copyKeys<Item extends object>(
  target: Item,
  source: Partial<Item>,
  keys: readonly (keyof Item)[],
): void {
  for (const key of keys) {
    const value = source[key];
    if (value === undefined) Reflect.deleteProperty(target, key);
    else target[key] = value;
  }
}

/** The same for what a source may have no way to say: its silence changes nothing. */
export function copyStated<Item extends object>(
  target: Item,
  source: Partial<Item>,
  keys: readonly (keyof Item)[],
): void {
  copyKeys(
    target,
    source,
    keys.filter((key) => source[key] !== undefined),
  );
}

/** `name`, or `name2` and so on if that is taken. */
export function freeName(name: string, others: readonly { name: string }[]): string {
  let free = name;
  for (let count = 2; others.some((other) => other.name === free); count++) free = `${name}${count}`;
  return free;
}
