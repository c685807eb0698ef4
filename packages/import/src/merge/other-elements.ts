import {
  databaseName,
  DEFAULT_SCHEMA,
  tokenize,
  type DIAGRAM_LISTS,
  type Diagram,
  type Enum,
  type Id,
  type Sequence,
} from '@entiform/core';
import { adopt, copyKeys, copyStated, freeName, keyOf, pair, type Merge } from './merge';

// Everything in a diagram but its classes.

type OtherList = Exclude<(typeof DIAGRAM_LISTS)[number], 'entities' | 'areas'>;

/** Room for a box, whose width only the canvas knows, and a gap. */
const BOX_ROOM = 480;

const inSchema = (schema: string | undefined, name: string): string =>
  keyOf({ schema: schema ?? DEFAULT_SCHEMA, name });

export function matchOtherElements(merge: Merge): void {
  const [old, incoming] = [merge.old.diagram, merge.incoming.diagram];
  const typeName = ({ schema, typeName: stated, name }: Enum): string =>
    inSchema(schema, stated ?? databaseName(name, old.settings.naming));
  const sequenceName = ({ schema, name }: Sequence): string => inSchema(schema, name);
  matchBy(merge, old.namespaces, incoming.namespaces, ({ name }) => name);
  matchBy(merge, old.enums, incoming.enums, typeName, ({ schema, name }) => inSchema(schema, name));
  matchBy(merge, old.sequences, incoming.sequences, sequenceName);
  matchBy(
    merge,
    merge.old.schema.rawStatements,
    incoming.rawStatements,
    ({ sql }) => sql,
    ({ sql }) => createdObject(sql),
  );
  matchBy(merge, old.queries, incoming.queries, ({ name }) => name);
  matchBy(merge, old.notes, incoming.notes, ({ text }) => text);
  matchBy(merge, old.groups, incoming.groups, ({ name }) => name);
  matchBy(merge, old.areas ?? [], incoming.areas ?? [], ({ name }) => name);
  for (const { id, values } of incoming.enums) {
    const before = old.enums.find((each) => each.id === merge.ids.get(id));
    matchBy(merge, before?.values ?? [], values, ({ label }) => label);
  }
  // A sequence that a mapping choice makes needs no element.
  const derived = new Map(merge.old.schema.sequences.map((each) => [keyOf(each), each.origin]));
  for (const sequence of incoming.sequences) {
    const origin = derived.get(sequenceName(sequence));
    if (origin !== undefined) pair(merge, sequence.id, origin);
  }
}

function matchBy<Item extends { id: Id }>(
  merge: Merge,
  old: readonly Item[],
  incoming: readonly Item[],
  ...keys: ((item: Item) => string)[]
): void {
  const free = new Set(old);
  for (const key of keys) {
    const byKey = new Map(Array.from(free, (item) => [key(item), item]));
    for (const item of incoming) {
      const found = merge.matched.has(item.id) ? undefined : byKey.get(key(item));
      if (found && free.delete(found)) pair(merge, item.id, found.id);
    }
  }
}

/** What a statement creates, such as `function total ( integer )` or `trigger audit on orders`; else its tokens. */
function createdObject(sql: string): string {
  const all = tokenize(sql).map(({ value }) => value);
  if (all[0] !== 'create') return all.join(' ');
  const words = all
    .slice(1)
    .filter(
      (word, at, list) =>
        !['or', 'replace', 'constraint', 'if', 'not', 'exists', 'public'].includes(word) &&
        !(word === '.' && list[at - 1] === 'public'),
    );
  const nameAt = (at: number): string[] => words.slice(at, words[at + 1] === '.' ? at + 3 : at + 1);
  const [kind = ''] = words;
  if (['function', 'procedure', 'aggregate'].includes(kind))
    return words.slice(0, words.indexOf(')') + 1).join(' ');
  if (['trigger', 'policy', 'rule'].includes(kind)) {
    return [kind, ...nameAt(1), ...nameAt(words.indexOf(kind === 'rule' ? 'to' : 'on', 2) + 1)].join(' ');
  }
  return (
    ['domain', 'type', 'extension', 'collation', 'statistics'].includes(kind) ? [kind, ...nameAt(1)] : all
  ).join(' ');
}

export function mergeOtherElements(merge: Merge): void {
  const { result, matched, ids } = merge;
  const incoming = merge.incoming.diagram;
  const each = <List extends OtherList>(
    list: List,
    update?: (target: Diagram[List][number], source: Diagram[List][number]) => void,
  ): void => {
    const items: Diagram[List][number][] = result[list];
    const byId = new Map(items.map((item) => [item.id, item]));
    for (const item of incoming[list]) {
      const target = byId.get(ids.get(item.id) ?? '');
      if (!matched.has(item.id)) items.push(adopt(merge, item));
      else if (target) update?.(target, adopt(merge, item));
    }
  };
  const oldEnums = result.enums.length;
  each('namespaces', (target, source) => copyStated(target, source, ['description']));
  each('enums', (target, source) => copyStated(target, source, ['description', 'values', 'typeName']));
  for (const added of result.enums.slice(oldEnums)) {
    const name = freeName(
      added.name,
      result.enums.filter((other) => other !== added),
    );
    if (name === added.name) continue;
    added.typeName ??= databaseName(added.name, result.settings.naming);
    added.name = name;
  }
  each('sequences', (target, source) => {
    copyKeys(target, source, ['type', 'options', 'ownedBy']);
    copyStated(target, source, ['description']);
  });
  each('rawStatements', (target, source) => copyKeys(target, source, ['sql', 'phase', 'after', 'mentions']));
  const fromInput = new Set(incoming.rawStatements.map(({ id }) => ids.get(id)));
  for (const { id, mentions = [] } of result.rawStatements) {
    if (fromInput.has(id))
      for (const mention of mentions) mention.element = ids.get(mention.element) ?? mention.element;
  }
  for (const list of ['queries', 'notes', 'groups'] as const) each(list);
  placeNewBoxes(merge);
  if (merge.old.diagram.entities.length === 0 && incoming.display) result.display = incoming.display;
  for (const area of adopt(merge, incoming.areas ?? [])) {
    const target = result.areas?.find(({ id }) => id === area.id);
    if (!target) (result.areas ??= []).push(area);
    // What is new to an area is left to be placed, as its place may be taken.
    else
      for (const [id, { collapsed }] of Object.entries(area.layout))
        target.layout[id] ??= collapsed ? { collapsed } : {};
  }
}

/** New boxes that come with places keep them among themselves, to the right of the old ones. */
function placeNewBoxes(merge: Merge): void {
  const { layout } = merge.result;
  const added = Object.entries(merge.incoming.diagram.layout).filter(
    ([id]) => merge.ids.has(id) && !merge.matched.has(id),
  );
  const right = Object.values(layout).reduce(
    (most, { x, width = 0 }) => Math.max(most, x + width + BOX_ROOM),
    -Infinity,
  );
  const left = added.reduce((least, [, { x }]) => Math.min(least, x), Infinity);
  const shift = right > left ? right - left : 0;
  for (const [id, placement] of added)
    layout[merge.ids.get(id) ?? id] = { ...adopt(merge, placement), x: placement.x + shift };
}
