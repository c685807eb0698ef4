import { perObject, type Diagram, type Entity, type Id } from '@entiform/core';

const indexOf = perObject((entities: readonly Entity[]) => {
  const index = new Map<Id, Entity>();
  for (const entity of entities) index.set(entity.id, entity);
  return index;
});

/** Unlike `locate`, its index outlives edits that touch no entity, and costs nothing per member. */
export function entityById(diagram: Pick<Diagram, 'entities'>, id: Id | undefined): Entity | undefined {
  return id === undefined ? undefined : indexOf(diagram.entities).get(id);
}

/** The classes that an entity extends, nearest first. A cycle ends the list. */
export function superclassesOf(diagram: Pick<Diagram, 'entities'>, entity: Entity): Entity[] {
  const chain: Entity[] = [];
  let parent = entityById(diagram, entity.extends);
  while (parent && parent.id !== entity.id && !chain.includes(parent)) {
    chain.push(parent);
    parent = entityById(diagram, parent.extends);
  }
  return chain;
}

/** The topmost entity above this one, or itself: the one whose `inheritance` counts. */
export function hierarchyRootOf(diagram: Pick<Diagram, 'entities'>, entity: Entity): Entity {
  return superclassesOf(diagram, entity).findLast(({ kind }) => kind === 'entity') ?? entity;
}

/** The property names that a class has: its own, inherited ones, and the other ends of two-way relations. */
export function propertyNames(diagram: Diagram, entity: Entity, except?: Id): string[] {
  const family = [entity, ...superclassesOf(diagram, entity)];
  const own = family.flatMap(({ members }) =>
    members.filter(({ id }) => id !== except).map(({ name }) => name),
  );
  const ids = new Set(family.map(({ id }) => id));
  const inverses: string[] = [];
  for (const other of diagram.entities)
    for (const { target, name } of inverseSidesOf(other)) if (ids.has(target)) inverses.push(name);
  return [...own, ...inverses];
}

const inverseSidesOf = perObject(({ members }: Entity) =>
  members.flatMap((member) =>
    member.kind === 'relation' && member.inverse ? { target: member.target, name: member.inverse.name } : [],
  ),
);
