import { exportOrm, TARGET_IDS } from '@entiform/core';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { subjects } from './cases';

test.each(TARGET_IDS)('Prettier would change nothing in the %s files', async (orm) => {
  const files = subjects().flatMap(({ diagram }) =>
    exportOrm(diagram, orm).filter(({ path }) => path.endsWith('.ts')),
  );
  for (const content of new Set(files.map((file) => file.content))) {
    expect
      .soft(content)
      .toBe(await format(content, { parser: 'typescript', singleQuote: true, printWidth: 100 }));
  }
});
