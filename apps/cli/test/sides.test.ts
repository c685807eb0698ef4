import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withLogin } from '@entiform/postgres';
import { testClusterUrl, withTestDatabase } from '@entiform/postgres/testing';
import { beforeAll, expect, test } from 'vitest';
import { buildCli, privateFolder, run } from './built-cli';

const FIRST = `CREATE TYPE state AS ENUM ('new', 'paid');
CREATE TABLE orders (
  id serial PRIMARY KEY,
  state state NOT NULL DEFAULT 'new',
  code varchar(8) CHECK (code IN ('a', 'b')),
  total numeric DEFAULT 1+1 CHECK (total BETWEEN 0 AND 9),
  note text
);
CREATE INDEX by_code ON orders (lower(code)) WHERE state != 'paid';
CREATE VIEW open_orders AS SELECT id, total FROM orders WHERE code LIKE 'a%';
CREATE FUNCTION touch() RETURNS trigger AS 'BEGIN RETURN NEW; END' LANGUAGE plpgsql;
CREATE TRIGGER touch BEFORE UPDATE ON orders FOR EACH ROW EXECUTE PROCEDURE touch();
`;
const SECOND = 'ALTER TABLE orders DROP note, ADD "due<b>" date NOT NULL;';

let main: string;
beforeAll(() => {
  main = buildCli('sides');
});

function project(files: Record<string, string>) {
  const cwd = privateFolder();
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  for (const [path, text] of Object.entries(files)) write(path, text);
  return { cwd, write, entiform: (...args: string[]) => run(main, args, { cwd }) };
}

test('a database is the same as the scripts that built it, until it drifts', () =>
  withTestDatabase(async (client, url) => {
    const { entiform } = project({ 'db/1.sql': FIRST });
    await client.query(`${FIRST} CREATE TABLE schema_migrations (version text PRIMARY KEY)`);
    expect(entiform('diff', url, 'db', '--exit-code')).toEqual({
      status: 0,
      stdout: '',
      stderr:
        "Table schema_migrations is taken for a migration runner's own, and left out.\nThe two schemas are the same.\n",
    });

    await client.query('DROP INDEX by_code; ALTER TABLE orders ALTER note SET NOT NULL');
    const drift = entiform('diff', url, 'db', '--exit-code', '--format', 'json');
    expect(drift.status).toBe(1);
    expect(JSON.parse(drift.stdout).changes).toMatchObject([
      { kind: 'changed', name: 'orders.note', text: 'Column orders.note changes: optional (was required).' },
      { kind: 'added', object: 'index', name: 'by_code', hazards: [{ kind: 'blocks-writes' }] },
    ]);
    await client.query(entiform('migrate', url, 'db').stdout);
    expect(entiform('diff', url, 'db', '--exit-code').status).toBe(0);
  }));

test('a column that scripts renamed and replaced can be added to a database from before that', () =>
  withTestDatabase(async (client, url) => {
    const first = 'CREATE TABLE post (seen date NOT NULL);';
    const { entiform } = project({
      'all.sql': `${first} ALTER TABLE post RENAME seen TO first_seen; ALTER TABLE post ADD seen date NOT NULL;`,
    });
    await client.query(first);
    await client.query(entiform('migrate', url, 'all.sql').stdout);
    expect((await client.query('TABLE post')).fields.map(({ name }) => name)).toEqual(['seen', 'first_seen']);
  }));

test('renames in a diagram that was pulled are renames against the database', () =>
  withTestDatabase(async (client, url) => {
    const { entiform, write, cwd } = project({});
    await client.query(`${FIRST} INSERT INTO orders (state, note) VALUES ('new', 'kept')`);
    entiform('pull', url, '-o', 'd.entiform.json');
    const text = readFileSync(join(cwd, 'd.entiform.json'), 'utf8');
    write('d.entiform.json', text.replace('"note"', '"remark"').replaceAll('"new"', '"fresh"'));
    await client.query(entiform('migrate', url, 'd.entiform.json').stdout);
    expect((await client.query('SELECT state, remark FROM orders')).rows).toEqual([
      { state: 'fresh', remark: 'kept' },
    ]);
  }));

test('a commit is a side, and a pull request gets a list and a picture', () => {
  const { entiform, write, cwd } = project({ 'db/1.sql': FIRST });
  for (const line of ['init -q', 'add .', '-c user.name=a -c user.email=a@example.com commit -qm first'])
    execFileSync('git', line.split(' '), { cwd });
  write('db/2.sql', SECOND);
  expect(entiform('diff', 'git:HEAD:db', 'db', '--format', 'markdown')).toMatchObject({
    status: 0,
    stdout: `### 2 schema changes

- Column orders.due\\<b\\> is added: date, required.
  - **May fail on existing rows:** Fails if orders has rows, as due\\<b\\> is required and has no default.
- Column orders.note is removed.
  - **Loses data:** The values of orders.note are deleted.

\`\`\`mermaid
erDiagram
  "orders" {
    integer id PK
    date due_b_ "due#60;b#62;, added"
    text note "nullable, removed"
  }
\`\`\`
`,
  });
  expect(entiform('diff', 'git:nowhere:db', 'db')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^git:nowhere:db: Not a valid/),
  });
  expect(entiform('diff', 'git:HEAD:none', 'db')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Git has nothing there'),
  });
  expect(entiform('diff', 'git:--help:db', 'db').status).toBe(2);
});

