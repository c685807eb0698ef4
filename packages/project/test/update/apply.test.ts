import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { applyUpdate, type FileUpdate } from '../../src/update';

let folder: string;
const contents = () =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((path) =>
      statSync(join(folder, path)).isFile() ? `${path} ${readFileSync(join(folder, path), 'utf8')}` : path,
    );

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'entiform-apply-'));
  for (const name of ['a.ts', 'b.ts']) writeFileSync(join(folder, name), 'old');
  return () => rmSync(folder, { recursive: true });
});

const CHANGES: FileUpdate[] = [
  { path: 'a.ts', before: 'old', after: 'new' },
  { path: 'b.ts', before: 'old' },
  { path: 'c/d/e.ts', after: 'new' },
];

test('files are changed, removed and made, and keep their modes', async () => {
  chmodSync(join(folder, 'a.ts'), 0o750);
  await applyUpdate({ changes: CHANGES }, folder);
  expect(contents()).toEqual(['a.ts new', 'c', 'c/d', 'c/d/e.ts new']);
  expect(statSync(join(folder, 'a.ts')).mode & 0o777).toBe(0o750);
});

test.each<[string, FileUpdate, string]>([
  ['a file has changed since the plan', { path: 'a.ts', before: 'older', after: 'new' }, 'has changed since'],
  ['a path leads out of the folder', { path: '../out.ts', after: 'new' }, 'leads out of the folder'],
  ['a new text cannot be put on the disk', { path: `${'x'.repeat(250)}.ts`, after: 'new' }, 'ENAMETOOLONG'],
  ['the last file cannot take its place', { path: 'c/d', after: 'new' }, 'EISDIR'],
])('when %s, every file stays as it was', async (_, last, message) => {
  await expect(applyUpdate({ changes: [...CHANGES, last] }, folder)).rejects.toThrow(message);
  expect(contents()).toEqual(['a.ts old', 'b.ts old']);
});
