import {
  databaseName,
  type ColumnPath,
  type Diagram,
  type Entity,
  type Enum,
  type Id,
  type Placement,
  type Relation,
} from '@entiform/core';
import { entityById, superclassesOf } from '@entiform/editing';
import { atMost, partitionRows, sizeBox, uniqueness, type Box, type Row } from './box';
import { badgeTest } from './less-ink';
import { enumOf, linkingMembers } from './linking-members';
import { isHeldByMany, memberTypeText } from './model-labels';
import { reuser } from './reuse';

interface Surroundings {
  superclasses: Entity[];
  inverses: { owner: string; relation: Relation }[];
  partitions: Entity[];
  /** By member, the hub that its badge names. */
  hubs: Map<Id, string>;
  /** By member, the enum that it shows. */
  enums: Map<Id, Enum>;
}

/** The other ends of two-way relations that a box lists. The lines of the rest meet its header. */
const MAX_INVERSE_ROWS = 16;

const reuse = reuser<Box>();

/** @param only The entities whose boxes are wanted. Left out, all are, and the enums' too. */
export function entityBoxes(diagram: Diagram, only?: ReadonlySet<Id>): Box[] {
  const inverses = new Map<Id, Surroundings['inverses']>();
  const partitions = new Map<Id, Entity[]>();
  const append = <Item>(lists: Map<Id, Item[]>, id: Id, item: Item): unknown =>
    lists.get(id)?.push(item) ?? lists.set(id, [item]);
  for (const entity of diagram.entities) {
    if (entity.partitionOf) append(partitions, entity.partitionOf.parent, entity);
    for (const relation of linkingMembers(entity)) {
      if (relation.kind === 'relation' && relation.inverse && (!only || only.has(relation.target)))
        append(inverses, relation.target, { owner: entity.name, relation });
    }
  }
  const wanted = only ? diagram.entities.filter(({ id }) => only.has(id)) : diagram.entities;
  const isBadge = badgeTest(diagram);
  const inline = new Map(diagram.display?.inlineEnums ? diagram.enums.map((item) => [item.id, item]) : []);
  const classes = wanted.flatMap((entity) => {
    if (entity.partitionOf) return [];
    const around: Surroundings = {
      superclasses: superclassesOf(diagram, entity),
      inverses: inverses.get(entity.id) ?? [],
      partitions: partitions.get(entity.id) ?? [],
      hubs: new Map(),
      enums: new Map(),
    };
    const collapsed = diagram.layout[entity.id]?.collapsed;
    // Loops, as this runs for every entity at most edits.
    const inputs: unknown[] = [collapsed, diagram.settings.naming];
    for (const holder of [entity, ...around.superclasses]) {
      inputs.push(holder);
      const badge = (member: Id, target: Id): void => {
        const hub = isBadge(holder.id, target) ? entityById(diagram, target)?.name : undefined;
        if (hub !== undefined) around.hubs.set(member, hub);
        inputs.push(hub);
      };
      for (const member of linkingMembers(holder)) {
        const item = inline.get(enumOf(member) ?? '');
        if (item) around.enums.set(member.id, item);
        if (member.kind === 'relation') badge(member.id, member.target);
        inputs.push(memberTypeText(member, diagram), item);
      }
      for (const key of holder.constraints)
        if (key.kind === 'foreignKey') badge(key.columns[0]?.split('/')[0] ?? '', key.target);
    }
    for (const partition of around.partitions) inputs.push(partition);
    for (const { owner, relation } of around.inverses) inputs.push(owner, relation);
    return reuse(entity, inputs, () => classBox(diagram, entity, around, collapsed));
  });
  if (only) return classes;
  return [...classes, ...diagram.enums.map((item) => enumBox(item, diagram.layout[item.id]?.collapsed))];
}

function enumBox(item: Enum, collapsed: Placement['collapsed']): Box {
  return reuse(item, [collapsed], () => {
    const rows = item.values.map(({ id, label }): Row => ({
      key: id,
      element: id,
      name: label,
      type: '',
      origin: 'own',
    }));
    return sizeBox(
      { id: item.id, element: item.id, kind: 'enum', title: item.name, tag: 'enum', rows },
      collapsed,
    );
  });
}

function classBox(
  diagram: Diagram,
  entity: Entity,
  around: Surroundings,
  collapsed: Placement['collapsed'],
): Box {
  const family = [...around.superclasses.toReversed(), entity];
  const roles = columnRoles(family);
  const members = family.flatMap((holder) =>
    holder.members.map((member): Row => ({
      key: member.id,
      element: member.id,
      name: member.name,
      type: memberTypeText(member, diagram),
      primary: 'primary' in member && member.primary,
      foreign: member.kind === 'relation' || roles.foreign.has(member.id),
      unique:
        member.kind === 'field' && member.unique ? 'alone' : uniqueness(roles.unique.get(member.id) ?? []),
      indexed: roles.indexed.has(member.id),
      nullable: 'nullable' in member && member.nullable,
      hub: around.hubs.get(member.id),
      values: around.enums.get(member.id)?.values.map(({ label }) => label),
      origin: holder === entity ? 'own' : 'inherited',
    })),
  );
  const inverses = around.inverses.map(({ owner, relation }): Row => ({
    key: `inverse:${relation.id}`,
    element: relation.id,
    name: relation.inverse?.name ?? '',
    type: owner + (isHeldByMany(relation.cardinality) ? '[]' : ''),
    origin: 'derived',
  }));
  const partitions = around.partitions.map(({ id, name, table }) => ({
    element: id,
    name: table ?? databaseName(name, diagram.settings.naming),
  }));
  const rows = [
    ...members,
    ...atMost(MAX_INVERSE_ROWS, inverses, entity.id),
    ...partitionRows(entity.id, partitions),
  ];
  const { id, kind, name: title, outside } = entity;
  return sizeBox({ id, element: id, kind, title, tag: tagOf(entity), outside, rows }, collapsed);
}

function tagOf({ kind, abstract, view, schema, outside }: Entity): string | undefined {
  if (outside && kind === 'entity') return schema ? `outside · ${schema}` : 'outside';
  if (kind === 'mappedSuperclass') return 'superclass';
  if (kind === 'view') return view?.materialized ? 'materialized view' : 'view';
  if (kind === 'embeddable') return 'embeddable';
  return abstract ? 'abstract' : schema;
}

/** The members that take part in an index, a foreign key, or unique keys of these sizes. */
function columnRoles(
  family: Entity[],
): Record<'indexed' | 'foreign', Set<Id>> & { unique: Map<Id, number[]> } {
  const roles = { unique: new Map<Id, number[]>(), indexed: new Set<Id>(), foreign: new Set<Id>() };
  const mark = (role: keyof typeof roles, paths: (ColumnPath | undefined)[]): void => {
    for (const id of paths.flatMap((path) => path?.split('/', 1) ?? [])) {
      if (role === 'unique') roles.unique.set(id, [...(roles.unique.get(id) ?? []), paths.length]);
      else roles[role].add(id);
    }
  };
  for (const { members, constraints, indexes } of family) {
    for (const index of indexes)
      mark(
        index.unique ? 'unique' : 'indexed',
        index.parts.map(({ column }) => column),
      );
    for (const constraint of constraints) {
      if (constraint.kind === 'unique') mark('unique', constraint.columns);
      if (constraint.kind === 'foreignKey') mark('foreign', constraint.columns);
    }
    for (const member of members) {
      if (member.kind === 'relation') mark('foreign', member.joinColumns?.map(({ field }) => field) ?? []);
    }
  }
  return roles;
}
