import {
  DEFAULT_SCHEMA,
  kebabCase,
  locate,
  singular,
  type Diagram,
  type Entity,
  type Id,
} from '@entiform/core';

/** An entity, with what its name and its whereabouts say of it. */
export interface Table {
  entity: Entity;
  /** Of its name, in the singular and lower case, without those that most names start or end with. */
  words: string[];
  /** The group, schema or source folder that its author put it in. */
  home?: string;
}

/** The file that declares each class. */
export type Sources = ReadonlyMap<Id, { file: string }>;

/** They say what kind of file is in them, and nothing of its subject. */
const PLAIN_FOLDER =
  /^(\.*|src|lib|main|java|app|data|db|database|domain|entity|entities|models?|modules?|orm|typeorm|persistence|infrastructure|relational|repo|schemas?)$/i;

/** What more than this share of the tables have in common tells none from another. */
const MOST = 0.6;

/** `kms` is no plural, and `zoom250` is a `zoom`. */
export function wordsOf(name: string): string[] {
  const words = kebabCase(name)
    .replace(/(?<=\p{L}{3})\d+\b/gu, '')
    .split('-');
  return words.filter(Boolean).map((word) => (/[aeiouy]/.test(word) ? singular(word) : word));
}

export function tablesOf(diagram: Diagram, sources?: Sources): Table[] {
  const tables = diagram.entities
    .filter(({ kind, partitionOf }) => kind !== 'mappedSuperclass' && !partitionOf)
    .map((entity): Table => ({ entity, words: wordsOf(entity.name) }))
    .sort((a, b) =>
      (a.entity.name === b.entity.name ? a.entity.id < b.entity.id : a.entity.name < b.entity.name) ? -1 : 1,
    );
  const usual = (values: (string | undefined)[]): string | undefined =>
    [...tally(values)].find(([, count]) => count > tables.length * MOST)?.[0];
  for (const end of [0, -1]) {
    const affix = usual(tables.map(({ words }) => words.at(end)));
    for (const { words } of tables) if (words.length > 1 && words.at(end) === affix) words.splice(end, 1);
  }
  const folders = foldersOf(sources);
  const homes = tables.map(({ entity: { id, schema } }) => {
    const group = locate(diagram, diagram.layout[id]?.group ?? '');
    return (
      (group?.list === 'groups' && group.element.name) ||
      folders.get(id) ||
      (schema === DEFAULT_SCHEMA ? undefined : schema)
    );
  });
  const everyones = usual(homes);
  return tables.map((table, at) => ({ ...table, home: homes[at] === everyones ? undefined : homes[at] }));
}

/** The innermost folder with a telling name, below the one that holds every file. */
function foldersOf(sources: Sources = new Map()): Map<Id, string | undefined> {
  const paths = new Map(Array.from(sources, ([id, { file }]) => [id, file.split('/').slice(0, -1)]));
  const [first = [], ...others] = paths.values();
  const differs = first.findIndex((part, at) => others.some((path) => path[at] !== part));
  const shared = differs < 0 ? first.length : differs;
  return new Map(
    Array.from(paths, ([id, path]) => [id, path.slice(shared).findLast((part) => !PLAIN_FOLDER.test(part))]),
  );
}

/** The items under each of their keys. */
export function grouped<Item, Key>(
  items: Iterable<Item>,
  keysOf: (item: Item) => (Key | undefined)[],
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items)
    for (const key of new Set(keysOf(item)))
      if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

/** How often each value occurs, the commonest first. */
export function tally<Value>(values: Iterable<Value | undefined>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return new Map([...counts].sort((a, b) => b[1] - a[1]));
}

/** They name a table's form, or join other words, in a schema of any subject. */
export const PLAIN_WORDS = new Set(
  `a all and as at by for from has in is new of old on per the to v vw with
  applied archive assignment attribute category config current data detail entity entry header history hst id index info
  item join key line link list log map mapping meta metadata record ref relation setting state stat status
  table temp tmp type value version view`.split(/\s+/),
);
