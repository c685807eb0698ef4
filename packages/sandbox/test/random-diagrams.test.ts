import { validDiagrams } from '@entiform/core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filled } from './harness';

const runs = Number(process.env.FILL_RUNS ?? 12);

test('random valid diagrams fill, as far as their keys allow', { timeout: runs * 20_000 }, async () => {
  const problems = [];
  for (const [at, diagram] of fc.sample(validDiagrams(), { seed: 6, numRuns: runs }).entries()) {
    const { remarks } = await filled(diagram, { rows: 40 });
    problems.push(
      ...remarks.filter(({ problem }) => problem).map(({ table, message }) => `${at} ${table}: ${message}`),
    );
  }
  expect(problems).toEqual([]);
});
