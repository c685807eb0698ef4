import type { Id } from '../../diagram';
import {
  embedSql,
  objectName,
  quoteIdentifier,
  quoteQualified,
  type Column,
  type QualifiedName,
  type Statement,
  type Table,
} from '../../postgres';
import { clauses, commentOn, storageClauses } from './clauses';
import { columnDefaultSql, columnSql } from './column-sql';
import { addConstraintSql } from './constraint-sql';
import { placeCheck, placeConstraints, type PlacedConstraint } from './table-constraints';

/** A table's statements: `create` makes it, and `late` follows once all tables, views and functions exist. */
export interface TableStatements {
  create: Statement[];
  late: Statement[];
}

/**
 * Everything about a table but its indexes and foreign keys.
 *
 * @param ancestors The tables above it, for a partition or an `INHERITS` table, the nearest first.
 */
export function tableStatements(table: Table, ancestors: readonly Table[] = []): TableStatements {
  const own = table.columns.filter((column) => !column.inherited);
  const apart = isCreatedApart(table, own);
  const columns = apart ? table.columns.map((column) => declaredAgain(column, ancestors)) : own;
  const tuned = columns.filter(({ physical }) => physical);
  const constraints = placeConstraints(table);
  const elements = [
    ...columns.map((column) => ({ origin: column.origin, sql: columnSql(column) })),
    ...constraints.filter(({ place }) => place === 'inline'),
    ...(apart ? inheritedChecks(table, ancestors) : []),
  ];
  const placed = (place: PlacedConstraint['place']): Statement[] =>
    constraints.flatMap((constraint) =>
      constraint.place === place ? constraintStatements(table, constraint) : [],
    );
  return {
    create: [
      createTable(table, elements, apart),
      ...placed('next'),
      ...(apart ? attachments(table) : []),
      ...tableSettings(table),
      ...tuned.flatMap((column) => columnSettings(table, column)),
      ...commentOn(`TABLE ${quoteQualified(table)}`, table),
      ...columnComments(table, own),
      ...placed('inline'),
    ],
    late: [...tuned.flatMap((column) => lateColumnStatements(table, column)), ...placed('late')],
  };
}

export function columnComments(relation: QualifiedName, columns: readonly Column[]): Statement[] {
  return columns
    .filter(({ comment }) => comment)
    .flatMap((column) =>
      commentOn(`COLUMN ${quoteQualified(relation)}.${quoteIdentifier(column.name)}`, column),
    );
}

export function constraintStatements(table: QualifiedName, constraint: PlacedConstraint): Statement[] {
  const { origin, name, sql, place, only } = constraint;
  return [
    ...(place === 'inline' ? [] : [{ origin, sql: addConstraintSql(table, sql, only) }]),
    ...commentOn(`CONSTRAINT ${quoteIdentifier(name)} ON ${quoteQualified(table)}`, constraint),
  ];
}

function isCreatedApart(table: Table, own: readonly Column[]): boolean {
  if (table.partitionOf) return own.length > 0 || table.physical?.attached === true;
  return table.physical?.attached === true && (table.inherits ?? []).length > 0;
}

/** A parent's column as its child must declare it to be attached: the same values, and no sequence of its own. */
function declaredAgain(column: Column, ancestors: readonly Table[]): Column {
  if (!column.inherited) return column;
  const { storage, compression, lateDefault } = column.physical ?? {};
  const copy: Column = { ...column, physical: { storage, compression, lateDefault } };
  if (column.generation?.kind === 'identity') return { ...copy, generation: undefined };
  const owner = ancestors.find(({ columns }) =>
    columns.some(({ name, inherited }) => name === column.name && !inherited),
  );
  if (column.generation?.kind !== 'serial' || !owner) return copy;
  const sequence = { schema: owner.schema, name: objectName(owner.name, [column.name], 'seq') };
  return { ...copy, generation: { kind: 'sequence', sequence } };
}

