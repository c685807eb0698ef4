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
      if (member.kind === 'field')
        pair(merge, member.id, isField && entity.kind !== 'entity' ? column.origin : column.path);
      else if (!isField && !memberOf(old, column.origin)) pair(merge, member.id, column.path);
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
      if (!merge.matched.has(member.id)) {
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
  removeLost(merge, pairs, kept);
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
  if (differs('default', 'generation')) copyKeys(target, source, ['default', 'generation', 'computed']);
  copyKeys(target, source, ['collation', 'physical']);
  copyStated(target, source, ['role', 'insertable', 'updatable', 'lazy', 'validation']);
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
  const behaviour = ['cascade', 'orphanRemoval', 'fetch', 'orderBy'] as const;
  copyStated(target, source, behaviour);
  if (target.inverse && source.inverse) copyStated(target.inverse, source.inverse, behaviour);
}

/** The input is the truth about the tables that it describes: a member that is stored only there, and not in it, goes. */
function removeLost(merge: Merge, pairs: ReadonlyMap<Entity, Entity>, kept: ReadonlySet<Id>): void {
  const described = new Set(
    merge.incoming.schema.tables.map((table) => merge.tableKeys.get(keyOf(table)) ?? keyOf(table)),
  );
  for (const view of merge.incoming.schema.views) described.add(keyOf(view));
  const sideTables = new Set(
    merge.old.schema.tables.flatMap(({ role, origin }) => (role === 'entity' ? [] : origin)),
  );
  const paired = new Set(Array.from(pairs.values(), ({ id }) => id));
  for (const { id: owner, members } of merge.old.diagram.entities) {
    for (const member of members) {
      const secondary = member.kind === 'field' ? member.secondaryTable : undefined;
      if (secondary !== undefined && merge.removed.has(secondary)) merge.removed.add(member.id);
      const places = merge.old.storage.get(member.id);
      if (!places || kept.has(member.id) || sideTables.has(member.id)) continue;
      const inSideTable = places.some(({ table }) =>
        sideTables.has(merge.old.tables.get(table)?.origin ?? ''),
      );
      if (inSideTable && !paired.has(owner)) continue;
      const stays = places.some(({ table, column }) => {
        const now = inSideTable && merge.incoming.tables.get(table);
        return !described.has(table) || (now && now.columns.some(({ name }) => name === column.name));
      });
      if (!stays) merge.removed.add(member.id);
    }
  }
}
