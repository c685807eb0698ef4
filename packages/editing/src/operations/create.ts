import {
  newId,
  type Diagram,
  type Entity,
  type EntityKind,
  type Field,
  type Id,
  type Namespace,
  type RawStatement,
  type Sequence,
} from '@entiform/core';

/** @example freeName('Order', ['Order', 'Order2']) // Order3 */
export function freeName(wanted: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; used.has(name.toLowerCase()); number++) name = `${wanted}${number}`;
  return name;
}

/** Classes and enums share one namespace in the generated code. */
export function typeNames(diagram: Diagram, except?: Id): string[] {
  return [...diagram.entities, ...diagram.enums].filter(({ id }) => id !== except).map(({ name }) => name);
}

const FIRST_NAMES: Record<EntityKind, string> = {
  entity: 'NewEntity',
  mappedSuperclass: 'NewSuperclass',
  embeddable: 'NewEmbeddable',
  view: 'NewView',
};

export function newIdField(): Field {
  return {
    kind: 'field',
    id: newId(),
    name: 'id',
    type: { kind: 'builtin', name: 'integer' },
    primary: true,
    generation: { kind: 'auto' },
  };
}

/** A class with a free name, and an id where its kind has one. It is not added to the diagram. */
export function newEntity(diagram: Diagram, kind: EntityKind): Entity {
  return {
    kind,
    id: newId(),
    name: freeName(FIRST_NAMES[kind], typeNames(diagram)),
    ...(kind === 'view' && { view: { sql: 'SELECT 1 AS id' } }),
    members: kind === 'embeddable' ? [] : [kind === 'view' ? plainId() : newIdField()],
    constraints: [],
    indexes: [],
  };
}

function plainId(): Field {
  const field = newIdField();
  delete field.generation;
  return field;
}

function namesOf(list: readonly { name: string }[]): string[] {
  return list.map(({ name }) => name);
}

export function newSequence({ sequences }: Diagram): Sequence {
  return { id: newId(), name: freeName('new_sequence', namesOf(sequences)) };
}

export function newNamespace({ namespaces }: Diagram): Namespace {
  return { id: newId(), name: freeName('new_schema', namesOf(namespaces)) };
}

export function newRawStatement(): RawStatement {
  return { id: newId(), sql: '', phase: 'end' };
}
