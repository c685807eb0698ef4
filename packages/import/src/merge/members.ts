import {
  databaseName,
  locate,
  type Column,
  type Entity,
  type Field,
  type Id,
  type Member,
  type Relation,
} from '@entiform/core';
import { outline } from './classes';
import {
  adopt,
  copyKeys,
  copyStated,
  freeName,
  keyOf,
  oldTable,
  pair,
  signature,
  type Merge,
  type Side,
} from './merge';

function memberOf({ diagram }: Side, id: Id): Member | undefined {
  const found = locate(diagram, id);
  return found?.list === 'members' ? found.element : undefined;
}

/** The first column of an incoming member that the old diagram has too, as each of them has it. */
function commonColumn(merge: Merge, member: Member): { now: Column; before: Column } | undefined {
  for (const { table, column } of merge.incoming.storage.get(member.id) ?? []) {
    const holder = oldTable(merge, table);
    if (!holder || merge.removed.has(holder.origin)) continue;
    const before = holder.columns.find(({ name }) => name === column.name);
    if (before) return { now: column, before };
  }
  return undefined;
}

/**
 * Pairs members by their columns, so that a flat table finds its fields in superclasses and embeddables, and those
 * that are left by name. Where entity code moved a member to another class, the old one goes.
 */
export function matchMembers(merge: Merge, pairs: ReadonlyMap<Entity, Entity>): void {
  const { old, incoming, matched } = merge;
  const byColumns = new Map(
    Array.from(old.storage).flatMap(([id, places]) =>
      memberOf(old, id)?.kind === 'relation' ? [[storedAs(places), id] as const] : [],
    ),
  );
  // The id beside a relation is a property of its own, though the old relation has its column.
  const lenders = new Set(incoming.diagram.entities.flatMap(({ members }) => members.flatMap(lendersTo)));
  for (const entity of incoming.diagram.entities) {
    if (!pairs.has(entity)) continue;
    for (const member of entity.members) {
      if (matched.has(member.id)) continue;
      const places = incoming.storage.get(member.id) ?? [];
      if (member.kind === 'relation') {
        const found = byColumns.get(
          storedAs(
            places.map(({ table, column }) => ({ column, table: merge.tableKeys.get(table) ?? table })),
          ),
        );
        if (found !== undefined && places.length > 0) pair(merge, member.id, found);
      }
      const column = matched.has(member.id) ? undefined : commonColumn(merge, member)?.before;
      if (!column) continue;
      const isField = memberOf(old, column.origin)?.kind === 'field';
      // Within an embeddable, a field is known by its id; from a flat table, by its whole path.
      if (member.kind === 'field' && !isField && merge.describesClasses && lenders.has(member.id)) continue;
      if (member.kind === 'field')
        pair(merge, member.id, isField && entity.kind !== 'entity' ? column.origin : column.path);
      else if (!memberOf(old, column.origin) || (!merge.describesClasses && hasKeyAlready(merge, member)))
        pair(merge, member.id, column.path);
    }
  }
  const used = new Set(Array.from(matched, (id) => merge.ids.get(id)?.split('/').at(-1)));
  for (const [entity, target] of pairs) {
    for (const member of entity.members) {
      const found = target.members.find(({ name, kind }) => name === member.name && kind === member.kind);
      if (found && !matched.has(member.id) && !used.has(found.id) && !merge.removed.has(found.id))
        pair(merge, member.id, found.id);
    }
  }
}

function lendersTo(member: Member): Id[] {
  return member.kind === 'relation' ? (member.joinColumns ?? []).flatMap(({ field }) => field ?? []) : [];
}

/** Whether the old table has a relation's foreign key in some other form, such as a constraint with no property. */
function hasKeyAlready(merge: Merge, member: Member): boolean {
  const places = merge.incoming.storage.get(member.id) ?? [];
  const table = oldTable(merge, places[0]?.table ?? '');
  const names = places.map(({ column }) => column.name).join();
  return (
    table !== undefined &&
    'foreignKeys' in table &&
    table.foreignKeys.some(({ columns }) => columns.join() === names)
  );
}

