import { quoteIdentifier, quoteLiteral, quoteQualified, type Table } from '../postgres';
import { clauses } from '../print/ddl/clauses';
import type { FillOrder } from './backfill-order';
import type { Fill } from './backfills';
import { requireColumn, type ColumnWork } from './column-steps';
import { doBlock } from './do-block';
import { mayFail, rewrites, step, type MigrationStep } from './migration';
import { plainName, type Side } from './side';
import { wordsIn } from './sql-text';

/** Of 8 kB each, so some thousands of rows. */
const PAGES_IN_A_BATCH = 100;

/** Gives the rows their values, and then requires the columns that are to be required. */
export function fillColumns(work: ColumnWork, { updates, batchable }: FillOrder): MigrationStep[] {
  const { before, tables, columns } = work.comparison;
  return updates.flatMap((fill) => {
    const { table, column, where } = fill;
    const { origin } = column;
    const online = work.online && batchable.has(fill);
    const required =
      !column.nullable && columns.previous(column)?.nullable !== false
        ? requireColumn({ ...work, online }, table, column)
        : [];
    const objection = mayFail(`Fails if the backfill of ${fill.name} gives a row no value that fits.`);
    if (!online)
      return [
        step(origin, updateSql(fill, where), objection, rewrites(plainName(table))),
        // A table cannot be altered while a deferred check on it is pending.
        ...(defersChecks(before, tables.previous(table) ?? table)
          ? [step(origin, 'SET CONSTRAINTS ALL IMMEDIATE')]
          : []),
        ...required,
      ];
    // The check comes after the batches, as it refuses any change to an unfilled row. From then on no row can arrive
    // without a value, so one more update finds all those that were written behind the batches' back.
    const unfilled = where ?? `${quoteIdentifier(column.name)} IS NULL`;
    const rest =
      column.nullable && !columns.previous(column) ? `${unfilled} AND ${fill.sql} IS NOT NULL` : unfilled;
    return [
      step(origin, batchesSql(fill, unfilled), objection),
      ...required.slice(0, 1),
      step(origin, updateSql(fill, rest), objection),
      ...required.slice(1),
    ].map((each) => ({ ...each, standalone: true }));
  });
}

function updateSql({ table, column, sql }: Fill, where: string | undefined): string {
  return clauses(
    `UPDATE ${quoteQualified(table)} SET ${quoteIdentifier(column.name)} = ${sql}`,
    where && `WHERE ${where}`,
  );
}

/** Goes once through the pages that the table has at the start, so it needs no key and ends whatever the values are. */
function batchesSql(fill: Fill, unfilled: string): string {
  const pages = `pg_relation_size(${quoteLiteral(quoteQualified(fill.table))}) / current_setting('block_size')::integer`;
  const startOf = (page: string): string => `format('(%s,0)', ${page})::tid`;
  return doBlock(
    [
      '#variable_conflict use_column',
      'BEGIN',
      `  FOR entiform_page IN 0 .. ${pages} BY ${PAGES_IN_A_BATCH} LOOP`,
      `    ${updateSql(fill, `(${unfilled})`)}`,
      `      AND ctid >= ${startOf('entiform_page')} AND ctid < ${startOf(`entiform_page + ${PAGES_IN_A_BATCH}`)};`,
      '    COMMIT;',
      '  END LOOP;',
      'END',
    ].join('\n'),
  );
}

function defersChecks({ schema }: Side, { primaryKey, uniques, exclusions }: Table): boolean {
  const foreignKeys = schema.tables.flatMap((table) => table.foreignKeys);
  return (
    [primaryKey, ...uniques, ...exclusions, ...foreignKeys].some((rule) => rule?.deferrable === 'deferred') ||
    schema.rawStatements.some(({ sql }) => wordsIn(sql).has('deferred'))
  );
}
