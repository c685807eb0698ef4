import type { Diagram, Id, OrmClass, OrmEnum } from '@entiform/core';
import { lineOf, type ClassPair, type Held, type Job, type Pair, type Side } from './round';

// Which class or property of the code is which of the design. An import makes ids from names, so the design has the id
// of the name that an element was imported under. Where that has changed twice, and no base tells, likeness must.

type Key<Item> = (item: Item, isWanted: boolean) => string | undefined;

/** Pairs by each key in turn. The result is in the order of `wanted`, and then has what goes. */
export function pairUp<Item>(
  before: readonly Item[],
  wanted: readonly Item[],
  keys: Key<Item>[],
): Pair<Item>[] {
  const free = new Set(before);
  const pairs = wanted.map((each): Pair<Item> => ({ wanted: each }));
  for (const key of keys) {
    if (free.size === 0) break;
    const byKey = new Map([...free].reverse().map((each) => [key(each, false), each]));
    byKey.delete(undefined);
    for (const pair of pairs) {
      const found = pair.wanted && !pair.before ? byKey.get(key(pair.wanted, true)) : undefined;
      if (found && free.delete(found)) pair.before = found;
    }
  }
  return [...pairs, ...Array.from(free, (each) => ({ before: each }))];
}

export interface Identity {
  /** The id that the code's diagram has for an element of the design. */
  idOf: (origin: Id | undefined, isWanted: boolean) => string | undefined;
  /** Puts the keys in the order in which they are to be trusted. */
  keys: <Item extends { name: string }>(id: Key<Item>, ...likeness: Key<Item>[]) => Key<Item>[];
}

export function identityOf({ base, hasRenamed }: Job, code: Diagram): Identity {
  const ids = base && idsByName(base, code);
  const name = ({ name: own }: { name: string }): string => own;
  return {
    idOf: (origin, isWanted) => (isWanted && ids && origin !== undefined ? ids.get(origin) : origin),
    keys: (id, ...likeness) => (!base ? [name, id, ...likeness] : hasRenamed ? [name, id] : [id, name]),
  };
}

function idsByName(base: Diagram, code: Diagram): Map<Id, Id> {
  const named = ({ entities, enums }: Diagram): [string, Id][] => [
    ...entities.flatMap(({ id, name, members }): [string, Id][] => [
      [name, id],
      ...members.map((member): [string, Id] => [`${name}\0${member.name}`, member.id]),
    ]),
    ...enums.flatMap(({ id, name, values }): [string, Id][] => [
      [name, id],
      ...values.map((value): [string, Id] => [`${name}\0${value.label}`, value.id]),
    ]),
  ];
  const inCode = new Map(named(code));
  return new Map(named(base).flatMap(([key, id]) => (inCode.has(key) ? [[id, inCode.get(key) ?? id]] : [])));
}

export function pairClasses(before: Side, wanted: Side, identity: Identity): ClassPair[] {
  const sideOf = (isWanted: boolean): Side => (isWanted ? wanted : before);
  const names = (printed: OrmClass, isWanted: boolean): string[] =>
    heldBy(sideOf(isWanted), printed).map(({ name }) => name);
  const pairs = pairUp(
    before.classes,
    wanted.classes,
    identity.keys<OrmClass>(
      ({ origin, listed }, isWanted) => identity.idOf(origin, isWanted)?.concat(String(listed)),
      ({ table, extends: above }, isWanted) =>
        table && sideOf(isWanted).byName.get(above ?? '')?.table !== table ? table : undefined,
      (printed, isWanted) =>
        printed.properties.length > 0 ? names(printed, isWanted).sort().join() : undefined,
      // Or the same first four.
      (printed, isWanted) =>
        printed.properties.length > 3 ? names(printed, isWanted).slice(0, 4).join() : undefined,
    ),
  );
  const extended = new Set([...before.classes, ...wanted.classes].map((each) => each.extends));
  return pairs.map((pair) => {
    // What a superclass holds depends on whether its subclasses agree, so it is compared in each of those.
    const held = (side: Side, printed?: OrmClass): Held[] =>
      printed && (printed.listed || !extended.has(printed.name)) ? heldBy(side, printed) : [];
    return {
      ...pair,
      properties: pairProperties(held(before, pair.before), held(wanted, pair.wanted), identity),
    };
  });
}

function heldBy(side: Side, printed: OrmClass): Held[] {
  const all = lineOf(side, printed).flatMap((holder) =>
    holder.properties.map((each) => ({ ...each, holder })),
  );
  return [...new Map(all.map((each) => [each.name, each])).values()];
}

function pairProperties(before: Held[], wanted: Held[], { idOf, keys }: Identity): Pair<Held>[] {
  const shape = ({ text, name }: Held): string =>
    text
      .replace(/\w*[nN]ame: '[^']*'/g, '')
      .replace(`  ${name}`, '')
      .replace(/[\s{},]/g, '');
  const above = (held: Held, isWanted: boolean): string => {
    const list = isWanted ? wanted : before;
    return held.kind === 'inverse' ? '' : (list[list.indexOf(held) - 1]?.name ?? '');
  };
  return pairUp(
    before,
    wanted,
    keys<Held>(
      ({ origin, kind }, isWanted) => idOf(origin, isWanted)?.concat(kind ?? ''),
      ({ kind, columns }) => (columns.length > 0 ? `${kind} ${columns.join()}` : undefined),
      (held, isWanted) => `${above(held, isWanted)} ${shape(held)}`,
    ),
  );
}

export function pairEnums(before: Side, wanted: Side, { idOf, keys }: Identity): Pair<OrmEnum>[] {
  return pairUp(
    before.enums,
    wanted.enums,
    keys<OrmEnum>(
      ({ origin }, isWanted) => idOf(origin, isWanted),
      ({ members }) => members.map(({ value }) => value).join(),
    ),
  );
}
