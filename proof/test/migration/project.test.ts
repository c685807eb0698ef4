import { execFile } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { applyEdits, compile, exportOrm, printDdl, TARGETS, type Diagram } from '@entiform/core';
import { diagram, entity, field, id, index, relation } from '@entiform/core/builder';
import { withTestDatabase } from '@entiform/postgres/testing';
import { NextMigration } from '@entiform/project';
import { afterAll, expect, test } from 'vitest';
import { catalogLines } from '../harness/catalog';
import { compileAll } from '../harness/compile';
import { aimedAt, EDITIONS, folderFor } from '../harness/editions';
import { nodeFor } from '../harness/node';

const before = diagram('Pets', [entity('Pet', [id(), field('name', 'text')])]);
const grown = diagram('Pets', [
  entity('Pet', [id(), field('name', 'text'), relation('owner', 'manyToOne', 'Owner')], {
    indexes: [index(['name'])],
  }),
  entity('Owner', [id()]),
]);
const after = applyEdits(grown, [
  { op: 'update', id: grown.entities[0].members[1].id, patch: { name: 'nickName' } },
]);

const projects = await Promise.all(
  EDITIONS.map(async (edition) => {
    const root = folderFor(edition);
    const dependencies = { [TARGETS[edition.orm].packages[0]]: edition.major };
    writeFileSync(join(root, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
    const [first, second] = [before, after].map((each) => aimedAt(each, edition));
    // Both are written within a second, and named against their order.
    for (const [design, name] of [
      [first, 'start'],
      [second, 'add owners'],
    ] as [Diagram, string][]) {
      const next = await NextMigration.of({ root, diagram: join(root, 'pets.entiform.json') }, design);
      await next.write(await next.files(next.up({}), next.down({}), name));
    }
    return { ...edition, root, folder: join(root, 'migrations'), first, second };
  }),
);
afterAll(() => {
  for (const { root } of projects) rmSync(root, { recursive: true });
});
const compiled = compileAll(
  new Map(
    projects.flatMap(({ orm, root, folder, second }) => [
      [root, exportOrm(second, orm)],
      [
        folder,
        readdirSync(folder).map((path) => ({ path, content: readFileSync(join(folder, path), 'utf8') })),
      ],
    ]),
  ),
);

test.each(projects)(
  "$orm $major runs a project's folder up, finds no drift, and runs the last one down",
  ({ orm, root, folder, first }) =>
    withTestDatabase(async (client, url) => {
      expect([root, folder].flatMap((each) => compiled.get(each)!.errors)).toEqual([]);
      copyFileSync(join(import.meta.dirname, 'run-folder.js'), join(root, 'run-folder.js'));
      const args = [join(root, 'run-folder.js'), orm, join(root, 'plain'), join(folder, 'plain'), url];
      const pending = JSON.parse((await promisify(execFile)(nodeFor(orm), args)).stdout);
      expect(pending.up).toEqual([]);
      expect(pending.down.join()).toMatch(/create table "owner"/i);

      const lines = async () =>
        (await catalogLines(client)).filter((line) => !/migrations|^PK_/.test(line)).sort();
      const migrated = await lines();
      await client.query(`DROP TABLE pet; ${printDdl(compile(first).schema)}`);
      expect(migrated).toEqual(await lines());
    }),
);
