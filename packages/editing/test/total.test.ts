import { applyEdits, compile, diagramSchema, exportOrm, printDdl } from '@entiform/core';
import { brokenDiagrams, validDiagrams } from '@entiform/core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { followRenames } from '../src';

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 300);

test('any diagram gives diagnostics and output, never an exception', () => {
  let withErrors = 0;
  fc.assert(
    fc.property(brokenDiagrams(), (diagram) => {
      const { schema, diagnostics } = compile(diagram);
      if (diagnostics.some(({ severity }) => severity === 'error')) withErrors++;
      printDdl(schema);
      for (const orm of ['typeorm', 'mikroorm'] as const) {
        const paths = exportOrm(diagram, orm).map(({ path }) => path.toLowerCase());
        expect(new Set(paths).size).toBe(paths.length);
        expect(paths.filter((path) => /[/\\]|^\./.test(path))).toEqual([]);
      }
      const fixed = applyEdits(diagram, diagnostics.find(({ fix }) => fix)?.fix?.edits ?? []);
      expect(diagramSchema.safeParse(followRenames(diagram, fixed)).error).toBeUndefined();
    }),
    { seed, numRuns },
  );
  expect(withErrors).toBeGreaterThan(numRuns / 3);
});

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

test('an export changes nothing and gives the same bytes every time', () => {
  fc.assert(
    fc.property(validDiagrams(), fc.constantFrom('typeorm', 'mikroorm'), (diagram, orm) => {
      expect(exportOrm(frozen(diagram), orm)).toEqual(exportOrm(structuredClone(diagram), orm));
    }),
    { seed, numRuns: 30 },
  );
});
