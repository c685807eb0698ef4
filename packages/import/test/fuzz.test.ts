import { readdirSync, readFileSync } from 'node:fs';
import {
  compile,
  emptyDiagram,
  parseDiagramFile,
  printDdl,
  serializeDiagram,
  tokenize,
} from '@entiform/core';
import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ImportError } from '../src';
import { importSql } from './sql-input';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const folder = new URL('fixtures/round-trip/', import.meta.url);
const SCRIPTS = readdirSync(folder).flatMap((name) =>
  readFileSync(new URL(name, folder), 'utf8')
    .split(/^-- case: .*/m)
    .slice(1),
);
const wordsOf = (sql: string) => tokenize(sql).map(({ start, end }) => sql.slice(start, end));
const STATEMENTS = SCRIPTS.flatMap((script) => script.split(/(?<=;)\s/));

/** Any input gives an `ImportError`, or a diagram that can be saved, opened and compiled. */
async function survives(input: Parameters<typeof importSql>[0]) {
  const result = await importSql(input).catch((error: unknown) => {
    if (!(error instanceof ImportError)) throw error;
  });
  if (!result) return;
  const diagram = parseDiagramFile(serializeDiagram(result.diagram));
  expect(diagram).toEqual(result.diagram);
  printDdl(compile(diagram).schema);
}

test('statements in any order', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...SCRIPTS),
      fc.array(fc.constantFrom(...STATEMENTS), { maxLength: 60, size: 'max' }),
      (script, more) => survives(script + more.join('\n')),
    ),
    RUNS,
  ));

test('scripts with words removed or swapped', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...SCRIPTS),
      fc.array(fc.tuple(fc.nat(), fc.option(fc.nat()))),
      (script, changes) => {
        const words = wordsOf(script);
        for (const [at, from] of changes)
          words[at % words.length] = from === null ? '' : words[from % words.length]!;
        return survives(words.join(' '));
      },
    ),
    RUNS,
  ));

test('files and archives with bytes changed or cut off', () => {
  const sql = Buffer.from(SCRIPTS[3]!);
  const files = [
    sql,
    gzipSync(sql, { mtime: 0 }),
    zipSync({ 'a.sql': sql }, { mtime: '2020-01-01' }),
    Buffer.from(SCRIPTS[3]!, 'utf16le'),
    Buffer.from(serializeDiagram(emptyDiagram('a'))),
  ];
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), fc.nat(255))),
      fc.option(fc.nat(), { freq: 2 }),
      (file, changes, cut) => {
        const bytes = Uint8Array.from(file);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        return survives(bytes.subarray(0, cut === null ? undefined : cut % bytes.length));
      },
    ),
    RUNS,
  );
});
