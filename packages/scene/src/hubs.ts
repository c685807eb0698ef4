import { perObject, type Diagram, type Entity, type Id } from '@entiform/core';
import { superclassesOf } from '@entiform/editing';

/** Fewer lines than this can be followed by eye, however small the diagram. */
const FEW = 8;
const SHARE = 0.25;
/** In a diagram with no such share, this many make a hub of an entity that has at least half as many as the first. */
const MANY = 15;
/** This many make a hub in any diagram. */
const CROWD = 40;

const targetsOf = perObject(({ members, constraints }: Entity): Id[] =>
  [...members, ...constraints].flatMap((each) => ('target' in each ? each.target : [])),
);

/** @param tables How many there are, those that refer to nothing included. */
export function hubsAmong(
  references: Iterable<readonly [from: Id, to: Id]>,
  tables: number,
): ReadonlySet<Id> {
  const referrers = new Map<Id, Set<Id>>();
  for (const [from, to] of references)
    if (from !== to) referrers.set(to, (referrers.get(to) ?? new Set<Id>()).add(from));
  const ranked = [...referrers].filter(([, { size }]) => size >= FEW).sort((a, b) => b[1].size - a[1].size);
  const least = Math.min(tables * SHARE, Math.max(MANY, (ranked[0]?.[1].size ?? 0) / 2), CROWD);
  return new Set(ranked.flatMap(([id, { size }]) => (size >= least ? id : [])));
}

const hubsOfEntities = perObject((entities: Entity[]): ReadonlySet<Id> => {
  const references: (readonly [Id, Id])[] = [];
  const tables = entities.filter(({ kind, partitionOf }) => kind === 'entity' && !partitionOf);
  for (const entity of tables) {
    for (const target of targetsOf(entity)) references.push([entity.id, target]);
    for (const parent of superclassesOf({ entities }, entity))
      if (parent.kind !== 'entity')
        for (const target of targetsOf(parent)) references.push([entity.id, target]);
  }
  return hubsAmong(references, tables.length);
});

/**
 * The entities that so many others refer to that a relation to one says little: the tenant, or the author of every
 * row. The most referred to comes first.
 */
export function hubsOf({ entities }: Pick<Diagram, 'entities'>): ReadonlySet<Id> {
  return hubsOfEntities(entities);
}
