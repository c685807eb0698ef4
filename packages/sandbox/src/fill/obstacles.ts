import type { StandIn } from '@entiform/api';
import {
  quoteIdentifier,
  quoteQualified,
  rawObject,
  sameName,
  shownName,
  type QualifiedName,
  type Schema,
} from '@entiform/core';
import type pg from 'pg';
import { isRefusal, routinesIn } from '../sql-error';
import { missingThing } from '../stand-ins/missing';
import { subjectOf } from '../stand-ins/statement-text';

/** Those of a partitioned table stand for their partitions'. */
const TRIGGERS = `
  SELECT nspname AS schema, relname AS name, tgname AS trigger, proname AS routine, tgenabled AS mode,
    prosrc AS body
  FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid JOIN pg_namespace n ON n.oid = relnamespace
  JOIN pg_proc p ON p.oid = tgfoid WHERE NOT tgisinternal AND tgparentid = 0 AND tgenabled IN ('O', 'A')`;
const FORCED = `
  SELECT nspname AS schema, relname AS name FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relforcerowsecurity`;
const NOT_NULL = '23502';

type Trigger = QualifiedName & Record<'trigger' | 'routine' | 'mode' | 'body', string>;

/** Sets aside, for as long as a fill takes, what would refuse every row for a reason that lies outside the schema. */
export class Obstacles {
  readonly #undo: string[] = [];

  constructor(
    private readonly client: pg.Client,
    private readonly schema: Schema,
    private readonly standIns: StandIn[],
  ) {}

  /** Test data is loaded as a restore is, for every tenant. */
  async liftRowSecurity(): Promise<void> {
    for (const table of (await this.client.query<QualifiedName>(FORCED)).rows)
      await this.#alter(table, 'NO FORCE ROW LEVEL SECURITY', 'FORCE ROW LEVEL SECURITY');
  }

  /** Runs a statement, without any trigger that turns out to need what the sandbox lacks. */
  async query<Row extends pg.QueryResultRow>(sql: string): Promise<pg.QueryResult<Row>> {
    for (;;) {
      try {
        return await this.client.query<Row>(sql);
      } catch (error) {
        if (!isRefusal(error) || !(await this.#disableTriggers(error, sql))) throw error;
      }
    }
  }

  async restore(): Promise<void> {
    for (const sql of this.#undo) await this.client.query(sql);
  }

  async #disableTriggers(error: pg.DatabaseError, sql: string): Promise<boolean> {
    const isMissing = missingThing(error, sql) !== undefined;
    if (!isMissing && this.standIns.length === 0) return false;
    const { rows } = await this.client.query<Trigger>(TRIGGERS);
    // A trigger that sets a column to NULL is over by the time that the row is refused, and is not in the context.
    const routine = routinesIn(error).find((name) => rows.some((row) => row.routine === name));
    const suspects = rows.filter((row) =>
      routine ? row.routine === routine : error.code === NOT_NULL && row.name === error.table,
    );
    // Beside a stand-in, a column or an operator can be missing because of it, and nobody is signed in.
    const guilty = suspects.filter(
      ({ body }) => isMissing || error.code?.startsWith('42') || /\bauth"?\./i.test(body),
    );
    for (const table of guilty) {
      const trigger = `TRIGGER ${quoteIdentifier(table.trigger)}`;
      await this.#alter(
        table,
        `DISABLE ${trigger}`,
        `ENABLE ${table.mode === 'A' ? 'ALWAYS ' : ''}${trigger}`,
      );
      const source = this.schema.rawStatements.find(
        (raw) => rawObject(raw.sql)?.name === table.trigger && sameName(table, subjectOf(raw.sql)),
      );
      const message = `Fill went without the trigger ${table.trigger} on ${shownName(table)}: ${error.message}.`;
      const element = source?.id ?? this.schema.tables.find((each) => sameName(each, table))?.origin ?? '';
      this.standIns.push({ kind: 'omission', element, message });
    }
    return guilty.length > 0;
  }

  async #alter(table: QualifiedName, change: string, back: string): Promise<void> {
    await this.client.query(`ALTER TABLE ${quoteQualified(table)} ${change}`);
    this.#undo.push(`ALTER TABLE ${quoteQualified(table)} ${back}`);
  }
}
