import { beforeAll, expect, test } from 'vitest';
import { subjects as cases } from './cases';
import { subjects as commonJs } from './commonjs-subjects';
import { CONTROLS } from './controls';
import { isOlder, type Edition } from './harness/editions';
import type { Verdict } from './harness/prove';
import { runSuite } from './harness/run';
import { SPELLING_PARTS, spellingsName } from './random-sql/every-spelling';
import { randomName } from './random-subjects';
import { SCRIPTS } from './script-cases';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 12);
/** A pattern for the names of the cases to run, while working on one. */
const ONLY = process.env.CASES;
const TIMEOUT = 15 * 60_000;

export function proveOrm(edition: Edition): void {
  const { orm } = edition;
  const isWhole = !isOlder(edition) || process.env.OLDER === 'all';
  let verdicts: Verdict[];
  let folder: string;
  const failuresOf = (name: string) => verdicts.find((each) => each.name === name)?.failures;
  const isChosen = (name: string) => new RegExp(ONLY ?? '').test(name);

  beforeAll(async () => {
    ({ verdicts, folder } = await runSuite({
      ...edition,
      suite: new URL('all-subjects.ts', import.meta.url).href,
      args: [SEED, RUNS, isWhole],
      only: ONLY,
    }));
  }, TIMEOUT);

  const random = (['diagram', 'script'] as const).flatMap((kind) =>
    Array.from({ length: RUNS }, (_, at) => randomName(SEED, kind, at)),
  );
  test.each(
    [
      ...[...cases(), ...commonJs()].map(({ name }) => name),
      ...Object.keys(SCRIPTS),
      ...(isWhole ? [...random, ...SPELLING_PARTS.map(spellingsName)] : []),
    ].filter(isChosen),
  )('%s', (name) => {
    expect(
      failuresOf(name),
      `The generated files are in ${folder}/${verdicts.findIndex((each) => each.name === name)}`,
    ).toEqual([]);
  });

  for (const { name, failsWith } of CONTROLS.filter(
    ({ name, only = orm }) => only === orm && isChosen(name),
  )) {
    test(`the harness notices: ${name}`, () =>
      expect(failuresOf(name)).toContainEqual(expect.stringMatching(failsWith)));
  }
}
