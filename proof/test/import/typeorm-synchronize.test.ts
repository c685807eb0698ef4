import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { testCases, useDatabase } from './harness';
import { comparable, synchronize } from './synchronize';
import { TYPEORM_CASES } from './typeorm-cases';

testCases('typeorm', useDatabase(), TYPEORM_CASES, async ({ source, unjudged }, lines) => {
  if (unjudged) return;
  const folder = mkdtempSync(join(tmpdir(), 'entiform-entities-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(typeof source === 'string' ? { 'pasted.ts': source } : source))
    writeFileSync(join(folder, name), text);
  expect(comparable(lines)).toEqual(comparable((await synchronize(folder)).lines));
});
