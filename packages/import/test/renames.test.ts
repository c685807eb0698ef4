import {
  applyEdits,
  compile,
  locate,
  map,
  migrate,
  printMigration,
  type Diagram,
  type Edit,
} from '@entiform/core';
import { followRenames } from '@entiform/editing';
import { withTestDatabase } from '@entiform/postgres/testing';
import { expect, it } from 'vitest';
import { renamesInSql } from '../src/renames';
import { importSql } from './sql-input';
import { exportedStatements } from './support/round-trip';

const TABLES = `
CREATE TYPE mood AS ENUM ('glad', 'sad');
CREATE TABLE team (team_id int PRIMARY KEY, name text);
CREATE TABLE player (id int PRIMARY KEY, name text, team_id int, mood mood, words tsvector);
CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';`;

/** Gives tables, `table.column`s, enums and `enum.value`s new names; a table's may have a schema. */
function renamed(diagram: Diagram, names: Record<string, string>) {
  const { tables, views, enums } = map(diagram).schema;
  const edits = Object.entries(names).map(([from, to]): Edit => {
    const [holder, part] = from.split('.');
    const relation = [...tables, ...views].find(({ name }) => name === holder);
    const type = enums.find(({ name }) => name === holder);
    const id =
      (part
        ? (relation?.columns.find(({ name }) => name === part) ??
          type?.values.find(({ label }) => label === part))
        : (relation ?? type)
      )?.origin ?? '';
    const [name, schema] = to.split('.').reverse();
    const patches = { entities: { table: name, schema }, members: { column: to }, values: { label: to } };
    return { op: 'update', id, patch: patches[locate(diagram, id)?.list as 'members'] ?? { name: to } };
  });
  return followRenames(diagram, applyEdits(diagram, edits));
}

