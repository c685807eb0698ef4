import { exportOrm } from '@entiform/core';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { subjects } from './cases';
import { aimedAt, EDITIONS } from './harness/editions';

test.each(EDITIONS)('Prettier would change nothing in the files for $orm $major', async (edition) => {
  const files = subjects().flatMap(({ diagram }) =>
    exportOrm(aimedAt(diagram, edition), edition.orm).filter(({ path }) => path.endsWith('.ts')),
  );
  for (const content of new Set(files.map((file) => file.content))) {
    expect
      .soft(content)
      .toBe(await format(content, { parser: 'typescript', singleQuote: true, printWidth: 100 }));
  }
});
