import { compile, ddlStatements, map, printDdl, type Diagram } from '@entiform/core';
import { validDiagrams } from '@entiform/core/testing';
import { EXAMPLES } from '@entiform/editing/examples';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useScratchDatabase } from './scratch-database';
import { importSql, problemsOf } from './sql-input';
import { differences } from './support/describe-database';
import { exportedStatements } from './support/round-trip';

const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 40),
  endOnFailure: true,
};
const catalogOf = useScratchDatabase();

async function importsBack(diagram: Diagram) {
  const { schema } = map(diagram);
  const imported = await importSql(printDdl(schema));
  expect(problemsOf(imported)).toEqual([]);
  expect(compile(imported.diagram).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const original = await catalogOf(ddlStatements(schema).map(({ sql }) => sql));
  expect(differences(original, await catalogOf(exportedStatements(imported.diagram)))).toEqual([]);
}

test.each(EXAMPLES)('the DDL of the example $id imports back to the same catalog', (example) =>
  importsBack(example.build()),
);

test('the DDL of any valid diagram imports back to the same catalog', () =>
  fc.assert(fc.asyncProperty(validDiagrams(), importsBack), RUNS));
