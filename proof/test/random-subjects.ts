import { validDiagrams } from '@entiform/core/testing';
import fc from 'fast-check';
import type { Subject } from './harness/subject';

export function subjects(seed: number, count: number): Subject[] {
  return fc
    .sample(validDiagrams(), { seed, numRuns: count })
    .map((diagram, at) => ({ name: `seed ${seed}, diagram ${at}`, diagram, withoutRows: true }));
}
