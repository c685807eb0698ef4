import { compile, migrate, migrationPhases, printDdl, wantedBackfills } from '@entiform/core';
import { withClient } from '@entiform/postgres';
import { withTestDatabase } from '@entiform/postgres/testing';
import { expect, test } from 'vitest';
import { BACKFILL_CASES } from './cases/backfills';
import { scripts } from './cases/case';

const { before, after } = await scripts(
  `CREATE TYPE state AS ENUM ('a', 'b');
   CREATE TABLE item (id int PRIMARY KEY, nick text, size text, state state, old int)`,
  `CREATE TYPE state AS ENUM ('a');
   CREATE TABLE item (id int PRIMARY KEY, nick text NOT NULL, size int, state state, renamed int, x int NOT NULL, y int,
     twice int GENERATED ALWAYS AS (x * 2) STORED);
   CREATE TABLE team (id int PRIMARY KEY)`,
);
const renames = [{ from: 'item.old', to: 'item.renamed' }];

test('a hazard names the column whose backfill answers it, until that is given', () => {
  const wanted = wantedBackfills(migrate(before, after, { renames })).map(({ column }) => column);
  expect(wanted).toEqual(['item.nick', 'item.size', 'item.state', 'item.x']);
  const backfills = wanted.map((column) => ({ column, expression: 'id' }));
  expect(wantedBackfills(migrate(before, after, { renames, backfills }))).toEqual([]);
});

test.each([
  'a removed enum value that is stored as text',
  "a subclass's columns in a single table, for its rows only",
])('so does the check for %s', (name) => {
  const { before, after, backfills = [] } = BACKFILL_CASES[name];
  for (const online of [false, true]) {
    expect(wantedBackfills(migrate(before, after, { online }))).toMatchObject(
      backfills.map(({ column }) => ({ column })),
    );
    expect(wantedBackfills(migrate(before, after, { online, backfills }))).toEqual([]);
  }
});

test.each([
  [['item.z=1'], 'item.z: the new schema has no such column'],
  [['item.id=1'], 'item.id: it is not new, does not become required'],
  [['team.id=1'], 'team is new, and has no rows'],
  [['item.twice=1'], 'its values are generated'],
  [['item.x=1', 'item.x=2'], 'it is given twice'],
  [['item.x= '], 'this is empty'],
  [['item.x=1; DROP TABLE item'], '";" at character 2 is out of place'],
  [['item.x=1), y = (2'], '")" at character 2 is out of place'],
  [['item.x=1, 2'], '"," at character 2 is out of place'],
  [['item.x=abs(1'], 'a ")" is missing'],
  [["item.x='a"], 'at character 1 is never closed'],
  [['item.x=1 /* one'], 'at character 3 is never closed'],
  [['item.x=1 -- one'], 'the comment at its end'],
  [['item.nick=nobody'], 'item has no column nobody'],
  [['item.x=old'], 'old is called renamed by then'],
  [['item.x=y', 'item.y=x'], "each need the other's values"],
  [['item.x=twice'], 'it reads twice, which may get its values only afterwards'],
  [['item.size=y'], 'it reads y, which may get its values only afterwards'],
  [['item.size=(SELECT 1)'], 'no subquery in a change of type'],
  [['item.x=(SELECT min(id) FROM team)'], 'it reads team, which is created only afterwards'],
])('%j is refused', (options, message) => {
  const backfills = options.map((option) => {
    const [column = '', ...rest] = option.split('=');
    return { column, expression: rest.join('=') };
  });
  expect(() => migrate(before, after, { renames, backfills })).toThrow(message);
});

test('online, each batch commits, writes go on, and rows that come meanwhile are filled too', async () => {
  const pair = await scripts(
    'CREATE TABLE item (n int)',
    'CREATE TABLE item (n int, x int NOT NULL, y int NOT NULL)',
  );
  const backfills = [
    { column: 'item.x', expression: 'n + 1' },
    { column: 'item.y', expression: 'x + 1' },
  ];
  const { together, apart } = migrationPhases(migrate(pair.before, pair.after, { online: true, backfills }));
  await withTestDatabase(async (client, url) => {
    await client.query(
      `${printDdl(compile(pair.before).schema)} INSERT INTO item SELECT generate_series(1, 50000)`,
    );
    await client.query(together.map(({ sql }) => sql).join(';'));
    const [batches, ...rest] = apart;
    await client.query(batches!.sql);
    const { rows } = await client.query(
      'SELECT count(x)::int AS filled, count(DISTINCT xmin::text)::int AS commits FROM item',
    );
    expect(rows).toEqual([{ filled: 50000, commits: 3 }]);
    await withClient(url, (other) => other.query('INSERT INTO item (n) VALUES (0)'));
    for (const { sql } of rest) await client.query(sql);
    expect((await client.query('SELECT FROM item WHERE y = n + 2')).rowCount).toBe(50001);
  });
});
