import { createTestDatabase } from '@entiform/postgres/testing';
import { connect } from '@entiform/postgres';
import { afterAll, describe, expect, test } from 'vitest';
import { applyEdits, compile, printDdl, type Diagram } from '../../src';
import { CLEAN, ERRORS, WARNINGS } from './cases';

const client = await connect((await createTestDatabase()).url);
afterAll(() => client.end());

async function refusal(diagram: Diagram): Promise<string | undefined> {
  await client.query('BEGIN');
  const message = await client.query(printDdl(compile(diagram).schema)).then(
    () => undefined,
    (error) => error.message,
  );
  await client.query('ROLLBACK');
  return message;
}

describe.each([
  ['error', ERRORS],
  ['warning', WARNINGS],
])('%s', (severity, cases) => {
  test.each(Object.entries(cases))(
    '%s',
    async (_, { code, element, says, diagram, hasFix = false, refused }) => {
      const { diagnostics } = compile(diagram);
      const found = diagnostics.filter((each) => each.code === code && each.element === element);
      expect(found, JSON.stringify(diagnostics)).toMatchObject([
        { severity, message: expect.stringContaining(says) },
      ]);
      if (refused) expect(await refusal(diagram)).toBeDefined();
      if (severity === 'warning') expect(await refusal(diagram)).toBeUndefined();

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
