import { quoteIdentifier, type Deferrable } from '@entiform/core';
import type { Constraint } from 'libpg-query';
import type { Catalog } from '../catalog/catalog';
import { columnOf } from '../catalog/family';
import type { Column, Index, Table } from '../catalog/objects';
import { missing } from '../catalog/refusal';
import { all, listItems, strings } from '../syntax/ast';
import { addIndex, elementNames, indexDefinition, readKeys, type IndexShape } from './indexes';
import { distinctNames } from './names';
import { setNotNull } from './not-null';
import { readParameters, tablespaceName } from './parameters';
import { expression, type Replay } from './replay';

// Primary keys, unique constraints and exclusion constraints: each is an index too.

export function isKey({ contype }: Constraint): boolean {
  return contype === 'CONSTR_PRIMARY' || contype === 'CONSTR_UNIQUE' || contype === 'CONSTR_EXCLUSION';
}

export function deferrableOf({
  deferrable,
  initdeferred,
}: Pick<Constraint, 'deferrable' | 'initdeferred'>): Deferrable | undefined {
  return initdeferred ? 'deferred' : deferrable ? 'immediate' : undefined;
}

/** Adds the keys of one statement. PostgreSQL makes the primary key first, and merges keys that are the same. */
export function addKeys(
  replay: Replay,
  table: Table,
  constraints: readonly Constraint[],
  recurse: boolean,
): void {
  const { catalog } = replay;
  const distinct = new Map<string, IndexShape>();
  const isPrimary = ({ contype }: Constraint): number => Number(contype === 'CONSTR_PRIMARY');
  for (const constraint of constraints.toSorted((a, b) => isPrimary(b) - isPrimary(a))) {
    if (constraint.indexname) {
      promoteIndex(catalog, table, constraint);
      continue;
    }
    const shape = readKey(replay, table, constraint);
    const definition = `${indexDefinition(shape)} ${shape.deferrable} ${isPrimary(constraint) && distinct.size}`;
    const earlier = distinct.get(definition);
    distinct.set(definition, earlier ? { ...earlier, name: earlier.name ?? shape.name } : shape);
  }
  for (const shape of distinct.values()) {
    requireValues(catalog, table, shape);
    addIndex(catalog, table, shape, recurse);
  }
}

function requireValues(catalog: Catalog, table: Table, { role, keys }: Pick<Index, 'role' | 'keys'>): void {
  if (role === 'primary')
    for (const { column } of keys) if (column && !column.notNull) setNotNull(catalog, table, column);
}

function readKey(replay: Replay, table: Table, constraint: Constraint): IndexShape {
  const columns = (nodes: Constraint['keys']): Column[] =>
    strings(nodes).map((name) => columnOf(table, name));
  const include = columns(constraint.including);
  const shared = {
    name: constraint.conname,
    include,
    deferrable: deferrableOf(constraint),
    parameters: readParameters(constraint.options),
    tablespace: tablespaceName(constraint.indexspace ?? replay.catalog.defaults.tablespace),
  };
  if (constraint.contype === 'CONSTR_EXCLUSION')
    return { ...shared, ...readExclusion(replay, table, constraint) };
  const keys = columns(constraint.keys);
  return {
    ...shared,
    role: constraint.contype === 'CONSTR_PRIMARY' ? 'primary' : 'unique',
    unique: true,
    method: 'btree',
    keys: keys.map((column) => ({ column })),
    columnNames: distinctNames([...keys, ...include].map(({ name }) => name)),
    nullsNotDistinct: constraint.nulls_not_distinct,
    withoutOverlaps: constraint.without_overlaps,
  };
}

function readExclusion(
  replay: Replay,
  table: Table,
  constraint: Constraint,
): Omit<IndexShape, 'include' | 'parameters'> {
  const { source } = replay;
  const { where_clause: where } = constraint;
  const pairs = (constraint.exclusions ?? []).map(listItems);
  const elements = all(pairs.flat(), 'IndexElem');
  const list = source.parentheses(source.at(constraint.location));
  const operatorAt = (position: number): string => {
    const [operator = '', schema = 'pg_catalog'] = strings(listItems(pairs[position]?.[1])).reverse();
    return ['pg_catalog', 'public'].includes(schema)
      ? operator
      : `OPERATOR(${quoteIdentifier(schema)}.${operator})`;
  };
  return {
    role: 'exclusion',
    unique: false,
    method: constraint.access_method ?? 'btree',
    keys: readKeys(replay, table, elements, list).map((key, position) => ({
      ...key,
      operator: operatorAt(position),
    })),
    columnNames: elementNames([...elements, ...strings(constraint.including).map((name) => ({ name }))]),
    where: where && expression(replay, where, source.parentheses(source.find(['where'], list.to + 1)), table),
  };
}

/** `ADD CONSTRAINT ... USING INDEX` turns a unique index into a constraint, and gives it the constraint's name. */
function promoteIndex(catalog: Catalog, table: Table, constraint: Constraint): void {
  const index =
    table.indexes.find(({ name }) => name === constraint.indexname) ??
    missing(`the index ${constraint.indexname}`);
  catalog.unlist(index);
  catalog.journal.set(index, {
    name: constraint.conname ?? index.name,
    role: constraint.contype === 'CONSTR_PRIMARY' ? 'primary' : 'unique',
    deferrable: deferrableOf(constraint),
  });
  catalog.list(index);
  requireValues(catalog, table, index);
}
