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

const hubsAmong = perObject((entities: Entity[]): ReadonlySet<Id> => {
  const tables = entities.filter(({ kind, partitionOf }) => kind === 'entity' && !partitionOf);
  const referrers = new Map<Id, number>();
  for (const entity of tables) {
    const templates = superclassesOf({ entities }, entity).filter(({ kind }) => kind !== 'entity');
    for (const target of new Set([entity, ...templates].flatMap(targetsOf)))
      if (target !== entity.id) referrers.set(target, (referrers.get(target) ?? 0) + 1);
  }
  const ranked = [...referrers].filter(([, count]) => count >= FEW).sort((a, b) => b[1] - a[1]);
  const least = Math.min(tables.length * SHARE, Math.max(MANY, (ranked[0]?.[1] ?? 0) / 2), CROWD);
  return new Set(ranked.flatMap(([id, count]) => (count >= least ? id : [])));
});

/**
 * The entities that so many others refer to that a relation to one says little: the tenant, or the author of every
 * row. The most referred to comes first.
 */
export function hubsOf({ entities }: Pick<Diagram, 'entities'>): ReadonlySet<Id> {
  return hubsAmong(entities);
}
