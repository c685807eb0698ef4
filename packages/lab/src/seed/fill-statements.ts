import { columnNames, embedSql, quoteIdentifier, quoteQualified, typeFamily } from '@entiform/core';
import { ROW, TRY } from './dice';
import { namesIn } from './row-names';
import { reservedIds, type RowPlan } from './row-plan';
import { rowQuery } from './row-query';
import { isNumbered, type KeySet, type RowRange, type SeedTable } from './seed-table';

const ATTEMPTS = 128;

const series = ({ from, to }: RowRange, step = 1): string =>
  `SELECT generate_series(${from}::bigint, ${to}, ${step}) AS ${ROW}`;
const firstTries = (range: RowRange, step?: number): string => `${series(range, step)}, 0 AS ${TRY}`;
const aliasOf = ({ table }: RowPlan): string => quoteIdentifier(table.table.name);
const holds = (sql: string): string => `(${embedSql(sql)}) IS NOT FALSE`;
const testedBy = ({ conditions }: RowPlan): string[] =>
  conditions.flatMap(({ sql }) => [...namesIn(sql), ...columnNames(sql)]);

/** A FROM clause with the rows of `range`: as they come, or each at its first attempt that meets every condition. */
function rowsOf(plan: RowPlan, range: RowRange, step?: number): string {
  const { steps, inserted, conditions } = plan;
  if (!plan.retrying || conditions.length === 0)
    return `(${rowQuery(firstTries(range, step), steps, inserted)}) AS ${aliasOf(plan)}`;
  const attempts = rowQuery(`SELECT "#rows".${ROW}, generate_series(0, ${ATTEMPTS - 1}) AS ${TRY}`, steps, [
    ...inserted,
    ...testedBy(plan),
  ]);
  const passing = `SELECT * FROM (${attempts}) AS ${aliasOf(plan)} WHERE ${conditions.map(({ sql }) => holds(sql)).join(' AND ')} LIMIT 1`;
  return `(${series(range, step)}) AS "#rows" CROSS JOIN LATERAL (${passing}) AS ${aliasOf(plan)}`;
}

/** Generates and inserts the rows of `range`, inside PostgreSQL. */
export function insertRowsSql(plan: RowPlan, range: RowRange): string {
  const columns = plan.inserted.map(quoteIdentifier).join(', ');
  const into = columns ? `(${columns}) OVERRIDING SYSTEM VALUE` : '';
  const skipping = plan.retrying && !plan.table.deferrable ? ' ON CONFLICT DO NOTHING' : '';
  return `INSERT INTO ${quoteQualified(plan.table.table)} ${into} SELECT ${columns} FROM ${rowsOf(plan, range)}${skipping}`;
}

const SAMPLE_ROWS = 60;
const sampleStep = ({ rows }: RowPlan): number => Math.max(1, Math.floor(rows / SAMPLE_ROWS));

/** Gives `share`: how much of a sample meets every condition, given its attempts. */
export function passRateSql(plan: RowPlan): string {
  const step = sampleStep(plan);
  return `SELECT count(*)::float8 / ${Math.ceil(plan.rows / step)} AS share FROM ${rowsOf(plan, { from: 1, to: plan.rows }, step)}`;
}

/** Gives `failures`: for each of the plan's conditions, how many rows of a sample break it at their first attempt. */
export function failuresSql(plan: RowPlan): string {
  const counts = plan.conditions.map(({ sql }) => `count(*) FILTER (WHERE NOT ${holds(sql)})`);
  const rows = rowQuery(firstTries({ from: 1, to: plan.rows }, sampleStep(plan)), plan.steps, testedBy(plan));
  return `SELECT ARRAY[${counts.join(', ')}]::integer[] AS failures FROM (${rows}) AS ${aliasOf(plan)}`;
}

/**
 * Numbers the keys of a filled table or, given its plan, the keys that it is about to get. The second statement's
 * row count is their number.
 */
export function keySetSql({ name, table, columns, where }: KeySet, forecast?: RowPlan): string[] {
  const quoted = columns.map(quoteIdentifier);
  const from = forecast
    ? `(${rowQuery(firstTries({ from: 1, to: forecast.rows }), forecast.steps, [...columns, where?.column ?? ''])}) AS "#row"`
    : `${table.table.partitionBy ? '' : 'ONLY '}${quoteQualified(table.table)}`;
  const tests = [...quoted.map((column) => `${column} IS NOT NULL`), ...(where ? [where.sql] : [])];
  const keys = quoted.map((column, at) => `${column} AS k${at}`).join(', ');
  return [
    `DROP TABLE IF EXISTS ${name}`,
    `CREATE TABLE ${name} AS SELECT row_number() OVER (${forecast ? '' : `ORDER BY ${quoted.join(', ')}`}) AS n, ${keys} FROM ${from} WHERE ${tests.join(' AND ')}`,
    `ALTER TABLE ${name} ADD PRIMARY KEY (n); ANALYZE ${name}`,
  ];
}

/** Gives `offset`, or no row. Undefined for keys that cannot have one. */
export function keyOffsetSql({ name, table, columns }: KeySet): string | undefined {
  const isInteger = table.columns.some(
    (column) => column.name === columns[0] && typeFamily(column.type) === 'integer',
  );
  return isInteger && columns.length === 1
    ? `SELECT min(k0::numeric - n)::text AS offset FROM ${name} HAVING min(k0::numeric - n) = max(k0::numeric - n)`
    : undefined;
}

/** Draws ahead of time the ids that other rows of a cycle will refer to. */
export function reserveIdsSql(table: SeedTable, promised: readonly string[]): string | undefined {
  const columns = table.columns.filter((column) => isNumbered(column) && promised.includes(column.name));
  if (columns.length === 0) return undefined;
  const name = reservedIds(table);
  const values = columns.map(({ name, counter = '' }) => `${counter} AS ${quoteIdentifier(name)}`);
  return `DROP TABLE IF EXISTS ${name};
    CREATE TABLE ${name} AS SELECT ${ROW}, ${values.join(', ')} FROM (${series({ from: 1, to: table.rows })}) AS "#rows";
    ALTER TABLE ${name} ADD PRIMARY KEY (${ROW}); ANALYZE ${name}`;
}
