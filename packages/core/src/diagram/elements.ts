import type { Area, Group, Note } from './canvas';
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
  areas: Area;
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
  'areas',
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

function partsOf(holder: Entity | Enum, found: Located[] = []): Located[] {
  const parent = holder.id;
  if ('values' in holder)
    for (const element of holder.values) found.push({ list: 'values', element, parent });
  else
    for (const list of ENTITY_LISTS)
      for (const element of holder[list] ?? []) found.push({ list, element, parent } as Located);
  return found;
}

export function allElements(diagram: Diagram): Located[] {
  const found: Located[] = [];
  for (const list of DIAGRAM_LISTS)
    for (const element of diagram[list] ?? []) found.push({ list, element } as Located);
  for (const holder of [...diagram.entities, ...diagram.enums]) partsOf(holder, found);
  return found;
}

type ElementIndex = ReadonlyMap<Id, Located>;

function indexOf(elements: Iterable<Located>): ElementIndex {
  const index = new Map<Id, Located>();
  for (const located of elements) index.set(located.element.id, located);
  return index;
}

/** A diagram that is replaced at the next keystroke is asked this often at most, and is not worth an index of its own. */
const FEW_LOOKUPS = 24;

const partIndexes = new WeakMap<Entity | Enum, ElementIndex>();
const lookups = new WeakMap<Diagram, { found: Map<Id, Located | undefined>; all?: ElementIndex }>();

function search(diagram: Diagram, id: Id): Located | undefined {
  for (const list of DIAGRAM_LISTS) {
    const element = diagram[list]?.find((each) => each.id === id);
    if (element) return { list, element } as Located;
  }
  for (const holder of [...diagram.entities, ...diagram.enums]) {
    let index = partIndexes.get(holder);
    if (!index) partIndexes.set(holder, (index = indexOf(partsOf(holder))));
    if (index.has(id)) return index.get(id);
  }
  return undefined;
}

/** Finds an element by id. For one diagram, it always gives the same object. */
export function locate(diagram: Diagram, id: Id): Located | undefined {
  let known = lookups.get(diagram);
  if (!known) lookups.set(diagram, (known = { found: new Map() }));
  if (!known.found.has(id)) {
    if (known.found.size >= FEW_LOOKUPS) return (known.all ??= indexOf(allElements(diagram))).get(id);
    known.found.set(id, search(diagram, id));
  }
  return known.found.get(id);
}
