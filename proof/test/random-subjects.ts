import { fromChoices, validDiagrams } from '@entiform/core/testing';
import fc from 'fast-check';
import { fromScript } from './harness/script-subject';
import type { Subject } from './harness/subject';
import { everySpelling, SPELLING_PARTS } from './random-sql/every-spelling';
import { randomSchema } from './random-sql/random-schema';

export const randomName = (seed: number, kind: 'diagram' | 'script', at: number) =>
  `seed ${seed}, ${kind} ${at}`;

export async function subjects(seed: number, count: number): Promise<Subject[]> {
  const sample = <T>(source: fc.Arbitrary<T>) => fc.sample(source, { seed, numRuns: count });
  const all: Subject[] = sample(validDiagrams()).map((diagram, at) => ({
    name: randomName(seed, 'diagram', at),
    diagram,
    withoutRows: true,
  }));
  for (const [at, sql] of sample(fromChoices(randomSchema)).entries())
    all.push({
      ...(await fromScript(sql)),
      name: randomName(seed, 'script', at),
      withoutRows: true,
      brief: true,
    });
  for (const part of SPELLING_PARTS) all.push(await everySpelling(part));
  return all;
}
