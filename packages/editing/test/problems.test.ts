import { compile, diagramSchema, map, printDdl } from '@entiform/core';
import { Choices } from '@entiform/core/testing';
import { refusal } from '@entiform/core/testing/refusal';
import { expect, test } from 'vitest';
import { firstDiagram, operate } from './support/editor-operations';

const [FIRST, LAST] = (process.env.ENTIFORM_SEEDS ?? '1-8').split('-').map(Number);
const SEEDS = Array.from({ length: LAST - FIRST + 1 }, (_, at) => FIRST + at);
const STEPS = 40;

// An operation that ends in an error or an outside object is undone, as a person would, so every step is judged.
test.each(SEEDS)('Problems and PostgreSQL agree after each editor operation, seed %i', async (seed) => {
  const choose = new Choices(Math.imul(seed, 2654435761));
  let current = firstDiagram();
  let built = 0;
  for (let step = 0; step < STEPS; step++) {
    const { name, diagram } = operate(current, choose);
    const { schema, diagnostics } = compile(diagramSchema.parse(diagram));
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const ddl = printDdl(schema);
    if (errors.length > 0) {
      // What `map` reports, it leaves out of the DDL; `lint.test.ts` has those judged.
      const isWhole =
        [
          ...map(diagram).diagnostics.filter(({ severity }) => severity === 'error'),
          ...errors.filter(({ code }) => code === 'conflicting-values'),
        ].length === 0;
      if (isWhole) expect(await refusal(ddl), `${name}: ${errors[0].message}\n${ddl}`).toBeDefined();
    } else if (!diagnostics.some(({ code }) => code.startsWith('outside-'))) {
      const refused = await refusal(ddl);
      expect(refused, `${name}: ${refused}\n${ddl}`).toBeUndefined();
      current = diagram;
      built++;
    }
  }
  expect(built).toBeGreaterThan(STEPS / 4);
});
