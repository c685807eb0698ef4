import {
  objectName,
  type TableExclusion,
  type TableIndex,
  type TableIndexPart,
  type TableKey,
} from '@entiform/core';
import { referenceTo } from '../bind/references';
import { partitionsOf } from '../catalog/family';
import { render } from '../catalog/fragment';
import type { Index, IndexKey, Table, View } from '../catalog/objects';
import { indexDefinition } from '../replay/indexes';
import { distinctNames, plainIndexName } from '../replay/names';
import { parametersSql } from '../replay/parameters';
import type { Conversion } from './conversion';
import { stated } from './origins';

interface Indexes {
  primaryKey?: TableKey;
  uniques: TableKey[];
  exclusions: TableExclusion[];
  indexes: TableIndex[];
}

export function toIndexes(conversion: Conversion, table: Table | View): Indexes {
  const found: Indexes = { uniques: [], exclusions: [], indexes: [] };
  // A parent's index adopts the first that matches, so those that have a parent go first, in its order.
  const rank = ({ parent }: Index): number =>
    parent ? parent.table.indexes.indexOf(parent) : Number.MAX_SAFE_INTEGER;
  for (const index of table.indexes.filter(isListed).sort((a, b) => rank(a) - rank(b))) {
    const { role, method, keys, deferrable, nullsNotDistinct, parent } = index;
    const shared = {
      origin: conversion.origins.of(index),
      name: index.name,
      comment: index.comment,
      include: index.include.length > 0 ? index.include.map(({ name }) => name) : undefined,
      clustered: index.clustered,
      physical: stated({
        with: parametersSql(index.parameters),
        tablespace: index.tablespace,
        replicaIdentity: index.replicaIdentity,
        only: isIncomplete(index),
        withoutOverlaps: index.withoutOverlaps,
        separate: role === 'primary' && keys.some(({ column }) => column && mustStayInherited(column)),
      }),
    };
    const where = index.where && render(index.where);
    const key = {
      ...shared,
      columns: keys.map(({ column }) => column?.name ?? ''),
      nullsNotDistinct,
      deferrable,
    };
    if (role === 'primary') found.primaryKey = key;
    else if (role === 'unique') found.uniques.push(key);
    else if (role === 'index')
      found.indexes.push({
        ...shared,
        method,
        parts: keys.map(toPart),
        where,
        nullsNotDistinct,
        unique: index.unique || undefined,
      });
    else
      found.exclusions.push({
        ...shared,
        method,
        where,
        deferrable,
        parts: keys.map((each) => ({ ...toPart(each), operator: each.operator ?? '=' })),
      });
    if (parent && isIncomplete(parent))
      conversion.adjust(['ALTER INDEX ', referenceTo(parent), ' ATTACH PARTITION ', referenceTo(index)]);
  }
  return found;
}

/** False for a partition's index that its parent's makes, just as it is. */
export function isListed(index: Index): boolean {
  const { parent, table, keys, include } = index;
  if (!parent) return true;
  const columnNames = distinctNames([
    ...keys.map(({ column }, at) => column?.name ?? parent.columnNames[at] ?? ''),
    ...include.map(({ name }) => name),
  ]);
  const details = ({ role, parameters, tablespace, keys: parts }: Index): string =>
    JSON.stringify([role, parameters, tablespace, parts.map(({ descending, nulls }) => [descending, nulls])]);
  const definition = indexDefinition(index);
  return (
    index.name !== plainIndexName(table, { role: index.role, columnNames }) ||
    Boolean(index.comment ?? index.clustered ?? index.replicaIdentity) ||
    details(index) !== details(parent) ||
    isIncomplete(parent) ||
    isIncomplete(index) ||
    table.indexes.some((other) => other !== index && indexDefinition(other) === definition)
  );
}

const incomplete = new WeakMap<Index, boolean>();

/** Whether some partition lacks its part of the index, as after `CREATE INDEX ON ONLY`. */
function isIncomplete(index: Index): boolean {
  const known =
    incomplete.get(index) ??
    partitionsOf(index.table).some(({ indexes }) => !indexes.some(({ parent }) => parent === index));
  incomplete.set(index, known);
  return known;
}

/** In `CREATE TABLE`, a primary key would give the column a NOT NULL of its own. */
function mustStayInherited({ table, name, local, notNull }: NonNullable<IndexKey['column']>): boolean {
  if (table.kind === 'view' || table.bound || table.parents.length === 0) return false;
  return !notNull?.local || (!local && notNull.name !== objectName(table.name, [name], 'not_null'));
}

function toPart({ column, expression, descending, nulls, opclass, collation }: IndexKey): TableIndexPart {
  return {
    ...(column ? { column: column.name } : { sql: render(expression) }),
    ...stated({ descending, nulls, opclass, collation }),
  };
}
