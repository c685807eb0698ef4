import { applyEdits, compile, migrate, printDdl, type Diagram } from '@entiform/core';
import { mergeImported } from '@entiform/import';
import { describeCatalog } from '@entiform/import/describe-database';
import { withClient } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import { expect, test } from 'vitest';
import { importText } from './harness';

const PLATFORM = `
  CREATE SCHEMA auth;
  CREATE TABLE auth.users (uid uuid PRIMARY KEY, email text UNIQUE, banned boolean);
  CREATE TABLE auth.seats (org int, seat int, PRIMARY KEY (org, seat));
  CREATE TABLE legacy (code text PRIMARY KEY)`;
const MEMO = 'CREATE TABLE memo (id int PRIMARY KEY, owner uuid NOT NULL REFERENCES auth.users)';

const read = async (sql: string) => (await importText(sql)).diagram;
const ddlOf = (diagram: Diagram) => printDdl(compile(diagram).schema);
const stepsOf = (before: Diagram, after: Diagram) => migrate(before, after).steps.map(({ sql }) => sql);
const errorsOf = (diagram: Diagram) =>
  compile(diagram).diagnostics.filter(({ severity }) => severity === 'error');

async function built(...scripts: string[]) {
  return withClient((await createTestDatabase()).url, async (client) => {
    for (const script of scripts) await client.query(script);
    return (await describeCatalog(client)).sort();
  });
}

test.each([
  MEMO,
  'CREATE TABLE member (id uuid PRIMARY KEY REFERENCES auth.users (uid) ON DELETE CASCADE)',
  'CREATE TABLE invite (email text REFERENCES auth.users (email), sender uuid REFERENCES auth.users)',
  'CREATE TABLE invite (id uuid PRIMARY KEY REFERENCES auth.users, a text REFERENCES auth.users (email), b uuid REFERENCES auth.users (uid))',
  'CREATE TABLE desk (id int PRIMARY KEY, o int, s int, FOREIGN KEY (o, s) REFERENCES auth.seats, FOREIGN KEY (s, o) REFERENCES auth.seats (seat, org))',
  'CREATE TABLE tag (code text PRIMARY KEY REFERENCES legacy); CREATE TABLE likes (who uuid REFERENCES auth.users, tag text REFERENCES tag, PRIMARY KEY (who, tag))',
])('the DDL builds on the platform what the script does: %s', async (script) => {
  const diagram = await read(script);
  expect([diagram.formatVersion, diagram.rawStatements, errorsOf(diagram)]).toEqual([2, [], []]);
  expect(compile(diagram).diagnostics.map(({ code }) => code)).toContain('outside-table');
  expect(await built(PLATFORM, ddlOf(diagram))).toEqual(await built(PLATFORM, script));
});

test('a migration adds and drops the key, and leaves the outside table and its schema alone', async () => {
  const [without, withKey] = [await read(MEMO.replace(' REFERENCES auth.users', '')), await read(MEMO)];
  const wider = await read(MEMO.replace('id int', 'id int, body text').replace('text PRIMARY KEY', 'text'));
  expect(stepsOf(withKey, await read(`${MEMO}; ALTER TABLE memo ADD body text`))).toEqual([
    'ALTER TABLE memo ADD COLUMN body text',
  ]);
  for (const [before, after] of [
    [without, withKey],
    [withKey, without],
    [without, wider],
  ] as const) {
    const migrated = await built(PLATFORM, ddlOf(before), ...stepsOf(before, after));
    const keys = (lines: string[]) => lines.filter((line) => /auth|FOREIGN/.test(line));
    expect(keys(migrated)).toEqual(keys(await built(PLATFORM, ddlOf(after))));
  }
});

test('a table that is handed over is not dropped, and one that is taken over is not created', async () => {
  const own = await read(`CREATE SCHEMA auth; CREATE TABLE auth.users (uid uuid PRIMARY KEY); ${MEMO}`);
  const handed = applyEdits(own, [{ op: 'update', id: own.entities[0]!.id, patch: { outside: true } }]);
  expect(ddlOf(handed)).not.toMatch(/CREATE (SCHEMA|TABLE) auth/);
  expect([stepsOf(own, handed), stepsOf(handed, own)]).toEqual([[], []]);
});

test.each([
  'CREATE TABLE memo (id int PRIMARY KEY, owner_id uuid REFERENCES person)',
  'CREATE TABLE memo (id int PRIMARY KEY, person_email text REFERENCES person (email))',
  'CREATE TABLE likes (who uuid PRIMARY KEY REFERENCES person (uid))',
])(
  'imported into a diagram that has the table, a reference finds it and takes nothing from it: %s',
  async (script) => {
    const person = 'CREATE TABLE person (uid uuid PRIMARY KEY, email text UNIQUE, age int CHECK (age > 0))';
    const current = await read(person);
    const merged = mergeImported(current, await read(script));
    expect([merged.entities[0], merged.entities.length, errorsOf(merged)]).toEqual([
      current.entities[0],
      2,
      [],
    ]);
    expect(await built(ddlOf(merged))).toEqual(await built(person, script));
  },
);

test('an import that creates an outside table makes it the diagram’s own', async () => {
  const users = 'CREATE SCHEMA auth; CREATE TABLE auth.users (id uuid PRIMARY KEY, email text)';
  const merged = mergeImported(await read(MEMO), await read(users));
  expect(await built(ddlOf(merged))).toEqual(await built(users, MEMO));
});
