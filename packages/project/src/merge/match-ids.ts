import { createHash } from 'node:crypto';
import {
  allElements,
  locate,
  withSilencedIds,
  type Diagram,
  type Id,
  type ListName,
  type Located,
} from '@entiform/core';
import { replaceIds } from '@entiform/editing';
import { isPlain, type Plain } from './values';

/** What two elements must agree on to count as one. It gets an element whose references are the model's ids. */
type Likeness = (element: Plain, position: number) => unknown;

const named = ({ name, label }: Plain): unknown => name ?? label;
const identical: Likeness = (element) => ({ ...element, id: undefined });
const butForName: Likeness = (element) => ({ ...element, id: undefined, name: undefined, label: undefined });
const covering = ({ kind, columns, parts, sql }: Plain): unknown => [kind, columns, parts, sql];
const inPlace: Likeness = ({ kind, type, target }, position) => [kind, type, target, position];

/** Of the members or values that either has, a renamed class or enum must share this many with its old self. */
const SHARED_AT_LEAST = 2 / 3;

/** In the order in which they can be matched, since later ones refer to earlier ones. */
const LIKENESS: Partial<Record<ListName, { sure: Likeness[]; renamed: Likeness[] }>> = {
  namespaces: { sure: [named], renamed: [] },
  sequences: { sure: [named], renamed: [] },
  enums: { sure: [named], renamed: [({ typeName }) => typeName] },
  entities: { sure: [named], renamed: [({ table }) => table] },
  values: { sure: [named], renamed: [butForName, inPlace] },
  secondaryTables: { sure: [named], renamed: [] },
  members: {
    sure: [named],
    renamed: [({ column }) => column, butForName, inPlace, ({ target }) => target],
  },
  constraints: { sure: [identical, named, covering], renamed: [({ kind }) => kind] },
  indexes: { sure: [identical, named, covering], renamed: [] },
  rawStatements: { sure: [({ sql }) => sql], renamed: [] },
  areas: { sure: [named], renamed: [] },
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
  const positions = new Map([own, ...others].flatMap(positionsIn));
  const modelId = (id: Id): Id => ids.get(id) ?? `?${id}`;
  const unmatched = (list: ListName): Located[] =>
    own.filter((each) => each.list === list && !ids.has(each.element.id));
  const free = (list: ListName, model: Located[]): Located[] =>
    model.filter((each) => each.list === list && !taken.has(each.element.id));
  const settle = (id: Id, to: Id): void => {
    ids.set(id, to);
    taken.add(to);
  };

  const pair = (list: ListName, model: Located[], like: Likeness, onlyIfSole: boolean): void => {
    const groups = new Map<string, [Id[], Id[]]>();
    const add = (side: 0 | 1, located: Located, parent: Id | undefined, element: Plain): void => {
      const likeness = like(element, positions.get(located) ?? 0);
      if (likeness === undefined) return;
      const key = canonical([parent, likeness]);
      groups.set(key, groups.get(key) ?? [[], []]);
      groups.get(key)?.[side].push(located.element.id);
    };
    for (const located of unmatched(list)) {
      const { element, parent } = located;
      add(
        0,
        located,
        parent && modelId(parent),
        like === named ? element : replaceIds(element, list, modelId),
      );
    }
    for (const located of groups.size > 0 ? free(list, model) : [])
      add(1, located, located.parent, located.element);
    for (const [from, to] of groups.values()) {
      if (onlyIfSole && (from.length > 1 || to.length > 1)) continue;
      for (const [at, id] of to.slice(0, from.length).entries()) settle(from[at] as Id, id);
    }
  };
  for (const [name, { sure, renamed }] of Object.entries(LIKENESS)) {
    const list = name as ListName;
    for (const model of others) for (const like of sure) pair(list, model, like, false);
    if (!guess) continue;
    const [model = []] = others;
    for (const like of renamed) pair(list, model, like, true);
    for (const { element } of list === 'entities' || list === 'enums' ? unmatched(list) : []) {
      const [only, other] = free(list, model).filter(
        (old) => sharedParts(element, old.element) >= SHARED_AT_LEAST,
      );
      if (only && !other) settle(element.id, only.element.id);
    }
  }
  return ids;
}

/** Each element's place in its list. */
function positionsIn(elements: readonly Located[]): [Located, number][] {
  let at = 0;
  return elements.map((each, index) => {
    const previous = elements[index - 1];
    at = previous?.list === each.list && previous.parent === each.parent ? at + 1 : 0;
    return [each, at];
  });
}

function sharedParts(...holders: [Plain, Plain]): number {
  const names = holders.flatMap(({ members, values }) => ((members ?? values) as Plain[]).map(named));
  const distinct = new Set(names).size;
  return (names.length - distinct) / distinct;
}

function withIds(diagram: Diagram, ids: ReadonlyMap<Id, Id>): Diagram {
  if ([...ids].every(([from, to]) => from === to)) return diagram;
  const replace = (id: Id): Id => ids.get(id) ?? id;
  const { settings, queries, silenced, ...model } = diagram;
  const replaced = replaceIds(model, '', replace);
  for (const { mentions = [] } of replaced.rawStatements)
    for (const mention of mentions) mention.element = replace(mention.element);
  return {
    ...replaced,
    settings,
    queries,
    ...(silenced && { silenced: withSilencedIds(silenced, replace) }),
  };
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