function storedAs(places: readonly { table: string; column: Column }[]): string {
  return places.map(({ table, column }) => `${table}\0${column.name}`).join('\0');
}

export function updateMembers(merge: Merge, pairs: ReadonlyMap<Entity, Entity>): void {
  const copies = new Map(
    merge.result.entities.flatMap(({ members }) => members.map((member) => [member.id, member])),
  );
  const kept = new Set<Id>();
  for (const [entity, target] of pairs) {
    let at = 0;
    for (const member of entity.members) {
      const source = adopt(merge, member);
      const path = source.id.split('/');
      if (source.kind === 'relation') updateLenders(merge, member, copies);
      if (!merge.matched.has(member.id)) {
        if (source.kind === 'relation') borrowColumns(merge, source, member);
        const others = target.members.filter(({ id }) => merge.old.storage.has(id) && !merge.removed.has(id));
        if (source.kind === 'field' && others.some(({ name }) => name === source.name)) {
          source.column ??= databaseName(source.name, merge.result.settings.naming);
          source.name = freeName(source.name, target.members);
        }
        target.members.splice(at++, 0, source);
        continue;
      }
      const copy = path
        .map((id) => copies.get(id))
        .find((found) => found?.kind !== 'embedded' || member.kind === 'embedded');
      for (const id of path.slice(0, copy ? path.indexOf(copy.id) + 1 : 0)) kept.add(id);
      at = Math.max(at, target.members.findIndex(({ id }) => id === path[0]) + 1);
      if (copy) updateMember(merge, copy, source, member);
    }
  }
  removeLost(merge, kept);
}

function updateMember(merge: Merge, target: Member, source: Member, original: Member): void {
  if (target.kind !== source.kind) return;
  copyStated(target, { description: source.description }, ['description']);
  if (target.kind === 'field' && source.kind === 'field') updateField(merge, target, source, original);
  else if (target.kind === 'relation' && source.kind === 'relation')
    updateRelation(merge, target, source, original);
  else {
    const keys = [...Object.keys(target), ...Object.keys(source)] as (keyof Member)[];
    copyKeys(
      target,
      source,
      keys.filter((key) => key !== 'name' && key !== 'description'),
    );
  }
}

/** Changes only what differs in the database, since several mappings give one column. */
function updateField(merge: Merge, target: Field, source: Field, original: Member): void {
  const column = commonColumn(merge, original);
  const differs = (...keys: (keyof Column)[]): boolean =>
    !column || keys.some((key) => signature(column.now[key]) !== signature(column.before[key]));
  if (!column) {
    const name = source.column ?? databaseName(source.name, merge.result.settings.naming);
    copyKeys(
      target,
      { column: name === databaseName(target.name, merge.result.settings.naming) ? undefined : name },
      ['column'],
    );
  }
  if (differs('type')) copyKeys(target, source, ['type']);
  if (differs('nullable')) copyKeys(target, source, ['nullable']);
  if (differs('default', 'generation')) {
    copyKeys(target, source, ['default', 'generation', 'computed']);
    // A timestamp's role would bring the default that the input's column does not have.
    const isTimestamp = target.role === 'createdAt' || target.role === 'updatedAt';
    if (isTimestamp && column && !column.now.default && !column.now.generation)
      target.default = { kind: 'expression', sql: 'NULL' };
  }
  copyKeys(target, source, ['collation', 'physical']);
  copyStated(target, source, [
    'role',
    'insertable',
    'updatable',
    'lazy',
    'validation',
    'jsonType',
    'bigintAs',
  ]);
}