test('a side that is not read whole stops the command', () => {
  const { entiform } = project({
    'whole.sql': 'CREATE TABLE a (id int); CREATE TABLE b (id int);',
    'broken.sql': 'CREATE TABLE a (id int);\nCREATE TABLE b (id int,, n int);',
  });
  expect(entiform('migrate', 'whole.sql', 'broken.sql', '--allow-data-loss')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/could not be read whole.*\n {2}broken.sql:2:/),
  });
});

test('spellings are no difference where a sandbox needs stand-ins, and no stand-in is migrated', () => {
  const { entiform } = project({
    'old.sql': `CREATE EXTENSION absent; ${FIRST} COMMENT ON EXTENSION absent IS 'Its own';
      CREATE TABLE a (id int, at public.spot DEFAULT origin(1), near public.spot);
      CREATE FUNCTION public.far(a public.spot) RETURNS int LANGUAGE sql AS $f$ SELECT 1 $f$;`,
    'new.sql': `CREATE EXTENSION IF NOT EXISTS absent WITH SCHEMA public;
      ${FIRST.replace('1+1', '(1 + 1)').replace('BETWEEN 0 AND 9', '>= 0 AND total <= 9').replace('!=', '<>').replace("'a%'", "'a%'::text").replace('PROCEDURE ', 'FUNCTION public.').replace("'a', 'b'", "'a', 'c'")}
      CREATE TABLE a (id int DEFAULT platform.next(), at spot DEFAULT origin(2), near spot);
      CREATE OR REPLACE FUNCTION far(a spot) RETURNS int AS $$ SELECT 1 $$ LANGUAGE sql;`,
  });
  const { stdout, stderr } = entiform('diff', 'old.sql', 'new.sql', '--format', 'json');
  expect(
    JSON.parse(stdout)
      .changes.map(({ name }: { name: string }) => name)
      .sort(),
  ).toEqual(['a.at', 'a.id', 'orders_code_check']);
  expect(stderr).toMatch(/^What a sandbox cannot build is compared as it is written.*absent/);
});

test('a rehearsal fails as the script would on rows, and otherwise tells each step and its locks', () => {
  const tables = (more: string) =>
    `CREATE TABLE team (id int PRIMARY KEY); CREATE TABLE player (id int PRIMARY KEY${more});`;
  const { entiform } = project({
    'old.sql': tables(''),
    'new.sql': tables(', team_id int NOT NULL REFERENCES team'),
  });
  for (const side of ['old', 'new']) entiform('import', `${side}.sql`, '-o', `${side}.json`);
  const rehearse = (...more: string[]) =>
    entiform('migrate', 'old.json', 'new.json', '--rehearse', '--rows', '50', ...more);
  expect(rehearse()).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/fails: column "team_id" .* contains null values/),
  });

  const { status, stdout, stderr } = rehearse(
    '--online',
    '--backfill',
    'player.team_id=(SELECT min(id) FROM team)',
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('VALIDATE CONSTRAINT')]);
  expect(stderr).toMatch(
    /on 100 rows:\n +\d+ ms {2}ALTER TABLE player ADD COLUMN team_id integer\n +locks player: ACCESS EXCLUSIVE\n/,
  );
  expect(stderr).toMatch(
    /VALIDATE CONSTRAINT player_team_id_fkey\n +locks player: SHARE UPDATE EXCLUSIVE\n +locks team: ROW SHARE\n/,
  );
  expect(stderr).toContain('The result is the same as a fresh build.');
});

test('a rehearsal fails if the script leaves something undone', () => {
  const table = 'CREATE TABLE a (id int PRIMARY KEY);';
  const { entiform, write, cwd } = project({ 'a.sql': table });
  entiform('import', 'a.sql', '-o', 'new.json');
  const now = JSON.parse(readFileSync(join(cwd, 'new.json'), 'utf8'));
  write(
    'old.json',
    JSON.stringify({
      ...now,
      rawStatements: [{ id: 'r', phase: 'end', sql: 'ALTER TABLE a ADD extra int' }],
    }),
  );
  expect(entiform('migrate', 'old.json', 'new.json', '--rehearse')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('still to do:\nColumn a.extra is removed.'),
  });
});

test('an empty database is a side', () =>
  withTestDatabase(async (_, url) => {
    expect(project({ 'a.sql': 'CREATE TABLE a (id int);' }).entiform('diff', url, 'a.sql').stdout).toBe(
      'Table a is added, with id.\n',
    );
  }));

test('no message holds a password', async () => {
  const { entiform } = project({ 'a.sql': FIRST });
  const url = withLogin(await testClusterUrl(), 'nobody', 'sesame');
  const lines = [
    [url, 'a.sql'],
    ['a.sql', 'a.sql', url],
    ['a.sql', 'a.sql', '--rename', url],
    ['a.sql', `--${url}`],
    [url.replace('postgres', 'mysql'), 'a.sql'],
    ['postgres://nobody:open', 'sesame@localhost/shop'],
  ];
  for (const command of ['diff', 'migrate'])
    for (const line of lines) {
      const { status, stderr } = entiform(command, ...line);
      expect([status === 0, stderr]).toEqual([false, expect.not.stringContaining('sesame')]);
    }
});
