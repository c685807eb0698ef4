import assert from 'node:assert/strict';
import type pg from 'pg';
import type { CatalogRule, CatalogTable } from './catalog';
import type { Setting } from './rows';

/** Tried one by one in each column of a check or foreign key, until it objects. */
const BAD_VALUES = [
  'NULL',
  "'-1'",
  "'0'",
  "'30000'",
  "''",
  "' '",
  "'zz'",
  "repeat('z', 300)",
  "'1900-01-01'",
  "'2900-01-01'",
  "'ffffffff-ffff-4fff-8fff-ffffffffffff'",
  "'{}'",
  "'[]'",
];

async function errorOf(client: pg.Client, sql: string): Promise<pg.DatabaseError | undefined> {
  await client.query('SAVEPOINT attempt');
  const error = await client.query(`${sql}; SET CONSTRAINTS ALL IMMEDIATE`).then(
    () => undefined,
    (thrown) => thrown,
  );
  await client.query('ROLLBACK TO attempt');
  return error;
}

/** Breaks every key, check, exclusion, unique index and NOT NULL that the catalog lists, using the saved rows. */
export async function proveRefusals({ client, tables, subject }: Setting): Promise<void> {
  const quote = (name: string) => client.escapeIdentifier(name);
  await client.query('BEGIN');
  try {
    for (const sql of subject.accepts ?? []) assert.equal((await errorOf(client, sql))?.message, undefined);
    for (const [sql, message] of subject.refuses ?? []) {
      const error = await errorOf(client, sql);
      assert.ok(error?.message.includes(message), `${sql} gave ${error?.message ?? 'no error'}`);
    }
    for (const table of tables) {
      for (const rule of table.rules) {
        await client.query(`SAVEPOINT alone; ${dropOthers(table, rule)}`);
        let refused = false;
        for (const sql of attempts(table, rule)) {
          if ((refused = (await errorOf(client, sql))?.constraint === rule.name)) break;
        }
        assert.ok(refused, `${rule.name} refused no row`);
        await client.query('ROLLBACK TO alone');
      }
      for (const { name } of table.columns.filter(({ required, computed }) => required && !computed)) {
        const alter = `ALTER TABLE ${table.label} ALTER ${quote(name)} DROP IDENTITY IF EXISTS`;
        const error = await errorOf(client, `${alter}; UPDATE ${table.label} SET ${quote(name)} = NULL`);
        assert.equal(error?.code, '23502', `${table.name}.${name} took NULL: ${error?.message}`);
      }
    }
  } finally {
    await client.query('ROLLBACK');
  }

  /** So that no other constraint objects first. */
  function dropOthers({ label, schema, rules, columns }: CatalogTable, kept: CatalogRule): string {
    const isNeeded = ({ kind }: CatalogRule) =>
      kept.kind === 'f' && kept.target === label && 'pui'.includes(kind);
    const drops = rules
      .filter((rule) => rule !== kept && !isNeeded(rule))
      .map(({ kind, name }) =>
        kind === 'i'
          ? `DROP INDEX ${quote(schema)}.${quote(name)} CASCADE`
          : `ALTER TABLE ${label} DROP CONSTRAINT IF EXISTS ${quote(name)} CASCADE`,
      );
    const identities = columns
      .filter(({ filled }) => filled)
      .map(({ name }) => `ALTER TABLE ${label} ALTER ${quote(name)} DROP IDENTITY IF EXISTS`);
    return [...drops, ...identities].join(';');
  }

  function attempts({ label, columns }: CatalogTable, { name, kind, columns: own }: CatalogRule): string[] {
    if (subject.breaks?.[name]) return [subject.breaks[name]];
    const stored = columns.filter(({ computed }) => !computed).map((column) => quote(column.name));
    if (kind !== 'c' && kind !== 'f')
      return [`INSERT INTO ${label} (${stored}) SELECT ${stored} FROM ${label}`];
    return own.flatMap((column) =>
      BAD_VALUES.map((value) => `UPDATE ${label} SET ${quote(column)} = ${value}`),
    );
  }
}
