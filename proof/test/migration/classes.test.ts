import { execFile } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { compile, migrate, printDdl, printMigration, printMigrationClass } from '@entiform/core';
import { check, diagram, entity, field, id, index, literal } from '@entiform/core/builder';
import { withTestDatabase } from '@entiform/postgres/testing';
import { afterAll, expect, test } from 'vitest';
import { catalogLines } from '../harness/catalog';
import { compileAll } from '../harness/compile';
import { EDITIONS, folderFor } from '../harness/editions';
import { nodeFor } from '../harness/node';

const ODD = "`${x}` \\ ? $1 :name '*/\n--";
const before = diagram('Pets', [
  entity('Pet', [id(), field('name', 'text')]),
  entity('Cat', [field('lives', 'integer')], { extends: 'Pet' }),
  entity('Toy', [id(), field('size', 'integer')]),
]);
const after = diagram('Pets', [
  { ...before.entities[0], inheritance: 'joined' },
  before.entities[1],
  entity(
    'Toy',
    [
      id(),
      field('size', 'integer'),
      field('label', 'text'),
      field('note', 'text', {
        default: literal(ODD),
        description: ODD,
        name: 'odd\nname',
        column: 'odd\nname',
      }),
    ],
    { constraints: [check('size > 0')], indexes: [index(['size'])] },
  ),
]);
const ROWS =
  "INSERT INTO pet (name, dtype, lives) VALUES ('Tom', 'Cat', 9); INSERT INTO toy (size) VALUES (1)";

const backfills = [{ column: 'toy.label', expression: `size || $$${ODD}$$` }];

const forms = EDITIONS.flatMap((edition) =>
  [false, true].map((online) => ({ ...edition, online, folder: folderFor(edition) })),
);
afterAll(() => {
  for (const { folder } of forms) rmSync(folder, { recursive: true });
});
const compiled = compileAll(
  new Map(
    forms.map(({ orm, major, online, folder }) => {
      const [up, down] = [migrate(before, after, { online, backfills }), migrate(after, before, { online })];
      return [
        folder,
        [
          printMigrationClass(up, down, {
            orm,
            ormVersions: { [orm]: major },
            name: '2 ways: join pets',
            date: new Date('2026-01-02T03:04:05Z'),
          }),
        ],
      ];
    }),
  ),
);
const linesOf = (built: typeof before) =>
  withTestDatabase(async (client) => {
    await client.query(printDdl(compile(built).schema));
    return (await catalogLines(client)).sort();
  });
const [oldLines, newLines] = [await linesOf(before), await linesOf(after)];

test.each(forms)('$orm $major runs the class up and down (online: $online)', ({ orm, online, folder }) =>
  withTestDatabase(async (client, url) => {
    const { errors, modules } = compiled.get(folder)!;
    expect(errors).toEqual([]);
    await client.query(printDdl(compile(before).schema) + ROWS);
    // From there, it imports the same major as the class does.
    copyFileSync(join(import.meta.dirname, 'run-class.js'), join(folder, 'run-class.js'));
    const run = (way: string) =>
      promisify(execFile)(nodeFor(orm), [
        join(folder, 'run-class.js'),
        orm,
        join(folder, 'plain', modules[0]),
        url,
        way,
        String(online),
      ]);
    const lines = async () =>
      (await catalogLines(client)).filter((line) => !/migrations|^PK_/.test(line)).sort();

    await run('up');
    expect(await lines()).toEqual(newLines);
    expect((await client.query('SELECT lives, "odd\nname" AS note, label FROM cat, toy')).rows).toEqual([
      { lives: 9, note: ODD, label: `1${ODD}` },
    ]);
    await run('down');
    expect(await lines()).toEqual(oldLines);
    expect((await client.query('SELECT name, lives FROM pet')).rows).toEqual([{ name: 'Tom', lives: 9 }]);
  }),
);

test('the script is all or nothing, and names in its comments stay comments', () =>
  withTestDatabase(async (client) => {
    await client.query(`${printDdl(compile(before).schema)} ${ROWS}; UPDATE toy SET size = 0`);
    const script = printMigration(migrate(before, after, { backfills }));
    expect(script).toContain('-- May fail on existing rows: Fails if rows of toy break toy_size_check.\n');
    await expect(client.query(script)).rejects.toThrow('toy_size_check');
    await client.query('ROLLBACK');
    expect((await catalogLines(client)).sort()).toEqual(oldLines);

    await client.query(`UPDATE toy SET size = 1; ${script}`);
    await client.query(printMigration(migrate(after, before)));
    expect((await catalogLines(client)).sort()).toEqual(oldLines);
  }));
