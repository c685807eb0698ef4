import { readdir, readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { applyEdits, compile, printDdl } from '../../src';
import { refusal } from '../support/refusal';
import { CLEAN, ERRORS, WARNINGS } from './cases';

describe.each([
  ['error', ERRORS],
  ['warning', WARNINGS],
])('%s', (severity, cases) => {
  test.each(Object.entries(cases))(
    '%s',
    async (_, { code, element, says, diagram, hasFix = false, meaning, breaksClasses, outside }) => {
      const { diagnostics } = compile(diagram);
      const found = diagnostics.filter((each) => each.code === code && each.element === element);
      expect(found, JSON.stringify(diagnostics)).toMatchObject([
        { severity, message: expect.stringContaining(says) },
      ]);
      expect(found[0].breaksClasses).toBe(breaksClasses);
      const isRefused = (severity === 'error' && !meaning) || outside === true;
      expect((await refusal(diagram)) !== undefined).toBe(isRefused);
      if (meaning) expect(await refusal(printDdl(compile(diagram).schema) + meaning)).toBeDefined();

      const { fix } = found[0];
      expect(fix !== undefined).toBe(hasFix);
      if (!fix) return;
      const fixed = applyEdits(diagram, fix.edits);
      expect(
        compile(fixed).diagnostics.filter((each) => each.code === code || each.severity === 'error'),
      ).toEqual([]);
      expect(await refusal(fixed)).toBeUndefined();
    },
  );
});

test.each(Object.entries(CLEAN))('says nothing of %s', (_, diagram) => {
  expect(compile(diagram).diagnostics).toEqual([]);
});

test('every code has a case, and so has been put to PostgreSQL', async () => {
  const codes = new Set<string>();
  for (const folder of ['lint', 'mapping'].map((name) => new URL(`../../src/${name}/`, import.meta.url))) {
    for (const file of (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('.ts')))
      for (const [, code] of (await readFile(new URL(file, folder), 'utf8')).matchAll(
        /'([a-z]+(?:-[a-z]+)+)'/g,
      ))
        codes.add(code);
  }
  for (const { code } of [...Object.values(ERRORS), ...Object.values(WARNINGS)]) codes.delete(code);
  expect([...codes].filter((text) => text !== 'uuid-ossp')).toEqual([]);
});
