import type { Entity, Id, InheritanceStrategy } from '@entiform/core';
import { canExtend, entityById, extendEntity, hierarchyRootOf } from '@entiform/editing';
import { STRATEGY_LABELS } from '@entiform/scene';
import { createElement } from 'react';
import { edit, update } from '../../../state/document/document-store';
import { choice } from '../controls/chosen';
import { entitiesWhere, reference } from '../controls/references';
import type { Control, Scope } from '../form';

// Choosing a superclass or a strategy changes more than the selected entity, so these make their own edits.

const STRATEGY_HELP: Record<InheritanceStrategy, string> = {
  singleTable:
    'One table for the hierarchy, with a discriminator. Reads need no join; the columns of subclasses are nullable.',
  joined:
    'A table for each class, sharing one id. Every column can be required; reading a subclass takes a join.',
  tablePerClass:
    'A full table for each concrete class. Ids must be unique across them, and no foreign key can point at a parent.',
};

export function isClass({ kind, partitionOf }: Entity): boolean {
  return (kind === 'entity' && !partitionOf) || kind === 'mappedSuperclass';
}

/** The strategy of the hierarchy that an entity is in, if it is in one. */
export function strategyOf(entity: Entity, { diagram }: Scope): InheritanceStrategy | undefined {
  const root = hierarchyRootOf(diagram, entity);
  const extended = root !== entity || diagram.entities.some((other) => other.extends === entity.id);
  return entity.kind === 'entity' && extended ? (root.inheritance ?? 'singleTable') : undefined;
}

export function isRoot(entity: Entity, { diagram }: Scope): boolean {
  return hierarchyRootOf(diagram, entity) === entity;
}

const superclass = reference<Entity>(
  'Extends',
  entitiesWhere((parent, { diagram, entity }) => entity !== undefined && canExtend(diagram, entity, parent)),
  { none: 'Nothing', when: isClass },
);

export const EXTENDS: Control<Id, Entity> = {
  ...superclass,
  Input: (props) => {
    const onChange = (id: Id | undefined): void => {
      const parent = entityById(props.scope.diagram, id);
      if (parent) edit((diagram) => extendEntity(diagram, props.owner, parent));
      else props.onChange(undefined);
    };
    return superclass.Input && createElement(superclass.Input, { ...props, onChange });
  },
};

const strategy = choice<InheritanceStrategy, Entity>('Strategy', STRATEGY_LABELS, {
  implied: 'singleTable',
  when: (entity, scope) => strategyOf(entity, scope) !== undefined,
  help: (entity, scope) => STRATEGY_HELP[strategyOf(entity, scope) ?? entity.inheritance ?? 'singleTable'],
});

/** On any class of a hierarchy, it shows and sets the root's strategy. */
export const STRATEGY: Control<InheritanceStrategy, Entity> = {
  ...strategy,
  Input: (props) => {
    const root = hierarchyRootOf(props.scope.diagram, props.owner);
    const onChange = (inheritance: InheritanceStrategy | undefined): void =>
      update<Entity>(root.id, { inheritance });
    return strategy.Input && createElement(strategy.Input, { ...props, value: root.inheritance, onChange });
  },
};
