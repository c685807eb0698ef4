import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { compile, type Diagram } from '@entiform/core';
import { ImportError, importFiles, placeText, pullSchema, type InputFile } from '@entiform/import';
import { differences, findPgDump } from '@entiform/import/describe-database';
import { scriptsOf, type Failure } from '@entiform/import/load-script';
import { build, exportedStatements, type Built, type Server } from '@entiform/import/round-trip';
import { startCluster, withClient } from '@entiform/postgres';
import { filesAt } from './files';

const USAGE = `Usage: pnpm proof sql <folder or file>... [--pull] [--server URL]

Builds each SQL file in a folder, and the DDL exported from its import, and compares the two databases.
A folder within the folder is one series of migrations.

  --pull        Also pull each original database, and compare what that exports
  --server URL  A superuser's URL of a throwaway server. Default: an embedded one`;
const MOST_LINES = 20;

interface Outcome {
  faults: string[];
  summary: string;
}

function describeFailure({ sql, message }: Failure): string {
  return `${message}, in: ${sql.replace(/\s+/g, ' ').slice(0, 120)}`;
}

/** An exported statement may fail only as one of the original's did, as for an extension that the server lacks. */
async function compare(server: Server, original: Built, diagram: Diagram): Promise<string[]> {
  const exported = await build(server, [exportedStatements(diagram)]);
  const excused = new Set(original.failures.map(({ message }) => gist(message)));
  const unmade = new Set(
    original.failures.flatMap(({ sql }) => /^create\s+table\s+(?:\w+\.)?(\w+)\s*\(/i.exec(sql)?.[1] ?? []),
  );
  // The sequence of a table that could not be made stays behind, unless the table makes it, as `serial` does.
  const orphans = original.failures.flatMap(
    ({ sql }) => /^ALTER SEQUENCE (\S+) OWNED BY/.exec(sql)?.[1] ?? [],
  );
  const errors = compile(diagram).diagnostics.filter(({ severity }) => severity === 'error');
  return [
    ...exported.failures
      .filter(
        ({ message }) =>
          !excused.has(gist(message)) && !unmade.has(/([\w$]+)" does not exist/.exec(message)?.[1] ?? ''),
      )
      .map((failure) => `The export fails: ${describeFailure(failure)}`),
    ...errors.map(({ message }) => `The diagram has an error: ${message}`),
    ...differences(original.catalog, exported.catalog).filter(
      (line) => !orphans.some((name) => line.includes(` ${name}: `)),
    ),
    ...differences(original.dump, exported.dump).map((line) => `pg_dump: ${line}`),
  ];
}

function gist(message: string): string {
  return message.replace(/\w+\.(?=\S)/g, '');
}

async function check(server: Server, files: readonly InputFile[], pull: boolean): Promise<Outcome> {
  const { diagram, report } = await importFiles(files, { from: 'sql' });
  const scripts = scriptsOf(files);
  const pulled: Diagram[] = [];
  const original = await build(server, scripts, async (url) => {
    if (pull) pulled.push((await withClient(url, (client) => pullSchema(client))).diagram);
  });
  const faults = await compare(server, original, diagram);
  for (const each of pulled)
    faults.push(...(await compare(server, original, each)).map((fault) => `pull: ${fault}`));
  const [total, raw] = [exportedStatements(diagram).length, diagram.rawStatements.length];
  const notes = [
    ...original.failures.map((failure) => `The original fails: ${describeFailure(failure)}`),
    ...report
      .filter(({ problem }) => problem)
      .map((entry) => `${placeText(entry)}: ${entry.subject}: ${entry.reason}`),
  ];
  const summary = `${diagram.entities.length} entities; ${raw} of ${total} statements raw (${Math.round((100 * raw) / Math.max(total, 1))}%)`;
  return { faults, summary: summary + indented(notes, 5) };
}

function indented(lines: readonly string[], most: number): string {
  const shown = lines.slice(0, most).map((line) => line.slice(0, 700));
  return [...shown, ...(lines.length > most ? [`and ${lines.length - most} more`] : [])]
    .map((line) => `\n       ${line}`)
    .join('');
}

async function checkAll(url: string, paths: readonly string[], pull: boolean): Promise<boolean> {
  const server = { url, pgDump: await findPgDump(url) };
  console.log(
    `Comparing catalogs${server.pgDump ? ` and the output of ${server.pgDump}` : ' only: no pg_dump here can read this server'}.`,
  );
  const counts = { passed: 0, failed: 0 };
  for (const path of paths) {
    const inputs = (await stat(path)).isDirectory()
      ? (await readdir(path)).sort().map((name) => join(path, name))
      : [path];
    for (const input of inputs) {
      const files = await filesAt(input);
      if (files.length === 0) continue;
      const { faults, summary } = await check(server, files, pull).catch((error: unknown): Outcome => {
        if (error instanceof ImportError) return { faults: [error.message], summary: 'refused' };
        throw error;
      });
      counts[faults.length > 0 ? 'failed' : 'passed']++;
      console.log(
        `${faults.length > 0 ? 'FAIL' : 'same'}   ${input}: ${summary}${indented(faults, MOST_LINES)}`,
      );
    }
  }
  console.log(`corpus: ${counts.passed} passed, ${counts.failed} failed`);
  return counts.failed === 0 && counts.passed > 0;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { pull: { type: 'boolean' }, server: { type: 'string' } },
});
if (positionals.length === 0) {
  console.error(USAGE);
  process.exit(2);
}
const cluster = values.server
  ? undefined
  : await startCluster({ kind: 'disposable', settings: { autovacuum: 'off' } });
try {
  const paths = positionals.map((path) => resolve(process.env['INIT_CWD'] ?? '.', path));
  process.exitCode = (await checkAll(values.server ?? cluster?.url ?? '', paths, values.pull ?? false))
    ? 0
    : 1;
} finally {
  await cluster?.stop();
}
