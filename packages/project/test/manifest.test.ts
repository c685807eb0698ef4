import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { emptyDiagram } from '@entiform/core';
import { expect, onTestFinished, test } from 'vitest';
import { InputError, readManifest, withProjectSettings } from '../src';

function project(files: Record<string, unknown>): string {
  const root = mkdtempSync(join(tmpdir(), 'entiform-manifest-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return root;
}

test.each([
  ['typeorm', '^0.3.20', { typeorm: '0.3' }],
  ['typeorm', '0.3.x', { typeorm: '0.3' }],
  ['typeorm', '~0.2.45', { typeorm: '0.3' }],
  ['typeorm', '1.0.0-beta.2', { typeorm: '1' }],
  ['typeorm', '^12', { typeorm: '1' }],
  ['typeorm', 'npm:@scope/fork@0.3.20-4', { typeorm: '0.3' }],
  ['@mikro-orm/core', '^6.4.0', { mikroorm: '6' }],
  ['@mikro-orm/postgresql', '7', { mikroorm: '7' }],
  ['typeorm', 'latest', {}],
])('%s at %s', async (name, range, ormVersions) => {
  const root = project({ 'package.json': { devDependencies: { [name]: range } } });
  expect((await readManifest(join(root, 'src/not/yet')))?.ormVersions).toEqual(ormVersions);
});

test.each([
  'catalog:',
  'workspace:*',
  'latest',
  '*',
  '>=0.2',
  '^1.0.0 || ^0.3.0',
  'github:typeorm/typeorm#1',
])('for the range %s, the installed version counts', async (typeorm) => {
  const root = project({
    'node_modules/typeorm/package.json': { version: '0.3.27' },
    'apps/api/package.json': { dependencies: { typeorm } },
  });
  expect((await readManifest(join(root, 'apps/api')))?.ormVersions).toEqual({ typeorm: '0.3' });
});

test('the nearest package gives the module style, and the nearest with an ORM gives that', async () => {
  const root = project({
    'package.json': '{ broken, and not needed',
    'repo/package.json': { type: 'module', dependencies: { '@mikro-orm/core': '^6.0.0' } },
    'repo/api/package.json': '\uFEFF{ "dependencies": null }',
  });
  expect(await readManifest(join(root, 'repo/api/src'))).toEqual({
    path: join(root, 'repo/api/package.json'),
    modules: 'commonjs',
    orms: ['mikroorm'],
    ormVersions: { mikroorm: '6' },
  });
  expect((await readManifest(join(root, 'repo/tools')))?.modules).toBe('esm');
});

test.each([
  ['{\n  "type": "module",\n}', /package\.json:3:1: The file is not valid JSON/],
  ['{\n<<<<<<< HEAD\n}', /package\.json:2:1: The file has an unresolved merge conflict/],
  ['[]', /package\.json: The file must hold a JSON object/],
])('a broken package.json is named: %j', async (text, message) => {
  const reading = readManifest(project({ 'package.json': text }));
  await expect(reading).rejects.toThrow(message);
  await expect(reading).rejects.toBeInstanceOf(InputError);
});

test('the project fills only what the diagram leaves open', async () => {
  const root = project({ 'package.json': { dependencies: { typeorm: '^0.3.0', '@mikro-orm/core': '^6' } } });
  const blank = emptyDiagram('d');
  const stated = { ...blank.settings, modules: 'esm', ormVersions: { typeorm: '1' } } as const;
  expect((await withProjectSettings(blank, root)).settings).toMatchObject({
    modules: 'commonjs',
    ormVersions: { typeorm: '0.3', mikroorm: '6' },
  });
  expect((await withProjectSettings({ ...blank, settings: stated }, root)).settings).toEqual({
    ...stated,
    ormVersions: { typeorm: '1', mikroorm: '6' },
  });
  expect(await withProjectSettings(blank, project({}))).toBe(blank);
});
