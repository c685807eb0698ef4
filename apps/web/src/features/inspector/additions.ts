import {
  newId,
  type ColumnPath,
  type Constraint,
  type Entity,
  type Id,
  type Located,
  type Member,
} from '@entiform/core';
import { freeName, newEmbedded, propertyNames } from '@entiform/editing';
import { makingRoom } from '../../state/canvas/make-room';
import { startEditing } from '../../state/canvas/start-editing';
import { commit } from '../../state/document/document-store';
import { openOverlay, select } from '../../state/view/view-store';
import type { Addition } from './controls/elements';
import { embeddables, tables } from './controls/references';
import type { Scope } from './form';

// What the Add buttons make. The new element is selected, so the inspector goes on with it.

export function addElement(located: Located): void {
  makingRoom(() => commit({ op: 'add', ...located }));
  select(located.element.id);
}

const TEXT = { kind: 'builtin', name: 'text' } as const;

export function memberAdditions(entity: Entity, scope: Scope): Addition[] {
  const add = (element: Member): void => addElement({ list: 'members', parent: entity.id, element });
  const named = (name: string): { id: Id; name: string } => ({
    id: newId(),
    name: freeName(name, propertyNames(scope.diagram, entity)),
  });
  const [embeddable] = embeddables(scope);
  return [
    { label: 'Field', detail: 'a column', run: () => add({ kind: 'field', ...named('field'), type: TEXT }) },
    { label: 'Fields, by typing', detail: 'F', run: () => startEditing({ kind: 'newRow', box: entity.id }) },
    {
      label: 'Relation',
      detail: 'to another entity',
      run: () => openOverlay({ kind: 'pickTarget', from: entity.id }),
    },
    {
      label: 'Embedded value',
      detail: embeddable ? 'an embeddable’s columns' : 'add an embeddable first',
      disabled: !embeddable,
      run: () => embeddable && add(newEmbedded(scope.diagram, entity, embeddable)),
    },
    {
      label: 'Element collection',
      detail: 'values in their own table',
      run: () => add({ kind: 'collection', ...named('values'), element: TEXT }),
    },
    {
      label: 'Formula',
      detail: 'computed by each query',
      run: () => add({ kind: 'formula', ...named('formula'), type: TEXT, sql: '' }),
    },
    {
      label: 'Transient property',
      detail: 'never stored',
      run: () => add({ kind: 'transient', ...named('property'), type: TEXT }),
    },
  ];
}

/** @param columns Those that it starts with. */
export function constraintAdditions(entity: Entity, scope: Scope, columns: ColumnPath[] = []): Addition[] {
  const add = (element: Constraint): void => addElement({ list: 'constraints', parent: entity.id, element });
  const [only, second] = columns;
  const target = (): Id => tables(scope).find(({ id }) => id !== entity.id)?.id ?? entity.id;
  return [
    {
      label: 'Unique',
      detail: 'over one column or several',
      run: () => add({ kind: 'unique', id: newId(), columns }),
    },
    {
      label: 'Check',
      detail: 'a condition on each row',
      run: () => add({ kind: 'check', id: newId(), sql: '', ...(only && !second && { column: only }) }),
    },
    {
      label: 'Exclusion',
      detail: 'rows must not overlap',
      run: () =>
        add({ kind: 'exclusion', id: newId(), parts: columns.map((column) => ({ column, operator: '=' })) }),
    },
    {
      label: 'Foreign key',
      detail: 'with no relation property',
      run: () => add({ kind: 'foreignKey', id: newId(), columns, target: target() }),
    },
  ];
}

export function indexAddition(entity: Entity, columns: ColumnPath[] = []): Addition {
  return {
    label: 'Index',
    run: () =>
      addElement({
        list: 'indexes',
        parent: entity.id,
        element: { id: newId(), parts: columns.map((column) => ({ column })) },
      }),
  };
}
