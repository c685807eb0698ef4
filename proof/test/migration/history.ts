// pnpm proof history FOLDER...: for seeded pairs of points in a folder of migrations, migrates a database that is at the
// earlier to the scripts of the later, and compares its catalog with the one that those scripts build.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { migrate, migrationPhases } from '@entiform/core';
import { Choices } from '@entiform/core/testing';
import { differences } from '@entiform/import/describe-database';
import { withTestDatabase } from '@entiform/postgres/testing';
import type pg from 'pg';
import { readSides } from '../../../apps/cli/src/sides/sides';
import { catalogOf } from './catalog';

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, pairs: { type: 'string', default: '10' } },
  allowPositionals: true,
});
if (positionals.length === 0) {
  console.error('Usage: pnpm proof history FOLDER... [--seed N] [--pairs N]');
  process.exit(2);
}

async function build(client: pg.Client, scripts: string[]): Promise<void> {
  for (const sql of scripts) await client.query(sql);
  await client.query('RESET ALL');
}

/** Gives what went wrong, if anything. */
async function judge(scripts: string[], from: number, to: number): Promise<string | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'entiform-history-'));
  for (const [at, sql] of scripts.slice(0, to).entries())
    writeFileSync(join(folder, `${String(at).padStart(5, '0')}.sql`), sql);
  const theirs = await withTestDatabase(async (client) =>
    build(client, scripts.slice(0, to)).then(() => catalogOf(client)),
  );
  return withTestDatabase(async (client, url) => {
    await build(client, scripts.slice(0, from));
    // What the scripts seed would refuse a required column, and is no part of a catalog.
    const { rows } = await client.query(
      "SELECT string_agg(format('%I.%I', schemaname, tablename), ', ') AS list FROM pg_tables WHERE schemaname !~ '^(pg_|information_schema)'",
    );
    if (rows[0].list)
      await client.query(`SET session_replication_role = replica; TRUNCATE ${rows[0].list}; RESET ALL`);
    let current = '';
    try {
      const { before, after, renames } = await readSides([url, folder], []);
      const { together, apart } = migrationPhases(migrate(before, after, { renames }));
      for (current of ['BEGIN', ...together.map(({ sql }) => sql), 'COMMIT', ...apart.map(({ sql }) => sql)])
        await client.query(current);
      return (
        differences(theirs, await catalogOf(client))
          .slice(0, 4)
          .join('\n') || undefined
      );
    } catch (error) {
      return `${(error as Error).message}\n${current}`;
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}

for (const named of positionals) {
  const folder = resolve(process.env.INIT_CWD ?? '.', named);
  const scripts = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter(
      (path) => path.endsWith('.sql') && statSync(join(folder, path)).isFile() && !/\bdown\.sql$/.test(path),
    )
    .sort()
    .map((path) => readFileSync(join(folder, path), 'utf8'));
  const choose = new Choices(Number(values.seed));
  let passed = 0;
  for (let count = 0; count < Number(values.pairs); count++) {
    const from = 2 + choose.upTo(scripts.length - 3);
    const to = from + 1 + choose.upTo(scripts.length - from - 1);
    const fault = await judge(scripts, from, to);
    if (fault) console.log(`${named}: from ${from} to ${to}: ${fault}`);
    else passed++;
  }
  console.log(
    `${named}: ${scripts.length} migrations; ${passed} of ${values.pairs} pairs end in the same catalog`,
  );
  if (passed < Number(values.pairs)) process.exitCode = 1;
}
process.exit();
