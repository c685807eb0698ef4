import { objectName } from '@entiform/core';
import type { Node } from 'libpg-query';
import type { Catalog } from '../catalog/catalog';
import { findConstraint } from '../catalog/family';
import type { Index, Table, View } from '../catalog/objects';
import { duplicate } from '../catalog/refusal';
import { strings } from '../syntax/ast';

const INDEX_LABELS = { index: 'idx', primary: 'pkey', unique: 'key', exclusion: 'excl' } as const;

/** Takes a name for a check, a foreign key or a NOT NULL: the one stated, or the one PostgreSQL would choose. */
export function claimConstraintName(
  catalog: Catalog,
  table: Table,
  stated: string | undefined,
  columns: readonly string[],
  label: string,
): string {
  if (stated !== undefined && findConstraint(table, stated)) duplicate(`the constraint ${stated}`);
  const name =
    stated ??
    objectName(table.name, columns, label, (candidate) => table.namespace.constraintNames.has(candidate));
  catalog.countConstraint(table.namespace, name, 1);
  return name;
}

/** The name that an index would get if nothing else had it. */
export function plainIndexName(
  table: Table | View,
  { role, columnNames }: Pick<Index, 'role' | 'columnNames'>,
  isTaken?: (name: string) => boolean,
): string {
  return objectName(table.name, role === 'primary' ? [] : columnNames, INDEX_LABELS[role], isTaken);
}

export function chooseIndexName(table: Table | View, index: Pick<Index, 'role' | 'columnNames'>): string {
  const { relations, constraintNames } = table.namespace;
  return plainIndexName(
    table,
    index,
    (name) => relations.has(name) || (index.role !== 'index' && constraintNames.has(name)),
  );
}

/** Numbers the repeats, as PostgreSQL does for an index's own columns: `expr`, `expr1`. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const name of names) {
    let candidate = name;
    for (let count = 1; taken.has(candidate); count++) candidate = `${name}${count}`;
    taken.add(candidate);
  }
  return [...taken];
}

/** The model holds a collation's name without its schema, so that schema must be searched. */
export function collationName(catalog: Catalog, names: readonly Node[] | undefined): string | undefined {
  const [name, schema] = strings(names).reverse();
  const namespace = catalog.namespaces.get(schema ?? '');
  if (namespace) catalog.searchedSchemas.add(namespace);
  return name;
}
