import { rmSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { comparable } from './comparable';
import { folderOf, testCases, useDatabase } from './harness';
import { synchronize } from './synchronize';
import { TYPEORM_CASES } from './typeorm-cases';

testCases('typeorm', useDatabase(), TYPEORM_CASES, async ({ source, unjudged }, lines) => {
  if (unjudged) return;
  const folder = folderOf(source);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(comparable(lines)).toEqual(comparable((await synchronize(folder)).lines));
});
