import { readdirSync, readFileSync } from 'node:fs';
import { compile } from '@entiform/core';
import { withClient } from '@entiform/postgres';
import { testClusterUrl } from '@entiform/postgres/testing';
import { describe, expect, test } from 'vitest';
import { importFiles, pullSchema, type ImportResult } from '../src';
import { useScratchDatabase } from './scratch-database';
import { differences } from './support/describe-database';
import { scriptsOf } from './support/load-script';
import { build, exportedStatements } from './support/round-trip';

const catalogOf = useScratchDatabase();

// To add a case, add a `-- case: name` section to a file in fixtures/round-trip. `[raw]` after the name says that
// it needs raw statements, and `[warns]` that its report has a problem.

function filesIn(folder: string) {
  const url = new URL(`fixtures/${folder}/`, import.meta.url);
  return readdirSync(url).map((name) => ({ name, sql: readFileSync(new URL(name, url), 'utf8') }));
}

function casesIn(script: string) {
  return script
    .split(/^-- case: /m)
    .slice(1)
    .map((section) => ({
      name: section.slice(0, section.indexOf('\n')),
      sql: section.slice(section.indexOf('\n')),
    }));
}

async function roundTrip({ name, sql }: { name: string; sql: string }) {
  const server = { url: await testClusterUrl() };
  const files = [{ path: 'case.sql', bytes: Buffer.from(sql) }];
  const results: Record<string, ImportResult> = { import: await importFiles(files) };
  const original = await build(server, scriptsOf(files), async (url) => {
    results.pull = await withClient(url, (client) => pullSchema(client));
  });
  expect(original.failures).toEqual([]);
  expect(results.import.diagram.rawStatements.length > 0, 'has raw statements').toBe(name.includes('[raw]'));

  const proven = new Set<string>();
  for (const [way, { diagram, report }] of Object.entries(results)) {
    const problems = report.filter(({ problem }) => problem);
    if (way === 'import' && name.includes('[warns]')) expect(problems).not.toEqual([]);
    else expect(problems, way).toEqual([]);
    const faults = compile(diagram).diagnostics.filter(
      ({ severity, code }) => severity === 'error' || code === 'stale-raw-statement',
    );
    expect(
      faults.map(({ message }) => message),
      way,
    ).toEqual([]);
    const statements = exportedStatements(diagram);
    if (proven.has(statements.join())) continue;
    proven.add(statements.join());
    expect(differences(original.catalog, await catalogOf(statements)), way).toEqual([]);
  }
}

describe.each(filesIn('round-trip'))('$name', ({ sql }) => {
  test.each(casesIn(sql).map((each) => [each.name, each] as const))('%s', (_, each) => roundTrip(each));
});

describe('faults that were reported against other tools', () => {
  test.each(filesIn('reported'))('$name', roundTrip);
});

test('the comparison sees column order, constraint names and column options', async () => {
  const catalog = (sql: string) => catalogOf([sql]);
  const plain = 'CREATE TABLE t (a int CHECK (a > 0), b int)';
  const original = await catalog(plain);
  expect(differences(original, await catalog(plain))).toEqual([]);
  for (const changed of [
    'CREATE TABLE t (b int, a int CHECK (a > 0))',
    'CREATE TABLE t (a int CONSTRAINT c CHECK (a > 0), b int)',
    `${plain}; ALTER TABLE t ALTER b SET (n_distinct = 3)`,
  ]) {
    expect(differences(original, await catalog(changed))).toHaveLength(2);
  }
});
