import { perObject, type Diagram, type Entity, type Id } from '@entiform/core';
import { neighbourhood } from '@entiform/editing';

const linkedFrom = perObject((entity: Entity) => linksOf(entity).filter((id) => id !== undefined));

function linksOf({ members, constraints, extends: parent }: Entity): (Id | undefined)[] {
  return [
    parent,
    ...members.map((member) => {
      if (member.kind === 'relation') return member.target;
      return member.kind === 'collection' && member.element.kind === 'embeddable'
        ? member.element.embeddable
        : undefined;
    }),
    ...constraints.map((constraint) => (constraint.kind === 'foreignKey' ? constraint.target : undefined)),
  ];
}

/** The part of a diagram that one class's code is written from: the classes linked with it, and what those need. */
export function surroundings(diagram: Diagram, id: Id): Diagram {
  const near = diagram.entities.flatMap((entity) =>
    entity.id === id ? linkedFrom(entity) : linkedFrom(entity).includes(id) ? entity.id : [],
  );
  return neighbourhood(diagram, [id, ...near]);
}