function updateRelation(merge: Merge, target: Relation, source: Relation, original: Member): void {
  const column = commonColumn(merge, original);
  const joinTable = merge.incoming.schema.tables.find(({ origin }) => origin === original.id);
  const before = joinTable && oldTable(merge, keyOf(joinTable));
  const sameEnd = target.cardinality === source.cardinality && !target.keyOnTarget === !source.keyOnTarget;
  if (joinTable ? !before || outline(before) !== outline(joinTable) : !column) {
    copyKeys(target, source, ['cardinality', 'target', 'nullable', 'primary', 'keyOnTarget', 'joinColumns']);
    copyKeys(target, source, ['joinTable', 'foreignKey', 'noConstraint', 'uniqueName']);
  } else if (column && column.now.nullable !== column.before.nullable) {
    copyKeys(target, { nullable: column.now.nullable || undefined }, ['nullable']);
  }
  if (!sameEnd) return;
  if (merge.describesClasses && lendersTo(original).some((id) => !merge.matched.has(id)))
    copyKeys(target, source, ['joinColumns', 'primary']);
  const behaviour = ['cascade', 'orphanRemoval', 'fetch', 'orderBy'] as const;
  copyStated(target, source, behaviour);
  if (target.inverse && source.inverse) copyStated(target.inverse, source.inverse, behaviour);
  else if (merge.describesClasses) copyStated(target, source, ['inverse']);
}

/**
 * The input is the truth about the tables that it describes. A member that is stored only there goes if its column has
 * gone, or if entity code has moved it to a new class.
 */
function removeLost(merge: Merge, kept: ReadonlySet<Id>): void {
  const { old, incoming, tableKeys, matched, removed } = merge;
  const described = new Map(
    Array.from(incoming.tables, ([key, table]) => [tableKeys.get(key) ?? key, table]),
  );
  const hasOwnTable = new Set(old.schema.tables.map(({ origin }) => origin));
  const isMoved = ({ origin }: Column): boolean => {
    const found = locate(incoming.diagram, origin);
    return (
      found?.list === 'members' &&
      found.element.kind === 'field' &&
      !matched.has(origin) &&
      !matched.has(found.parent ?? '')
    );
  };
  for (const member of old.diagram.entities.flatMap(({ members }) => members)) {
    const secondary = member.kind === 'field' ? member.secondaryTable : undefined;
    if (secondary !== undefined && removed.has(secondary)) removed.add(member.id);
    const places = old.storage.get(member.id);
    if (!places || kept.has(member.id) || hasOwnTable.has(member.id)) continue;
    const isLost = ({ table, column }: (typeof places)[number]): boolean => {
      const now = described.get(table);
      const found = now?.columns.find(({ name }) => name === column.name);
      return now !== undefined && (!found || isMoved(found));
    };
    if (
      member.kind === 'relation'
        ? places.some(isLost) && places.every(({ table }) => described.has(table))
        : places.every(isLost)
    )
      removed.add(member.id);
  }
}

/** A new relation over columns that the old table has already uses them, and does not make them again. */
function borrowColumns(merge: Merge, added: Relation, original: Member): void {
  const places = added.joinTable ? [] : (merge.incoming.storage.get(original.id) ?? []);
  const paths = places.map(
    ({ table, column }) => oldTable(merge, table)?.columns.find(({ name }) => name === column.name)?.path,
  );
  if (paths.every((path) => path === undefined)) return;
  added.joinColumns = paths.map((field, at) => {
    const { references, ...own } = added.joinColumns?.[at] ?? {};
    return { ...(field === undefined ? own : { field }), ...(references !== undefined && { references }) };
  });
}

/** Where an incoming relation makes a column that is an old field's, the field follows it. */
function updateLenders(merge: Merge, original: Member, copies: ReadonlyMap<Id, Member>): void {
  for (const { table, column } of merge.incoming.storage.get(original.id) ?? []) {
    const before = oldTable(merge, table)?.columns.find(({ name }) => name === column.name);
    const field = before && column.origin === original.id ? copies.get(before.origin) : undefined;
    if (!before || field?.kind !== 'field') continue;
    if (before.nullable !== column.nullable)
      copyKeys(field, { nullable: column.nullable || undefined }, ['nullable']);
    if (signature(before.type) === signature(column.type)) continue;
    const { enum: type } = merge.incoming.mapping.enumUses.get(column) ?? {};
    if (column.type.kind !== 'enum') field.type = column.type;
    else if (type) field.type = adopt(merge, { kind: 'enum', enum: type.id });
  }
}
