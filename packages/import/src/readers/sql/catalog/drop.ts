import type { Catalog } from './catalog';
import { findColumn, parentColumns } from './family';
import { usersOf } from './needs';
import type { CatalogObject, Column } from './objects';
import { Refusal } from './refusal';

/** Drops objects with their parts. What else needs them goes too with `cascade`, and otherwise stops the drop. */
export function dropObjects(catalog: Catalog, objects: readonly CatalogObject[], cascade: boolean): void {
  const doomed = new Set(objects);
  const blockers: [user: CatalogObject, used: CatalogObject][] = [];
  for (const object of doomed) {
    for (const part of partsOf(object)) doomed.add(part);
    for (const user of usersOf(object)) {
      if (cascade || goesWith(user, object)) doomed.add(user);
      else blockers.push([user, object]);
    }
  }
  const [user, used] = blockers.find(([blocker]) => !doomed.has(blocker)) ?? [];
  if (user && used) throw new Refusal(`${describe(user)} still needs ${describe(used)}`);
  for (const object of doomed) remove(catalog, object);
}

function partsOf(object: CatalogObject): CatalogObject[] {
  if (object.kind === 'table')
    return [...object.columns, ...object.indexes, ...object.checks, ...object.foreignKeys];
  if (object.kind === 'view') return [...object.columns, ...object.indexes];
  if (object.kind === 'enum') return object.labels;
  return object.kind === 'column' && object.default ? [object.default] : [];
}

/** Whether PostgreSQL drops a user along with what it uses, unasked. */
function goesWith(user: CatalogObject, used: CatalogObject): boolean {
  switch (user.kind) {
    case 'sequence':
      return user.owner === used;
    case 'table':
      return user.bound !== undefined && user.parents[0] === used;
    case 'index':
    case 'check':
    case 'foreignKey':
      if (user.kind === 'index' && user.parent === used) return true;
      return (
        used.kind === 'column' &&
        used.table === user.table &&
        (user.kind !== 'foreignKey' || user.columns.includes(used))
      );
    case 'raw':
      return (
        user.owner === used ||
        (user.type === undefined && user.owner !== undefined) ||
        user.type === 'OBJECT_STATISTIC_EXT' ||
        (user.type === undefined && used.kind === 'table')
      );
    default:
      return false;
  }
}

/** A column with the copies that only it keeps in the tables below. */
export function columnAndCopies(column: Column): Column[] {
  const found = new Set([column]);
  for (const { table, name } of found) {
    for (const child of table.kind === 'table' ? table.children : []) {
      const copy = findColumn(child, name);
      if (copy && !copy.local && parentColumns(copy).every((parent) => found.has(parent))) found.add(copy);
    }
  }
  return [...found];
}

function remove(catalog: Catalog, object: CatalogObject): void {
  const { journal } = catalog;
  if (!object.exists) return;
  journal.set(object, { exists: false });
  switch (object.kind) {
    case 'namespace':
      return journal.put(catalog.namespaces, object.name, undefined);
    case 'label':
      return undefined;
    case 'default':
      return journal.set(object.column, { default: undefined });
    case 'column':
      if (object.notNull) catalog.countConstraint(object.table.namespace, object.notNull.name, -1);
      return journal.remove(object.table.columns, object);
    case 'check':
    case 'foreignKey':
      catalog.countConstraint(object.table.namespace, object.name, -1);
      return journal.remove<CatalogObject>(
        object.kind === 'check' ? object.table.checks : object.table.foreignKeys,
        object,
      );
    case 'index':
      journal.remove(object.table.indexes, object);
      return catalog.unlist(object);
    case 'table':
      for (const parent of object.parents) journal.remove(parent.children, object);
      return catalog.unlist(object);
    case 'view':
    case 'sequence':
    case 'enum':
    case 'raw':
      return catalog.unlist(object);
  }
}

function describe(object: CatalogObject): string {
  if (object.kind === 'default') return `the default of ${object.column.name}`;
  return object.kind === 'column' ? `${object.table.name}.${object.name}` : object.name || 'a raw statement';
}