/** PostgreSQL attaches a table only if it has its parents' checks already. */
function inheritedChecks(table: Table, ancestors: readonly Table[]): PlacedConstraint[] {
  const names = new Set(table.checks.map(({ name }) => name));
  return ancestors
    .flatMap(({ checks }) => checks)
    .filter(({ name, physical }) => !physical?.noInherit && !names.has(name) && names.add(name))
    .map(placeCheck)
    .filter(({ place }) => place === 'inline');
}

function createTable(
  table: Table,
  elements: readonly { origin: Id; sql: string }[],
  apart: boolean,
): Statement {
  const { physical } = table;
  const partitionOf = apart ? undefined : table.partitionOf;
  let sql = clauses(
    physical?.unlogged ? 'CREATE UNLOGGED TABLE' : 'CREATE TABLE',
    quoteQualified(table),
    partitionOf && `PARTITION OF ${quoteQualified(partitionOf.parent)}`,
  );
  const spans = elements.map((element, position) => {
    sql += position === 0 ? ' (\n  ' : ',\n  ';
    const start = sql.length;
    sql += element.sql;
    return { origin: element.origin, start, end: sql.length };
  });
  sql += elements.length > 0 ? '\n)' : partitionOf ? '' : ' ()';
  const inherits = apart ? [] : (table.inherits ?? []);
  return {
    origin: table.origin,
    spans,
    sql: clauses(
      sql,
      partitionOf && embedSql(partitionOf.bound),
      inherits.length > 0 && `INHERITS (${inherits.map(quoteQualified).join(', ')})`,
      table.partitionBy && `PARTITION BY ${embedSql(table.partitionBy)}`,
      physical?.accessMethod && `USING ${quoteIdentifier(physical.accessMethod)}`,
      storageClauses(physical),
    ),
  };
}

function attachments(table: Table): Statement[] {
  const { origin, partitionOf, inherits = [] } = table;
  const name = quoteQualified(table);
  if (!partitionOf) {
    return inherits.map((parent) => ({
      origin,
      sql: `ALTER TABLE ${name} INHERIT ${quoteQualified(parent)}`,
    }));
  }
  const parent = quoteQualified(partitionOf.parent);
  return [{ origin, sql: `ALTER TABLE ${parent} ATTACH PARTITION ${name} ${embedSql(partitionOf.bound)}` }];
}

function tableSettings(table: Table): Statement[] {
  const { origin, physical } = table;
  return [
    physical?.rowSecurity && 'ENABLE ROW LEVEL SECURITY',
    physical?.forceRowSecurity && 'FORCE ROW LEVEL SECURITY',
    physical?.replicaIdentity && `REPLICA IDENTITY ${physical.replicaIdentity.toUpperCase()}`,
  ].flatMap((setting) =>
    setting ? [{ origin, sql: `ALTER TABLE ${quoteQualified(table)} ${setting}` }] : [],
  );
}

function columnSettings(table: Table, { origin, name, physical = {} }: Column): Statement[] {
  const alter = `ALTER TABLE ONLY ${quoteQualified(table)} ALTER COLUMN ${quoteIdentifier(name)} SET`;
  return [
    physical.storage && `STORAGE ${physical.storage.toUpperCase()}`,
    physical.statistics !== undefined && `STATISTICS ${physical.statistics}`,
    physical.options && `(${embedSql(physical.options)})`,
  ].flatMap((setting) => (setting ? [{ origin, sql: `${alter} ${setting}` }] : []));
}

function lateColumnStatements(table: Table, column: Column): Statement[] {
  const { origin, physical = {} } = column;
  const name = quoteIdentifier(column.name);
  const value = physical.lateDefault && columnDefaultSql(column);
  const notNull = clauses(
    physical.notNullName && `CONSTRAINT ${quoteIdentifier(physical.notNullName)}`,
    `NOT NULL ${name}`,
    physical.notNullNoInherit && 'NO INHERIT',
    'NOT VALID',
  );
  return [
    value && `ALTER TABLE ${quoteQualified(table)} ALTER COLUMN ${name} SET DEFAULT ${value}`,
    physical.notNullNotValid && !column.nullable && addConstraintSql(table, notNull),
  ].flatMap((sql) => (sql ? [{ origin, sql }] : []));
}
