import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { withClient } from '@entiform/postgres';
import type { Connection } from '../../src/pull/read-database';
import { CATALOG_QUERIES } from './catalog-queries';

const run = promisify(execFile);

/** A line for every object in a database, in an order that does not depend on how it was built. */
export async function describeCatalog(client: Connection): Promise<string[]> {
  await client.query("SET search_path = ''; SET jit = off; SET client_encoding = 'UTF8'");
  const lines: string[][] = [];
  for (const [kind, query] of Object.entries(CATALOG_QUERIES)) {
    const rows = (await client.query(query)).rows as { name: string }[];
    lines.push(rows.map(({ name, ...facts }) => `${kind} ${name}: ${JSON.stringify(facts)}`));
  }
  return lines.flat().sort();
}

/** A `pg_dump` that can read this server: the one in `PG_DUMP`, on the path, or where Debian puts it. */
export async function findPgDump(url: string): Promise<string | undefined> {
  const { rows } = await withClient(url, (client) =>
    client.query<{ server_version_num: string }>('SHOW server_version_num'),
  );
  const major = Math.floor(Number(rows[0]?.server_version_num) / 10_000);
  const debian = `/usr/lib/postgresql/${major}/bin/pg_dump`;
  for (const command of [process.env['PG_DUMP'] ?? [], 'pg_dump', existsSync(debian) ? debian : []].flat()) {
    const version = await run(command, ['--version']).then(
      ({ stdout }) => stdout,
      () => '',
    );
    if (Number(/\d+/.exec(version)?.[0]) >= major) return command;
  }
  return undefined;
}

export async function dumpSchema(pgDump: string, url: string): Promise<string[]> {
  const { stdout } = await run(pgDump, ['--schema-only', '--no-owner', '--no-privileges', url], {
    maxBuffer: 2 ** 30,
  });
  // The key of `\restrict` is random, and a `pg_dump` older than the server prints the server's own stamp on each column.
  return stdout
    .split('\n')
    .filter((line) => !/^\\(?:un)?restrict |^ALTER .* SET \(pg_attver=\d+\);$/.test(line))
    .map((line) => (line.startsWith('ALTER ') ? line.replace(/, pg_attver=\d+|pg_attver=\d+, /, '') : line));
}

/** The lines that only one side has, marked `-` for the first and `+` for the second. */
export function differences(original: readonly string[], exported: readonly string[]): string[] {
  const [before, after] = [new Set(original), new Set(exported)];
  const lines = [
    ...original.filter((line) => !after.has(line)).map((line) => `- ${line}`),
    ...exported.filter((line) => !before.has(line)).map((line) => `+ ${line}`),
  ].sort((a, b) => a.slice(2).split(': ', 1).join().localeCompare(b.slice(2).split(': ', 1).join()));
  const moved =
    original.length === exported.length ? original.findIndex((line, at) => line !== exported[at]) : 0;
  return lines.length > 0 || moved < 0
    ? lines
    : [`The same lines, in another order or number, from: ${original[moved]}`];
}
