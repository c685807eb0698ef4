import { perObject, type Diagram, type Entity, type Id } from '@entiform/core';

// Which classes a class's column names depend on, so that a rename in a large diagram maps only a few.

/** `lends`: the other's columns, or those of its key, become this class's own, so what it depends on counts too. */
interface Dependency {
  from: Id;
  on: Id;
  lends: boolean;
}

const dependenciesOf = perObject((entity: Entity): Dependency[] => {
  const from = entity.id;
  const parents = [entity.extends, entity.partitionOf?.parent, ...(entity.inherits ?? [])];
  return [
    ...parents.flatMap((on) => (on === undefined ? [] : [{ from, on, lends: true }])),
    ...entity.members.flatMap((member): Dependency[] => {
      if (member.kind === 'embedded') return [{ from, on: member.embeddable, lends: true }];
      if (member.kind !== 'relation') return [];
      const keyOnTarget = member.cardinality === 'oneToMany' || member.keyOnTarget === true;
      return [
        keyOnTarget
          ? { from: member.target, on: from, lends: false }
          : { from, on: member.target, lends: member.primary === true },
      ];
    }),
  ];
});

/** Follows lending links any distance, and one other link on the way: a key is made only of lent columns. */
function reach(diagram: Diagram, starts: readonly Id[], near: 'from' | 'on'): Set<Id> {
  const far = near === 'from' ? 'on' : 'from';
  const links: Dependency[] = [];
  const lending = new Map<Id, Id[]>();
  for (const entity of diagram.entities) {
    for (const link of dependenciesOf(entity)) {
      if (!link.lends) links.push(link);
      else if (!lending.get(link[near])?.push(link[far])) lending.set(link[near], [link[far]]);
    }
  }
  const reached = new Set(starts);
  const followLending = (): void => {
    for (const id of reached) for (const next of lending.get(id) ?? []) reached.add(next);
  };
  followLending();
  for (const link of links.filter((each) => reached.has(each[near]))) reached.add(link[far]);
  followLending();
  return reached;
}

/** These classes, and those whose column names may change with them. */
export function dependents(diagram: Diagram, entities: readonly Id[]): Set<Id> {
  return reach(diagram, entities, 'on');
}

/** The part of a diagram that decides the column names of these classes. */
export function neighbourhood(diagram: Diagram, entities: readonly Id[]): Diagram {
  const needed = reach(diagram, entities, 'from');
  return { ...diagram, entities: diagram.entities.filter(({ id }) => needed.has(id)) };
}
