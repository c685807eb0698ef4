import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { nodeFor } from './harness/node';

const root = mkdtempSync(join(tmpdir(), 'entiform-nodes-'));
afterAll(() => rmSync(root, { recursive: true }));

/** A program that says that it is this version of Node. */
function node(version: string, folder = version): string {
  const path = join(root, folder, 'node');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\necho v${version}\n`, { mode: 0o755 });
  return path;
}
const pathOf = (...nodes: string[]) => nodes.map(dirname).join(delimiter);
const [old, early, fit, later] = ['20.19.0', '22.16.0', '22.17.0', '24.1.0'].map((each) => node(each));

test('the running Node is kept where it will do', () => {
  expect(nodeFor('typeorm', old, { PATH: pathOf(fit) })).toBe(old);
  expect(nodeFor('mikroorm', later, { PATH: pathOf(fit) })).toBe(later);
});

test('an installed Node that MikroORM allows comes before the copy from npm', () => {
  expect(nodeFor('mikroorm', old, { PATH: pathOf(old, early, fit, later) })).toBe(fit);
  expect(nodeFor('mikroorm', old, { PATH: pathOf(old, later) })).toBe(later);
  const kept = node('22.20.0', 'nvm/versions/node/v22.20.0/bin');
  expect(nodeFor('mikroorm', old, { PATH: pathOf(old), NVM_DIR: join(root, 'nvm') })).toBe(kept);
});

test('the copy from npm serves where none is installed', () => {
  expect(nodeFor('mikroorm', old, { PATH: pathOf(old, early) })).toContain('node_modules');
});
