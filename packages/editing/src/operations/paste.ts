import {
  allElements,
  applyEdits,
  emptyDiagram,
  locate,
  newId,
  type Diagram,
  type Entity,
  type Id,
  type Member,
} from '@entiform/core';
import { entityById, propertyNames } from '../refactor/family';
import type { Clipping } from './clipping';
import { freeName, typeNames } from './create';
import { replaceIds } from './references';
import { removeElements } from './remove';

export interface PastePlace {
  /** Added to the position of each box. */
  offset: { x: number; y: number };
  /** The entity that takes members which were copied on their own. */
  into?: Id;
}

/**
 * Adds a clipping under fresh ids and free names. References within it follow the copies; those to the rest of the
 * diagram stay; a relation to something that this diagram lacks is left out.
 */
export function pasteClipping(
  diagram: Diagram,
  clipping: Clipping,
  place: PastePlace,
): { diagram: Diagram; pasted: Id[] } {
  const needed = <Item extends { id: Id }>(list: Item[]): Item[] =>
    list.filter(({ id }) => !clipping.carried.includes(id) || !locate(diagram, id));
  const { notes, groups } = clipping;
  const source = {
    entities: needed(clipping.entities),
    enums: needed(clipping.enums),
    sequences: needed(clipping.sequences),
  };
  const members = entityById(diagram, place.into) ? clipping.members : [];

  // A carried element keeps its id, so that pasting twice brings it once.
  const fresh = new Map<Id, Id>(members.map(({ id }) => [id, newId()]));
  const known = new Set<Id>();
  for (const { element, parent } of allElements({ ...emptyDiagram(''), ...source, notes, groups })) {
    if (clipping.carried.includes(parent ?? element.id) && !locate(diagram, element.id))
      known.add(element.id);
    else fresh.set(element.id, newId());
  }
  const missing = new Set<Id>();
  const follow = (id: Id): Id => {
    if (!fresh.has(id) && !known.has(id) && !id.startsWith('$') && !locate(diagram, id)) missing.add(id);
    return fresh.get(id) ?? id;
  };
  const copy = replaceIds({ ...source, notes, groups, members }, 'clipping', follow);

  const names = typeNames(diagram);
  const claim = (name: string): string => {
    const free = freeName(name, names);
    names.push(free);
    return free;
  };
  const copiedIds = new Set(copy.entities.map(({ id }) => id));
  const next: Diagram = {
    ...diagram,
    entities: [
      ...diagram.entities,
      ...copy.entities.map((entity) => renamed(entity, claim(entity.name), copiedIds)),
    ],
    enums: [
      ...diagram.enums,
      ...copy.enums.map((item) => {
        const name = claim(item.name);
        return name === item.name ? item : { ...without(item, ['typeName']), name };
      }),
    ],
    sequences: [
      ...diagram.sequences,
      ...copy.sequences.map((item) => ({
        ...item,
        name: freeName(
          item.name,
          diagram.sequences.map(({ name }) => name),
        ),
      })),
    ],
    notes: [...diagram.notes, ...copy.notes],
    groups: [...diagram.groups, ...copy.groups],
    layout: { ...diagram.layout },
  };
  for (const [id, { group, ...placement }] of Object.entries(clipping.layout)) {
    if (!fresh.has(id) && !known.has(id)) continue;
    const position = { x: placement.x + place.offset.x, y: placement.y + place.offset.y };
    next.layout[follow(id)] = {
      ...placement,
      ...position,
      ...(group && fresh.has(group) && { group: follow(group) }),
    };
  }

  const result = removeElements(addMembers(next, place.into, copy.members), [...missing]);
  const chosen = [...copy.entities, ...copy.enums, ...copy.notes, ...copy.groups, ...copy.members];
  return {
    diagram: result,
    pasted: chosen.map(({ id }) => id).filter((id) => !known.has(id) && locate(result, id)),
  };
}

function addMembers(diagram: Diagram, into: Id | undefined, members: Member[]): Diagram {
  return members.reduce((current, member) => {
    const entity = entityById(current, into);
    if (!entity) return current;
    const name = freeName(member.name, propertyNames(current, entity));
    const unnamed = without(unnamedMember(member), ['inverse', 'secondaryTable', 'primary']);
    const element = {
      ...(name === member.name ? unnamed : without(unnamed, ['column', 'prefix', 'joinColumns'])),
      name,
    };
    return applyEdits(current, [{ op: 'add', list: 'members', parent: entity.id, element }]);
  }, diagram);
}

function without<Item extends object>(item: Item, keys: string[]): Item {
  return Object.fromEntries(Object.entries(item).filter(([key]) => !keys.includes(key))) as Item;
}

/** Drops the names that must be unique in the database, so that the copy gets its own. */
function unnamedMember(member: Member): Member {
  if (member.kind === 'field' && member.generation?.kind === 'identity') {
    return { ...without(member, ['uniqueName']), generation: without(member.generation, ['sequenceName']) };
  }
  if (member.kind === 'relation' && member.joinTable) {
    const { indexes } = member.joinTable;
    const joinTable = without(member.joinTable, ['name', 'primaryKeyName']);
    return {
      ...without(member, ['uniqueName']),
      joinTable: {
        ...joinTable,
        ...(indexes && { indexes: indexes.map((index) => without(index, ['name'])) }),
      },
    };
  }
  return without(member, ['uniqueName', 'table']);
}

function renamed(entity: Entity, name: string, copiedIds: ReadonlySet<Id>): Entity {
  if (name === entity.name) return entity;
  const { primaryKey, secondaryTables } = entity;
  return {
    ...without(entity, ['table', 'discriminatorValue']),
    name,
    ...(primaryKey && { primaryKey: without(primaryKey, ['name']) }),
    ...(secondaryTables && {
      secondaryTables: secondaryTables.map((table) => ({
        ...table,
        name: `${table.name}_${name.toLowerCase()}`,
      })),
    }),
    // A class outside the clipping has the other end's name already, for the original.
    members: entity.members.map((member) =>
      without(
        unnamedMember(member),
        member.kind === 'relation' && !copiedIds.has(member.target) ? ['inverse'] : [],
      ),
    ),
    constraints: entity.constraints.map((constraint) => without(constraint, ['name'])),
    indexes: entity.indexes.map((index) => without(index, ['name'])),
  };
}
