import type { AlterObjectSchemaStmt, Node, RangeVar, RenameStmt } from 'libpg-query';
import type { Catalog } from '../catalog/catalog';
import { descendants, findColumn, findConstraint, withCopies } from '../catalog/family';
import { usersOf } from '../catalog/needs';
import type { CatalogObject, Namespace, Table } from '../catalog/objects';
import { duplicate, missing, Refusal } from '../catalog/refusal';
import { relationName, toName } from '../syntax/ast';
import { viewColumn } from './columns';
import { findObject, namedParts } from './find-object';
import { findNotNull, putNotNull } from './not-null';
import { placeExtension } from './other-objects';
import { keepRaw, SERVER_ROLES } from './raw';
import { skip, type Replay } from './replay';

export function rename(replay: Replay, statement: RenameStmt): void {
  const { catalog } = replay;
  const { renameType: type, relation, subname, newname: name = '' } = statement;
  if (type === 'OBJECT_ROLE' || type === 'OBJECT_DATABASE' || type === 'OBJECT_TABLESPACE')
    return skip(replay, SERVER_ROLES);
  // A part of something raw is renamed by one more raw statement.
  const isTypePart = type === 'OBJECT_ATTRIBUTE' || type === 'OBJECT_DOMCONSTRAINT';
  const names = relation ? relationName(relation) : toName(namedParts(type, statement.object));
  const whole = isTypePart
    ? catalog.findType(names)
    : relation && subname !== undefined
      ? catalog.findRelation(names)
      : undefined;
  if (whole?.kind === 'raw' && (isTypePart || type === 'OBJECT_COLUMN' || type === 'OBJECT_TABCONSTRAINT')) {
    return keepRaw(replay, undefined, { owner: whole, names, stage: isTypePart ? 'early' : 'end' });
  }
  if (whole?.kind === 'view' && type === 'OBJECT_COLUMN') viewColumn(catalog, whole, subname ?? '');
  if (
    whole?.kind === 'table' &&
    type === 'OBJECT_TABCONSTRAINT' &&
    renameNotNull(catalog, whole, subname, name)
  )
    return;
  const node = subject(relation, subname) ?? statement.object;
  const object = findObject(catalog, type, node);
  if (!object)
    return statement.missing_ok && !whole
      ? skip(replay, 'It does not exist.')
      : missing(namedParts(type, node).join('.'));
  renameObject(catalog, object, name);
}

export function setSchema(
  replay: Replay,
  { objectType: type, relation, object: node, newschema, missing_ok }: AlterObjectSchemaStmt,
): void {
  const { catalog } = replay;
  const named = subject(relation, undefined) ?? node;
  if (type === 'OBJECT_EXTENSION') return placeExtension(replay, namedParts(type, named).join(), newschema);
  const object = findObject(catalog, type, named);
  if (!object)
    return missing_ok ? skip(replay, 'It does not exist.') : missing(namedParts(type, named).join('.'));
  moveObject(catalog, object, catalog.home(newschema));
}

function subject(relation: RangeVar | undefined, part: string | undefined): Node | undefined {
  const parts = [relation?.schemaname, relation?.relname, part].filter((sval) => sval !== undefined);
  return parts.length > 0 ? { List: { items: parts.map((sval) => ({ String: { sval } })) } } : undefined;
}

function renameObject(catalog: Catalog, object: CatalogObject, name: string): void {
  const { journal } = catalog;
  switch (object.kind) {
    case 'namespace':
      if (catalog.namespaces.has(name)) duplicate(`the schema ${name}`);
      journal.put(catalog.namespaces, object.name, undefined);
      journal.put(catalog.namespaces, name, object);
      return journal.set(object, { name });
    case 'column':
      if (findColumn(object.table, name)) duplicate(`the column ${name}`);
      return withCopies(object).forEach((copy) => journal.set(copy, { name }));
    case 'check':
    case 'foreignKey': {
      if (findConstraint(object.table, name)) duplicate(`the constraint ${name}`);
      const copies =
        object.kind === 'check'
          ? descendants(object.table).flatMap(({ checks }) =>
              checks.filter((check) => check.name === object.name),
            )
          : [object];
      return copies.forEach((copy) => {
        catalog.countConstraint(copy.table.namespace, copy.name, -1);
        catalog.countConstraint(copy.table.namespace, name, 1);
        journal.set<CatalogObject>(copy, { name });
      });
    }
    case 'default':
    case 'label':
      throw new Refusal('that cannot be renamed');
    default:
      catalog.unlist(object);
      journal.set(object, { name });
      return catalog.list(object);
  }
}

function renameNotNull(catalog: Catalog, table: Table, from: string | undefined, name: string): boolean {
  const column = findNotNull(table, from);
  for (const copy of column ? withCopies(column) : []) {
    if (copy.notNull && copy.notNull.name === from) putNotNull(catalog, copy, { ...copy.notNull, name });
  }
  return column !== undefined;
}

/** A table takes its indexes, constraints and sequences along. */
function moveObject(catalog: Catalog, object: CatalogObject, namespace: Namespace): void {
  if (!('namespace' in object) || !object.namespace)
    throw new Refusal(`${object.name} is in no schema of its own`);
  const from = object.namespace;
  const listed = [object, ...('indexes' in object ? object.indexes : [])];
  for (const each of listed) catalog.unlist(each);
  catalog.journal.set(object, { namespace });
  for (const each of listed) catalog.list(each);
  catalog.track(object);
  if (object.kind !== 'table') return;
  for (const { name } of [
    ...object.checks,
    ...object.foreignKeys,
    ...object.columns.flatMap(({ notNull }) => notNull ?? []),
  ]) {
    catalog.countConstraint(from, name, -1);
    catalog.countConstraint(namespace, name, 1);
  }
  for (const user of object.columns.flatMap(usersOf))
    if (user.kind === 'sequence') moveObject(catalog, user, namespace);
}