async function followed(sql: string, names: Record<string, string>) {
  const { diagram: imported } = await importSql({ 'a.sql': `${TABLES}\n${sql}` });
  // As if written by hand.
  const before = {
    ...imported,
    rawStatements: imported.rawStatements.map((each) =>
      sql.includes('-- drawn') ? { ...each, mentions: undefined } : each,
    ),
  };
  const edited = renamed(before, names);
  const after = applyEdits(edited, await renamesInSql(before, edited));
  const { views, rawStatements } = map(after).schema;
  const texts = [...views, ...rawStatements]
    .map(({ sql }) => sql)
    .filter((text) => !/^SET |pass\(\) RET/.test(text));
  const stale = compile(after).diagnostics.filter(({ code }) => code === 'stale-raw-statement');
  return { before, after, texts, stale: stale.map(({ message }) => message.replace(/.*" /, '')) };
}

it.each<[string, string, Record<string, string>, string[]]>([
  [
    'a view keeps its columns, and the like-named column of another table stays',
    "CREATE VIEW v AS SELECT p.name, t.name AS team -- name\nFROM player p, team t WHERE p.name <> 'name'",
    { 'player.name': 'nick' },
    ["SELECT p.nick AS name, t.name AS team -- name\nFROM player p, team t WHERE p.nick <> 'name'"],
  ],
  [
    'a table, where no alias or common table hides it',
    'CREATE VIEW v AS SELECT player.id FROM player WHERE EXISTS (WITH player AS (SELECT 1) SELECT FROM player)',
    { player: 'club.Order' },
    ['SELECT "Order".id FROM club."Order" WHERE EXISTS (WITH player AS (SELECT 1) SELECT FROM player)'],
  ],
  [
    'two names that swap',
    'CREATE MATERIALIZED VIEW v AS SELECT name FROM team WHERE team_id > 0',
    { 'team.name': 'team_id', 'team.team_id': 'name' },
    ['SELECT team_id AS name FROM team WHERE name > 0'],
  ],
  [
    'a star',
    'CREATE VIEW v AS SELECT * FROM team',
    { 'team.name': 'title' },
    ['SELECT team.team_id, team.title AS name FROM team'],
  ],
  [
    'a name that becomes ambiguous',
    'CREATE VIEW v AS SELECT id FROM player, team',
    { 'team.team_id': 'id' },
    ['SELECT player.id FROM player, team'],
  ],
  [
    'a column that USING or NATURAL joins by',
    `CREATE VIEW v AS SELECT team_id, p.id FROM player AS p JOIN team USING (team_id);
     CREATE VIEW w AS SELECT * FROM player NATURAL JOIN team`,
    { 'player.team_id': 'side', 'team.team_id': 'id' },
    [
      'SELECT team_id, p.id FROM player AS p (id, name, team_id) JOIN team team (team_id) USING (team_id)',
      expect.stringContaining('FROM player player (id, name, team_id) NATURAL JOIN team team (team_id)'),
    ],
  ],
  [
    'a view that another reads, an enum and its value',
    "CREATE VIEW v AS SELECT id FROM player WHERE mood = 'sad'; CREATE VIEW w AS SELECT 'sad'::mood FROM v",
    { v: 'glum', 'mood.sad': 'low' },
    ["SELECT id FROM player WHERE mood = 'low'", "SELECT 'low'::mood FROM glum"],
  ],
  [
    'a policy',
    "CREATE POLICY own ON player USING (name = current_user AND team_id IN (SELECT team_id FROM team WHERE name > ''))",
    { player: 'member', 'player.name': 'login' },
    [
      "CREATE POLICY own ON member\n  USING (login = current_user AND team_id IN (SELECT team_id FROM team WHERE name > ''))",
    ],
  ],
  [
    'a trigger',
    'CREATE TRIGGER t BEFORE UPDATE OF name ON player FOR EACH ROW WHEN (old.name <> new.name) EXECUTE FUNCTION pass()',
    { player: 'member', 'player.name': 'nick' },
    [
      'CREATE TRIGGER t BEFORE UPDATE OF nick ON member FOR EACH ROW WHEN (old.nick <> new.nick) EXECUTE FUNCTION pass()',
    ],
  ],
])('%s', async (_, sql, names, expected) => {
  const { before, after, texts, stale } = await followed(sql, names);
  expect({ texts, stale }).toEqual({ texts: expected, stale: [] });
  const built = (...scripts: string[]) =>
    withTestDatabase(async (client) => {
      for (const script of scripts) await client.query(script);
      const { rows } = await client.query(`
        SELECT pg_get_viewdef(oid) FROM pg_class WHERE relkind IN ('v', 'm') AND oid > 16384
        UNION SELECT pg_get_triggerdef(oid) FROM pg_trigger UNION SELECT qual FROM pg_policies ORDER BY 1`);
      return rows;
    });
  expect(await built(...exportedStatements(before), printMigration(migrate(before, after)))).toEqual(
    await built(...exportedStatements(after)),
  );
});

it.each(['', '-- drawn'])(
  "a function's body and a trigger's arguments are left, and listed %s",
  async (origin) => {
    const sql = [
      "CREATE FUNCTION best(p player) RETURNS text LANGUAGE sql AS 'SELECT max(name) FROM player'",
      "CREATE FUNCTION other() RETURNS text LANGUAGE sql AS 'SELECT max(name) FROM team'",
      "CREATE TRIGGER t BEFORE INSERT ON player FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.simple', name)",
    ];
    const { texts, stale } = await followed(`${sql.join(';')} ${origin}`, {
      player: 'member',
      'player.name': 'nick',
    });
    expect(texts.toSorted()).toEqual(sql.map((text) => text.replace(/(p|ON) player/, '$1 member')));
    expect(stale.toSorted()).toEqual([
      'mentions name, which is now called nick.',
      'mentions name, which is now called nick.',
      'mentions player, which is now called member.',
    ]);
  },
);

it('leaves alone what names nothing renamed, or does not parse', async () => {
  const { diagram } = await importSql({ 'a.sql': `${TABLES} CREATE VIEW v AS SELECT name FROM team` });
  const before = {
    ...diagram,
    rawStatements: [{ id: 'r', phase: 'end' as const, sql: 'CREATE POLICY ON player (' }],
  };
  expect(await renamesInSql(before, renamed(before, { 'player.name': 'nick' }))).toEqual([]);
});
