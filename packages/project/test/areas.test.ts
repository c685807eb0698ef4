import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseDiagramFile } from '@entiform/core';
import { expect, onTestFinished, test } from 'vitest';
import { followClasses, setUpProject } from '../src';

test('a large project starts with its folders as areas, and keeps them when its classes are read again', async () => {
  const root = mkdtempSync(join(tmpdir(), 'entiform-areas-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const write = (folder: string, count: number): void => {
    const classes = Array.from(
      { length: count },
      (_, at) => `@Entity() export class ${folder}${at} { @PrimaryColumn() id!: number; }`,
    );
    mkdirSync(join(root, 'src', folder), { recursive: true });
    writeFileSync(
      join(root, 'src', folder, 'entities.ts'),
      ["import { Entity, PrimaryColumn } from 'typeorm';", ...classes].join('\n'),
    );
  };
  writeFileSync(join(root, 'package.json'), '{ "name": "campus" }');
  write('Billing', 17);
  write('Teaching', 16);
  const { project } = await setUpProject(root);
  const sizes = () =>
    parseDiagramFile(readFileSync(project.diagram, 'utf8')).areas?.map(({ name, layout }) => [
      name,
      Object.keys(layout).length,
    ]);
  expect(sizes()).toEqual([
    ['Billing', 17],
    ['Teaching', 16],
  ]);
  write('Teaching', 15);
  await (await followClasses(project, undefined)).save();
  expect(sizes()).toEqual([
    ['Billing', 17],
    ['Teaching', 15],
  ]);
});
