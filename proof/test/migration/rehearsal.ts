import {
  compile,
  dataLosses,
  migrate,
  migrationPhases,
  printDdl,
  type Diagram,
  type MigrateOptions,
  type Migration,
} from '@entiform/core';
import { pullSchema } from '@entiform/import';
import { differences } from '@entiform/import/describe-database';
import { connect } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import { fill } from '@entiform/sandbox/fill';
import type pg from 'pg';
import { afterAll, expect } from 'vitest';
import { catalogTables, emptyDatabase } from '../harness/catalog';
import { catalogOf } from './catalog';

export const client = await connect((await createTestDatabase()).url);
afterAll(() => client.end());

async function build(diagram: Diagram): Promise<string[]> {
  await emptyDatabase(client);
  await client.query("SET client_min_messages = error; COMMENT ON SCHEMA public IS 'standard public schema'");
  await client.query(printDdl(compile(diagram).schema));
  return catalogOf(client);
}

async function contents(): Promise<Map<string, string[]>> {
  const found = new Map<string, string[]>();
  for (const { label, name } of await catalogTables(client)) {
    const { rows } = await client.query(`SELECT to_jsonb(t.*)::text AS row FROM ${label} t ORDER BY 1`);
    if (name !== 'id_generator')
      found.set(
        label,
        rows.map(({ row }) => row),
      );
  }
  return found;
}

/** Runs it as the script would, and gives the error of a step that said it might fail. */
async function run(migration: Migration): Promise<pg.DatabaseError | undefined> {
  const { together, apart } = migrationPhases(migration);
  for (const { sql, hazards = [] } of [
    { sql: 'BEGIN' },
    ...together,
    { sql: 'COMMIT' },
    ...apart,
  ] as Migration['steps']) {
    try {
      await client.query(sql);
    } catch (error) {
      await client.query('ROLLBACK');
      const { code = '', message } = error as pg.DatabaseError;
      if (/^(22|23|P0)/.test(code) && hazards.some(({ kind }) => kind === 'may-fail'))
        return error as pg.DatabaseError;
      throw new Error(`${message}\nin: ${sql}\nof:\n${migration.steps.map((each) => each.sql).join(';\n')}`, {
        cause: error,
      });
    }
  }
  return undefined;
}

export interface Rehearsal extends MigrateOptions {
  before: Diagram;
  after: Diagram;
  /** Left out, every table gets generated rows. */
  rows?: string;
  /** Looks at the migrated database. */
  inspect?: () => Promise<void>;
  /** Also pulls the migrated database and the fresh one, and wants no migration between the two. */
  secondDiff?: boolean;
}

export interface Outcome {
  up: Migration;
  /** Why the rows kept it from running. It then ran on empty tables. */
  refusal?: string;
  /** How many rows came back unchanged from the way up and down. */
  survivors: number;
}

/**
 * Builds the old schema, fills it and migrates it. The catalog must equal that of a fresh build of the new schema;
 * after the way down it must equal the old one again, with every row whose loss was not announced.
 */
export async function rehearse({
  before,
  after,
  rows,
  inspect,
  secondDiff,
  online,
  renames = [],
  backfills = [],
}: Rehearsal): Promise<Outcome> {
  const up = migrate(before, after, { online, renames, backfills });
  const down = migrate(after, before, {
    online,
    renames: renames.map(({ from, to }) => ({ from: to, to: from })),
  });
  const script = (migration: Migration) => migration.steps.map(({ sql }) => sql).join(';\n');
  const wanted = await build(after);
  const fresh = secondDiff && (await pullSchema(client)).diagram;
  const original = await build(before);
  if (rows === undefined)
    await fill(
      client,
      { diagram: before, compilation: compile(before), standIns: [] },
      { rows: 4, seed: 1 },
      {},
    );
  else await client.query(rows);
  const saved = await contents();

  const refusal = await run(up);
  if (refusal) {
    await build(before);
    expect(await run(up)).toBeUndefined();
  } else if (inspect) await inspect();
  expect(differences(wanted, await catalogOf(client)), script(up)).toEqual([]);
  if (fresh) expect(script(migrate((await pullSchema(client)).diagram, fresh))).toBe('');

  const refusedDown = await run(down);
  if (refusedDown) {
    await build(after);
    expect(await run(down)).toBeUndefined();
  }
  expect(differences(original, await catalogOf(client)), script(down)).toEqual([]);
  if (refusal || refusedDown) return { up, refusal: refusal?.message, survivors: 0 };

  // Deleting rows may cascade anywhere, and the way down may round or drop what the way up made.
  const [losses, lossesBack] = [up, down].map((way) => dataLosses(way).map(({ message }) => message));
  const losesLinks = down.steps.some(
    ({ origin, hazards }) =>
      hazards.some(({ kind }) => kind === 'loses-data') &&
      up.steps.some((each) => each.origin === origin && each.sql.includes('DROP COLUMN')),
  );
  if (
    losses.some((message) => message.startsWith('The rows')) ||
    [...losses, ...lossesBack].some((message) => message.includes('lose detail')) ||
    losesLinks
  )
    return { up, survivors: 0 };
  const { tables } = compile(before).schema;
  const isExcused = (label: string): boolean => {
    const table = tables.find(({ schema, name }) => [name, `${schema}.${name}`].includes(label));
    const parents = table?.partitionOf ? [table.partitionOf.parent] : (table?.inherits ?? []);
    return (
      losses.some((message) => message.includes(` ${label}.`)) ||
      // The way down does not undo a backfill.
      backfills.some(({ column }) => column.startsWith(`${label}.`)) ||
      parents.some(({ schema, name }) => isExcused(schema === 'public' ? name : `${schema}.${name}`))
    );
  };
  const now = await contents();
  const kept = [...saved].filter(([label]) => !isExcused(label.replaceAll('"', '')));
  expect(
    kept.map(([label]) => [label, now.get(label)]),
    `${script(up)}\n-- down\n${script(down)}`,
  ).toEqual(kept);
  return { up, survivors: kept.flatMap(([, list]) => list).length };
}
