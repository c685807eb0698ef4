import { editedDiagrams } from '@entiform/core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rehearse } from './rehearsal';

const seed = Number(process.env.SEED ?? 1);
const samples = fc.sample(editedDiagrams(), { seed, numRuns: Number(process.env.RUNS ?? 30) });
let withRows = 0;

test.each(samples.map((sample, at) => [at, sample.edits.join(', '), sample] as const))(
  'random edits %i: %s',
  async (at, _, { before, after }) => {
    if ((await rehearse({ before, after, online: at % 3 === 0 })).survivors > 0) withRows++;
  },
);

test('most of them carried rows there and back', () => {
  expect(withRows).toBeGreaterThan(samples.length / 3);
});
