import {
  applyEdits,
  camelCase,
  newId,
  plural,
  type Cardinality,
  type Diagram,
  type Edit,
  type Embedded,
  type Entity,
  type InheritanceStrategy,
  type Relation,
} from '@entiform/core';
import { hierarchyRootOf, propertyNames, superclassesOf } from '../refactor/family';
import { freeName } from './create';
import { removeElements } from './remove';

function propertyFor(diagram: Diagram, holder: Entity, held: Entity, many: boolean): string {
  const word =
    holder.id === held.id
      ? many
        ? 'child'
        : 'parent'
      : camelCase(held.name.replace(/(?<=.)(?<!^New)Entity$/, '')) || 'item';
  return freeName(many ? plural(word) : word, propertyNames(diagram, holder));
}

/** A one-way relation named for its target. One to the entity itself is optional, or no first row could exist. */
export function newRelation(
  diagram: Diagram,
  owner: Entity,
  target: Entity,
  cardinality: Cardinality,
): Relation {
  const many = cardinality === 'oneToMany' || cardinality === 'manyToMany';
  return {
    kind: 'relation',
    id: newId(),
    name: propertyFor(diagram, owner, target, many),
    cardinality,
    target: target.id,
    ...(owner.id === target.id && cardinality !== 'manyToMany' && { nullable: true }),
  };
}

/** A free name for the property that makes a relation two-way. */
export function inverseNameFor(
  diagram: Diagram,
  owner: Entity,
  target: Entity,
  cardinality: Cardinality,
): string {
  return propertyFor(diagram, target, owner, cardinality === 'manyToOne' || cardinality === 'manyToMany');
}

export function newEmbedded(diagram: Diagram, owner: Entity, embeddable: Entity): Embedded {
  return {
    kind: 'embedded',
    id: newId(),
    name: propertyFor(diagram, owner, embeddable, false),
    embeddable: embeddable.id,
  };
}

export function canExtend(diagram: Diagram, child: Entity, parent: Entity): boolean {
  const isClass = ({ kind }: Entity): boolean => kind === 'entity' || kind === 'mappedSuperclass';
  return (
    isClass(child) &&
    isClass(parent) &&
    !parent.partitionOf &&
    child.id !== parent.id &&
    !superclassesOf(diagram, parent).some(({ id }) => id === child.id)
  );
}

/**
 * Makes `child` extend `parent`. A hierarchy has one id, so the child's own goes where it inherits one: the field that
 * repeats the inherited name is removed, and any other stays as a plain field.
 */
export function extendEntity(
  diagram: Diagram,
  child: Entity,
  parent: Entity,
  strategy?: InheritanceStrategy,
): Diagram {
  const inherited = [parent, ...superclassesOf(diagram, parent)].flatMap(({ members }) => members);
  const inheritsId = inherited.some((member) => 'primary' in member && member.primary);
  const ownId = inheritsId ? child.members.filter((member) => 'primary' in member && member.primary) : [];
  const repeated = ownId.filter(({ name }) => inherited.some((member) => member.name === name));
  const edits: Edit[] = [
    { op: 'update', id: child.id, patch: { extends: parent.id } },
    ...ownId.map(({ id }): Edit => ({
      op: 'update',
      id,
      patch: { primary: undefined, generation: undefined },
    })),
  ];
  if (strategy)
    edits.push({ op: 'update', id: hierarchyRootOf(diagram, parent).id, patch: { inheritance: strategy } });
  return removeElements(
    applyEdits(diagram, edits),
    repeated.map(({ id }) => id),
  );
}
