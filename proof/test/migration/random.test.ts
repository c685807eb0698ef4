import { compile, dataLosses, migrate, printDdl } from '@entiform/core';
import { validDiagrams } from '@entiform/core/testing';
import { editedDiagrams } from '@entiform/editing/testing';
import { importFiles } from '@entiform/import';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rehearse } from './rehearsal';

const seed = Number(process.env.SEED ?? 1);
const samples = fc.sample(editedDiagrams(), { seed, numRuns: Number(process.env.RUNS ?? 30) });
let withRows = 0;

test.each(samples.map((sample, at) => [at, sample.edits.join(', '), sample] as const))(
  'random edits %i: %s',
  async (at, _, { before, after }) => {
    if ((await rehearse({ before, after, online: at % 3 === 0, secondDiff: true })).survivors > 0) withRows++;
  },
);

test('most of them carried rows there and back', () => {
  expect(withRows).toBeGreaterThan(samples.length / 3);
});

test.each(
  fc.sample(validDiagrams(), { seed, numRuns: samples.length }).map((sample, at) => [at, sample] as const),
)(
  'diagram %i and its imported DDL, which knows no classes, are a migration apart that moves and loses no row',
  async (_, drawn) => {
    const bytes = Buffer.from(printDdl(compile(drawn).schema));
    const { diagram: imported } = await importFiles([{ path: 'schema.sql', bytes }]);
    for (const migration of [migrate(drawn, imported), migrate(imported, drawn)]) {
      expect(dataLosses(migration)).toEqual([]);
      expect(migration.steps.filter(({ sql }) => /^(?:CREATE|DROP) TABLE|^DELETE/.test(sql))).toEqual([]);
    }
  },
);
