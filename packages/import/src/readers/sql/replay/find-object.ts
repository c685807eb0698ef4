import type { Node, ObjectType } from 'libpg-query';
import { readType } from '../bind/read-type';
import type { Catalog } from '../catalog/catalog';
import { dataTypeSql, sameType } from '../catalog/data-type';
import { findColumn, findConstraint } from '../catalog/family';
import type { CatalogObject, DataType, RawObject } from '../catalog/objects';
import { all, as, listItems, objectParts, toName, type Name } from '../syntax/ast';

const RELATIONS: readonly ObjectType[] = [
  'OBJECT_TABLE',
  'OBJECT_VIEW',
  'OBJECT_MATVIEW',
  'OBJECT_SEQUENCE',
  'OBJECT_INDEX',
  'OBJECT_FOREIGN_TABLE',
];
const ROUTINES: readonly ObjectType[] = [
  'OBJECT_FUNCTION',
  'OBJECT_PROCEDURE',
  'OBJECT_ROUTINE',
  'OBJECT_AGGREGATE',
];
const ON_A_TABLE: readonly ObjectType[] = [
  'OBJECT_TRIGGER',
  'OBJECT_POLICY',
  'OBJECT_RULE',
  'OBJECT_TABCONSTRAINT',
  'OBJECT_COLUMN',
];

/** The object that `DROP`, `COMMENT`, `ALTER` or `GRANT` names. */
export function findObject(
  catalog: Catalog,
  type: ObjectType | undefined,
  node: Node | undefined,
): CatalogObject | undefined {
  const parts = namedParts(type, node);
  const name = toName(parts);
  if (!type) return undefined;
  if (RELATIONS.includes(type)) return catalog.findRelation(name);
  if (type === 'OBJECT_SCHEMA') return catalog.namespaces.get(name.name);
  if (type === 'OBJECT_TYPE' || type === 'OBJECT_DOMAIN') return catalog.findType(name);
  if (type === 'OBJECT_DOMCONSTRAINT') return catalog.findType(toName(objectParts(listItems(node)[0])));
  if (type === 'OBJECT_CAST') return catalog.findRaw(type, { name: castName(catalog, listItems(node)) })[0];
  if (ON_A_TABLE.includes(type)) return findPart(catalog, type, toName(parts.slice(0, -1)), name.name);

  const candidates = catalog.findRaw(ROUTINES.includes(type) ? 'OBJECT_FUNCTION' : type, name);
  const routine = as(node, 'ObjectWithArgs');
  if (!routine || routine.args_unspecified) return candidates[0];
  return findBySignature(
    candidates,
    all(routine.objargs, 'TypeName').map((argument) => readType(catalog, argument)),
  );
}

/** The dotted name of an object. An operator class is given with its index method first. */
export function namedParts(type: ObjectType | undefined, node: Node | undefined): string[] {
  const relation = as(node, 'RangeVar');
  if (relation) return [relation.schemaname ?? [], relation.relname ?? ''].flat();
  return objectParts(node).slice(Number(type === 'OBJECT_OPCLASS' || type === 'OBJECT_OPFAMILY'));
}

export function findBySignature(
  candidates: readonly RawObject[],
  types: readonly DataType[],
): RawObject | undefined {
  return candidates.find(
    ({ signature }) =>
      !signature ||
      (signature.types.length === types.length &&
        types.every((type, at) => signature.types[at] && sameType(type, signature.types[at]))),
  );
}

/** A trigger, policy or rule of a table. */
export function findOwned(
  owner: CatalogObject,
  type: ObjectType,
  name: string | undefined,
): RawObject | undefined {
  return ownedBy(owner).find((raw) => raw.type === type && raw.name === name);
}

export function ownedBy(owner: CatalogObject): RawObject[] {
  return [...(owner.users ?? [])].filter(
    (user): user is RawObject => user.kind === 'raw' && user.owner === owner && user.exists === true,
  );
}

/** A cast has no name, so it is filed under its two types. */
export function castName(catalog: Catalog, types: readonly Node[]): string {
  return all(types, 'TypeName')
    .map((type) => dataTypeSql(readType(catalog, type)).replace(/^public\./, ''))
    .join(' AS ');
}

function findPart(
  catalog: Catalog,
  type: ObjectType,
  tableName: Name,
  name: string,
): CatalogObject | undefined {
  const table = catalog.findRelation(tableName);
  if (table?.kind !== 'table' && table?.kind !== 'view') return table && findOwned(table, type, name);
  if (type === 'OBJECT_COLUMN') return findColumn(table, name);
  return (
    (type === 'OBJECT_TABCONSTRAINT' && table.kind === 'table' ? findConstraint(table, name) : undefined) ??
    findOwned(table, type, name)
  );
}
