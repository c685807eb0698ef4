import type { Cardinality, Diagram, EntityKind, Id, InheritanceStrategy, Member } from '@entiform/core';
import { entityById, fieldTypeText } from '@entiform/editing';

export const CARDINALITY_LABELS: Record<Cardinality, string> = {
  manyToOne: 'Many-to-one',
  oneToOne: 'One-to-one',
  oneToMany: 'One-to-many',
  manyToMany: 'Many-to-many',
};

export const STRATEGY_LABELS: Record<InheritanceStrategy, string> = {
  singleTable: 'Single table',
  joined: 'Joined',
  tablePerClass: 'Table per class',
};

export const ENTITY_KIND_LABELS: Record<EntityKind, string> = {
  entity: 'Entity',
  mappedSuperclass: 'Mapped superclass',
  embeddable: 'Embeddable',
  view: 'View',
};

export const MEMBER_KIND_LABELS: Record<Member['kind'], string> = {
  field: 'Field',
  relation: 'Relation',
  embedded: 'Embedded value',
  collection: 'Element collection',
  formula: 'Formula',
  transient: 'Transient property',
};

export function holdsMany(cardinality: Cardinality): boolean {
  return cardinality === 'oneToMany' || cardinality === 'manyToMany';
}

export function isHeldByMany(cardinality: Cardinality): boolean {
  return cardinality === 'manyToOne' || cardinality === 'manyToMany';
}

export function memberTypeText(member: Member, diagram: Diagram): string {
  const className = (id: Id): string => entityById(diagram, id)?.name ?? '?';
  switch (member.kind) {
    case 'field':
    case 'formula':
    case 'transient':
      return fieldTypeText(member.type, diagram);
    case 'relation':
      return className(member.target) + (holdsMany(member.cardinality) ? '[]' : '');
    case 'embedded':
      return className(member.embeddable);
    case 'collection': {
      const { element } = member;
      const held =
        element.kind === 'embeddable' ? className(element.embeddable) : fieldTypeText(element, diagram);
      return `${member.orderColumn === undefined ? 'Set' : 'List'}<${held}>`;
    }
  }
}
