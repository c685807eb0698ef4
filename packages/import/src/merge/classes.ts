import {
  databaseName,
  DEFAULT_SCHEMA,
  type ClassMapping,
  type Entity,
  type Table,
  type View,
} from '@entiform/core';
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

/** The classes that a table or view is named after. */
function tableOwners({ mapping }: Side): Map<Entity, ClassMapping> {
  return new Map(
    mapping.classes.flatMap((mapped) =>
      mapped.entity && mapped.role !== 'template' && mapped.table.origin === mapped.origin
        ? [[mapped.entity, mapped]]
        : [],
    ),
  );
}

/** Pairs classes by their table's name, and those that are left by their own. */
export function matchClasses(merge: Merge): Map<Entity, Entity> {
  const { old, incoming, result } = merge;
  const [oldOwners, owners] = [tableOwners(old), tableOwners(incoming)];
  const byTable = new Map(Array.from(oldOwners, ([entity, { table }]) => [keyOf(table), entity]));
  const copies = new Map(result.entities.map((entity) => [entity.id, entity]));
  const free = new Set(old.diagram.entities);
  const pairs = new Map<Entity, Entity>();
  const take = (entity: Entity, found: Entity | undefined): boolean => {
    const copy = found && free.delete(found) && copies.get(found.id);
    if (!copy) return false;
    pairs.set(entity, copy);
    pair(merge, entity.id, copy.id);
    return true;
  };
  for (const [entity, { table }] of owners) take(entity, byTable.get(keyOf(table)));

  const byName = new Map(Array.from(free, (entity) => [entity.name, entity]));
  for (const entity of incoming.diagram.entities) {
    const found = pairs.has(entity) ? undefined : byName.get(entity.name);
    if (found?.kind !== entity.kind) continue;
    const [table, before] = [owners.get(entity)?.table, oldOwners.get(found)?.table];
    if (table?.schema !== before?.schema || (table && old.tables.has(keyOf(table)))) continue;
    if (take(entity, found) && table && before) merge.tableKeys.set(keyOf(table), keyOf(before));
  }
  matchSideTables(merge);
  return pairs;
}

/**
 * SQL shows a join table, a collection or a secondary table as a table like any other. While it is unchanged the old
 * element stands for it; once it has changed, only an entity can.
 */
function matchSideTables(merge: Merge): void {
  const { schema } = merge.incoming;
  const referenced = new Set(
    schema.tables.flatMap(({ foreignKeys }) => foreignKeys.map(({ target }) => keyOf(target))),
  );
  for (const table of schema.tables) {
    const before = oldTable(merge, keyOf(table));
    if (!before || !('role' in before) || (before.role === 'entity' && table.role === 'entity')) continue;
    const unchanged = outline(before) === outline(table) && !referenced.has(keyOf(table));
    if (before.role === table.role && table.role !== 'generator') pair(merge, table.origin, before.origin);
    else if (unchanged || before.role === 'generator') {
      if (table.role !== 'generator') pair(merge, table.origin, before.origin);
    } else merge.removed.add(before.origin);
  }
}

/** A table without its expressions, which PostgreSQL spells in its own way. */
export function outline(table: Table | View): string {
  const columns = table.columns.map(({ name, type, nullable }) => [name, type, nullable]);
  if (!('role' in table)) return signature(columns);
  const { primaryKey, uniques, checks, exclusions, indexes, foreignKeys } = table;
  const names = [...uniques, ...checks, ...exclusions, ...indexes].map(({ name }) => name).sort();
  return signature([columns, primaryKey, names, foreignKeys.map(signature).sort()]);
}

export function updateClass(merge: Merge, target: Entity, entity: Entity): void {
  const { schema, table } = entity;
  const source = adopt(merge, { ...entity, members: [], constraints: [], indexes: [] });
  const { naming } = merge.result.settings;
  const name = table ?? databaseName(entity.name, naming);
  if (merge.tableKeys.has(keyOf({ schema: schema ?? DEFAULT_SCHEMA, name }))) {
    copyKeys(target, { table: name === databaseName(target.name, naming) ? undefined : name }, ['table']);
  }
  if (target.kind === 'view' || entity.kind === 'view') copyKeys(target, source, ['kind', 'view']);
  if (entity.kind === 'view') {
    const unclaimed = new Set(target.indexes);
    target.indexes = adopt(merge, entity.indexes, 'indexes').map((index) => {
      const before = [...unclaimed].find((each) => each.name === index.name);
      return before && unclaimed.delete(before) ? { ...index, id: before.id } : index;
    });
  }
  copyKeys(target, source, ['partitionBy', 'partitionOf', 'inherits', 'physical', 'keyless', 'outside']);
  copyStated(target, source, ['description', 'abstract', 'extends', 'inheritance', 'discriminator']);
  copyStated(target, source, ['discriminatorValue', 'parentKey', 'overrides']);
  for (const secondary of source.secondaryTables ?? []) {
    const known = merge.old.schema.tables.some(({ origin }) => origin === secondary.id);
    if (!known) (target.secondaryTables ??= []).push(secondary);
  }
}

/** Adds the classes that have no match, without the members that old classes store already. */
export function addClasses(merge: Merge): void {
  const { result, incoming, matched, removed } = merge;
  const names = new Set(result.entities.flatMap(({ id, name }) => (removed.has(id) ? [] : name)));
  const owners = tableOwners(incoming);
  for (const entity of incoming.diagram.entities) {
    if (matched.has(entity.id)) continue;
    const added = adopt(merge, { ...entity, members: entity.members.filter(({ id }) => !matched.has(id)) });
    if (names.has(added.name)) {
      added.name = freeName(added.name, result.entities);
      copyStated(added, { table: owners.get(entity)?.table.name }, ['table']);
    }
    result.entities.push(added);
  }
}
