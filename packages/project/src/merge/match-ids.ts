import { createHash } from 'node:crypto';
import { allElements, locate, type Diagram, type Id, type ListName, type Located } from '@entiform/core';
import { replaceIds } from '@entiform/editing';
import { isPlain, type Plain } from './values';

/** What two elements must agree on to count as one. It gets an element whose references are the model's ids. */
type Likeness = (element: Plain) => unknown;

const named: Likeness = ({ name, label }) => name ?? label;
const identical: Likeness = (element) => ({ ...element, id: undefined });
const butForName: Likeness = (element) => ({ ...element, id: undefined, name: undefined, label: undefined });
const namesIn =
  (list: string): Likeness =>
  (element) =>
    (element[list] as Plain[]).map(named).sort();
const covering: Likeness = ({ kind, columns, parts, sql }) => [kind, columns, parts, sql];

/** In the order in which they can be matched, since later ones refer to earlier ones. */
const LIKENESS: Partial<Record<ListName, { sure: Likeness[]; renamed: Likeness[] }>> = {
  namespaces: { sure: [named], renamed: [] },
  sequences: { sure: [named], renamed: [] },
  enums: { sure: [named], renamed: [({ typeName }) => typeName, namesIn('values')] },
  entities: { sure: [named], renamed: [({ table }) => table, namesIn('members')] },
  values: { sure: [named], renamed: [butForName] },
  secondaryTables: { sure: [named], renamed: [] },
  members: {
    sure: [named],
    renamed: [({ column }) => column, butForName, ({ target }) => target, ({ type }) => type],
  },
  constraints: { sure: [identical, named, covering], renamed: [({ kind }) => kind] },
  indexes: { sure: [identical, named, covering], renamed: [] },
  rawStatements: { sure: [({ sql }) => sql], renamed: [] },
};

/**
 * Classes have no ids. This gives each element of a reading the id of its like in the first of the `models` that has
 * one. What is then left over counts as renamed if only one element of the first model can be meant.
 */
export function withIdsFrom(reading: Diagram, models: readonly [Diagram, ...Diagram[]]): Diagram {
  const ids = match(reading, models, { settled: new Map(), guess: true });
  const used = new Set(models.flatMap((model) => allElements(model).map(({ element }) => element.id)));
  for (const { list, element, parent = '' } of allElements(reading)) {
    if (ids.has(element.id)) continue;
    // A reader numbers a class's rules, and two branches would give one id to different ones.
    let id = list === 'constraints' || list === 'indexes' ? hashed([parent, covering(element)]) : element.id;
    while (used.has(id)) id = hashed(id);
    used.add(id);
    ids.set(element.id, id);
  }
  return withIds(reading, ids);
}

/** `theirs`, in which what both sides added under one name has our id for it. */
export function withAdditionsMatched(base: Diagram, ours: Diagram, theirs: Diagram): Diagram {
  const shared = [
    ...allElements(base),
    ...allElements(theirs).filter(({ element }) => locate(ours, element.id)),
  ];
  const settled = new Map(shared.map(({ element: { id } }) => [id, id]));
  return withIds(theirs, match(theirs, [ours], { settled, guess: false }));
}

function match(
  diagram: Diagram,
  models: readonly Diagram[],
  { settled: ids, guess }: { settled: Map<Id, Id>; guess: boolean },
): Map<Id, Id> {
  const taken = new Set(ids.values());
  const [own, ...others] = [diagram, ...models].map(allElements) as [Located[], ...Located[][]];
  const modelId = (id: Id): Id => ids.get(id) ?? `?${id}`;

  const pair = (list: ListName, model: Located[], like: Likeness, onlyIfSole: boolean): void => {
    const groups = new Map<string, [Id[], Id[]]>();
    const add = (side: 0 | 1, id: Id, parent: Id | undefined, element: Plain): void => {
      const likeness = like(element);
      if (likeness === undefined) return;
      const key = canonical([parent, likeness]);
      groups.set(key, groups.get(key) ?? [[], []]);
      groups.get(key)?.[side].push(id);
    };
    for (const { element, parent } of own.filter((each) => each.list === list && !ids.has(each.element.id)))
      add(
        0,
        element.id,
        parent && modelId(parent),
        like === named ? element : replaceIds(element, list, modelId),
      );
    if (groups.size === 0) return;
    for (const { element, parent } of model.filter(
      (each) => each.list === list && !taken.has(each.element.id),
    ))
      add(1, element.id, parent, element);
    for (const [from, to] of groups.values()) {
      if (onlyIfSole && (from.length > 1 || to.length > 1)) continue;
      for (const [at, id] of to.slice(0, from.length).entries()) {
        ids.set(from[at] as Id, id);
        taken.add(id);
      }
    }
  };
  for (const [name, { sure, renamed }] of Object.entries(LIKENESS)) {
    const list = name as ListName;
    for (const model of others) for (const like of sure) pair(list, model, like, false);
    for (const like of guess ? renamed : []) pair(list, others[0] ?? [], like, true);
  }
  return ids;
}

function withIds(diagram: Diagram, ids: ReadonlyMap<Id, Id>): Diagram {
  const replace = (id: Id): Id => ids.get(id) ?? id;
  const { settings, queries, layout, ...model } = diagram;
  const placements = Object.entries(layout).map(([id, placement]) => [replace(id), placement] as const);
  const replaced = replaceIds(model, '', replace);
  for (const { mentions = [] } of replaced.rawStatements)
    for (const mention of mentions) mention.element = replace(mention.element);
  return { ...replaced, settings, queries, layout: Object.fromEntries(placements) };
}

/** The same text for equal values, whatever the order of their keys. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isPlain(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}

function hashed(value: unknown): Id {
  return createHash('sha256').update(canonical(value)).digest('hex').slice(0, 12);
}
