import type { Group, Note } from './canvas';
import type { Constraint, Index } from './constraint';
import type { Diagram, Namespace, SavedQuery } from './diagram';
import type { Entity, SecondaryTable } from './entity';
import type { Enum, EnumValue } from './enum';
import type { Id } from './ids';
import type { Member } from './member';
import type { RawStatement } from './raw-statement';
import type { Sequence } from './sequence';

/** Every list of elements in a diagram, by its key. */
export interface ElementOf {
  namespaces: Namespace;
  enums: Enum;
  sequences: Sequence;
  entities: Entity;
  rawStatements: RawStatement;
  queries: SavedQuery;
  notes: Note;
  groups: Group;
  members: Member;
  constraints: Constraint;
  indexes: Index;
  secondaryTables: SecondaryTable;
  values: EnumValue;
}
export type ListName = keyof ElementOf;
export type Element = ElementOf[ListName];

export const DIAGRAM_LISTS = [
  'namespaces',
  'enums',
  'sequences',
  'entities',
  'rawStatements',
  'queries',
  'notes',
  'groups',
] as const satisfies readonly ListName[];
export const ENTITY_LISTS = [
  'members',
  'constraints',
  'indexes',
  'secondaryTables',
] as const satisfies readonly ListName[];

/** An element with the list that holds it, and the entity or enum that has that list. */
export type Located = {
  [List in ListName]: { list: List; element: ElementOf[List]; parent?: Id };
}[ListName];

export function* allElements(diagram: Diagram): Generator<Located> {
  for (const list of DIAGRAM_LISTS) {
    for (const element of diagram[list]) yield { list, element } as Located;
  }
  for (const entity of diagram.entities) {
    for (const list of ENTITY_LISTS) {
      for (const element of entity[list] ?? []) yield { list, element, parent: entity.id } as Located;
    }
  }
  for (const { id, values } of diagram.enums) {
    for (const element of values) yield { list: 'values', element, parent: id };
  }
}

const indexes = new WeakMap<Diagram, ReadonlyMap<Id, Located>>();

/** Finds an element by id. The first call on a diagram indexes it. */
export function locate(diagram: Diagram, id: Id): Located | undefined {
  let index = indexes.get(diagram);
  if (!index) {
    index = new Map(Array.from(allElements(diagram), (located) => [located.element.id, located]));
    indexes.set(diagram, index);
  }
  return index.get(id);
}
