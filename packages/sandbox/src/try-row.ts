import type { RowRequest, RowResult } from '@entiform/api';
import { quoteIdentifier, quoteLiteral, quoteQualified, type Schema, type Table } from '@entiform/core';
import { constraintElement } from './constraint-element';
import { failure, inSandbox, type Send } from './session';
import type { Site } from './site';
import { isRefusal, sqlError } from './sql-error';
import type { Watching } from './watching';

/** The session is new, so its counters hold this transaction alone. */
const EFFECTS = `
  SELECT schemaname, relname, n_tup_ins, n_tup_upd, n_tup_del FROM pg_stat_xact_user_tables
  WHERE n_tup_ins + n_tup_upd + n_tup_del > 0 ORDER BY 1, 2`;

/** Inserts or deletes, and tells what refused it or what else changed. */
export async function tryRow(
  site: Site,
  schema: Schema,
  request: RowRequest,
  { signal }: Watching,
): Promise<RowResult> {
  const tableAt = (namespace: unknown, name: unknown): Table | undefined =>
    schema.tables.find((each) => each.schema === namespace && each.name === name);
  const table = tableAt(request.table.schema, request.table.name);
  if (!table) return failure(`The diagram has no table ${request.table.name}.`);
  if (request.action === 'delete' && request.values.length === 0)
    return failure('Give a value for at least one column, to say which rows to delete.');
  const sql = statementOf(request);

  return inSandbox(site, { milliseconds: site.limits.queryMs, signal }, async (send): Promise<RowResult> => {
    await send('BEGIN');
    try {
      const { columns, rows } = await send(`${sql} RETURNING *`);
      await send('SET CONSTRAINTS ALL IMMEDIATE');
      const effects = (await send(EFFECTS)).rows.map(([namespace, name, inserted, updated, deleted]) => ({
        table: quoteQualified({ schema: namespace ?? '', name: name ?? '' }),
        element: tableAt(namespace, name)?.origin,
        inserted: Number(inserted),
        updated: Number(updated),
        deleted: Number(deleted),
      }));
      await send(request.keep ? 'COMMIT' : 'ROLLBACK');
      return {
        outcome: 'done',
        sql,
        effects,
        row: (rows[0] ?? []).map((value, at) => ({ column: columns[at] ?? '', value })),
      };
    } catch (cause) {
      if (!isRefusal(cause)) throw cause;
      await send('ROLLBACK');
      const error = sqlError(cause, sql);
      if (cause.code?.startsWith('22')) error.column ??= await unreadableColumn(send, request, cause.message);
      return { outcome: 'refused', sql, error, element: constraintElement(schema, table, error) };
    }
  });
}

function statementOf({ action, table, values }: RowRequest): string {
  const name = quoteQualified(table);
  if (action === 'delete') {
    const tests = values.map(
      ({ column, value }) =>
        `${quoteIdentifier(column)} ${value === null ? 'IS NULL' : `= ${quoteLiteral(value)}`}`,
    );
    return `DELETE FROM ${name} WHERE ${tests.join(' AND ')}`;
  }
  if (values.length === 0) return `INSERT INTO ${name} DEFAULT VALUES`;
  const constants = values.map(({ value }) => (value === null ? 'NULL' : quoteLiteral(value)));
  return `INSERT INTO ${name} (${values.map(({ column }) => quoteIdentifier(column)).join(', ')}) VALUES (${constants.join(', ')})`;
}

/** PostgreSQL does not say which value was too long or malformed, so each is planned on its own. */
async function unreadableColumn(
  send: Send,
  request: RowRequest,
  message: string,
): Promise<string | undefined> {
  for (const one of request.values) {
    try {
      await send(`EXPLAIN ${statementOf({ ...request, values: [one] })}`);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (error.message === message) return one.column;
    }
  }
  return undefined;
}
