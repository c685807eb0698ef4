import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { inAnyColumnOrder } from '../harness/catalog';
import { testCases, useDatabase } from './harness';
import { synchronize } from './synchronize';
import { TYPEORM_CASES } from './typeorm-cases';

// TypeORM puts join columns and embedded ones last, and a diagram keeps the order of the properties.
testCases('typeorm', useDatabase(), TYPEORM_CASES, async ({ source, unjudged }, lines) => {
  if (unjudged) return;
  const folder = mkdtempSync(join(tmpdir(), 'entiform-entities-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(typeof source === 'string' ? { 'pasted.ts': source } : source))
    writeFileSync(join(folder, name), text);
  expect(inAnyColumnOrder(lines)).toEqual(inAnyColumnOrder((await synchronize(folder)).lines));
});
