import { applyEdits, compile, type Diagram, type Edit } from '@entiform/core';
import { describe, expect, test } from 'vitest';
import { ddlOf, importSql, problemsOf, tablesOf } from './sql-input';

test('every part of a script is reported with its line and what became of it', async () => {
  const { report } = await importSql(`\\connect shop
CREATE TABLE t (a int);
  ALTER TABLE t OWNER TO someone;
CREATE DOMAIN code AS text;
INSERT INTO t VALUES (1); INSERT INTO t VALUES (2); INSERT INTO t VALUES (3);
CREATE INDEX i ON t (b);`);
  expect(
    report.map(({ line, column, outcome, subject, problem }) => [
      `${line}:${column}`,
      outcome,
      subject,
      problem,
    ]),
  ).toEqual([
    ['1:1', 'skipped', '\\connect', undefined],
    ['2:1', 'understood', 'CREATE TABLE t', undefined],
    ['3:3', 'skipped', 'ALTER TABLE t OWNER TO someone', undefined],
    ['4:1', 'raw', 'CREATE DOMAIN code', undefined],
    ['5:1', 'skipped', 'INSERT and 2 more', undefined],
    ['6:1', 'skipped', 'CREATE INDEX i ON t', true],
  ]);
});

test('progress rises to the whole', async () => {
  const fractions: number[] = [];
  const script = Array.from(
    { length: 100 },
    (_, at) => `CREATE TABLE t${at} (); -- ${'x'.repeat(1000)}\n`,
  ).join('');
  await importSql(script, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual([...fractions.slice(0, -1).sort((a, b) => a - b), 1]);
});

describe('bad SQL', () => {
  test('is refused with its line and column when nothing else is there', async () => {
    await expect(importSql('-- 名前\nCREATE TABLE "é" (\n  "ü" int,,\n);')).rejects.toMatchObject({
      message: 'schema.sql:3:11: Syntax error at or near ",".',
      place: { line: 3, column: 11 },
    });
  });

  test.each([
    ['a typing mistake', 'CREATE TABEL b (x int);', '2:8 skipped: Syntax error at or near "TABEL".'],
    ['an open parenthesis', 'CREATE TABLE b (x int;', '2:22 skipped: Syntax error at end of input.'],
    ['an open string', "CREATE TABLE b (x text DEFAULT 'oops);", '2:32 skipped: Unterminated quoted string'],
    ['an open comment', '/* oops', '2:1 skipped: Unterminated /* comment'],
    ['a repeated table', 'CREATE TABLE a (y int);', '2:1 skipped: It cannot run: a exists already.'],
    [
      'a change that fails halfway',
      'ALTER TABLE a ADD y int, ADD UNIQUE (z);',
      '2:1 skipped: It cannot run: the column z of a does not exist.',
    ],
  ])('%s does not cost the rest', async (_, statement, problem) => {
    const result = await importSql(`CREATE TABLE a (x int);\n${statement}\nCREATE TABLE c (x int);`);
    expect([tablesOf(result), problemsOf(result)]).toEqual([
      ['a(x)', 'c(x)'],
      [expect.stringContaining(problem)],
    ]);
  });

  test('a missing semicolon is assumed', async () => {
    const result = await importSql('CREATE TABLE a (x int)\nCREATE TABLE b (x int)\nCREATE TABLE c (x int)');
    expect(tablesOf(result)).toEqual(['a(x)', 'b(x)', 'c(x)']);
    expect(problemsOf(result)).toEqual(
      [2, 3].map((line) => `${line - 1}:23 understood: A semicolon was assumed here.`),
    );
  });
});

describe('a script that does not run as it stands', () => {
  test('may refer to a table or type that comes later', async () => {
    const result = await importSql(
      "CREATE TABLE a (b_id int REFERENCES b, m mood); CREATE TABLE b (id int PRIMARY KEY); CREATE TYPE mood AS ENUM ('x');",
    );
    expect(result.diagram.entities[0]?.members).toMatchObject([
      { kind: 'relation', name: 'b' },
      { type: { kind: 'enum' } },
    ]);
    expect(problemsOf(result)).toEqual([]);
  });

  test('may start by dropping what it then makes', async () => {
    const result = await importSql(
      'ALTER TABLE ONLY t DROP CONSTRAINT t_pkey; DROP TABLE t; CREATE TABLE t (id int PRIMARY KEY);',
    );
    expect([ddlOf(result).includes('PRIMARY KEY'), problemsOf(result)]).toEqual([true, []]);
  });

  test("keeps what it says about a platform's own tables", async () => {
    const result = await importSql(
      'CREATE TABLE t (id uuid REFERENCES auth.users);\nCREATE POLICY p ON storage.objects USING (true);',
    );
    expect(result.diagram.rawStatements.map(({ sql }) => sql).sort()).toEqual([
      'CREATE POLICY p ON storage.objects USING (true)',
    ]);
    expect(ddlOf(result)).toContain('ADD CONSTRAINT t_id_fkey FOREIGN KEY (id) REFERENCES auth.users;');
    expect(problemsOf(result)).toHaveLength(2);
  });

  test("has psql's variables filled in", async () => {
    const result = await importSql(
      `\\set name 'My t'\n\\set size 5\nCREATE TABLE :"name" (a varchar(:size) DEFAULT :'size', b int DEFAULT 1::int);`,
    );
    expect(ddlOf(result)).toBe(
      `CREATE TABLE "My t" (\n  a varchar(5) DEFAULT '5',\n  b integer DEFAULT 1::int\n);\n`,
    );
  });

  test('names the columns whose types were guessed from a query', async () => {
    expect(problemsOf(await importSql('CREATE TABLE t AS SELECT 1 AS a, pg_backend_pid() AS b;'))).toEqual([
      expect.stringContaining('Check the type of b,'),
    ]);
  });
});

describe('lint warns of a raw statement that mentions', () => {
  const SCRIPT = `CREATE TABLE author (id int PRIMARY KEY);
    CREATE TABLE book (id int PRIMARY KEY, author_id int REFERENCES author, changed_at timestamptz, title text);
    CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.changed_at = now(); RETURN NEW; END $$;
    CREATE TRIGGER touch BEFORE UPDATE OF author_id ON book FOR EACH ROW EXECUTE FUNCTION touch();`;
  const warnings = async (edits: (id: (name: string) => string, diagram: Diagram) => Edit[]) => {
    const { diagram } = await importSql(SCRIPT);
    const id = (name: string) =>
      diagram.entities
        .flatMap((entity) => [entity, ...entity.members])
        .find((element) => element.name === name)!.id;
    const { diagnostics } = compile(applyEdits(diagram, edits(id, diagram)));
    return diagnostics
      .filter(({ code }) => code === 'stale-raw-statement')
      .map(({ message }) => message.replace(/.*" /, ''));
  };
  const rename = (id: string, name: string): Edit => ({ op: 'update', id, patch: { name } });

  test('a renamed table', async () => {
    expect(await warnings((id) => [rename(id('Book'), 'Volume')])).toEqual([
      'mentions book, which is now called volume.',
    ]);
  });

  test("a relation's renamed column", async () => {
    expect(await warnings((id) => [rename(id('author'), 'writer')])).toEqual([
      'mentions author_id, which is now called writer_id.',
    ]);
  });

  test("a deleted column, in a function's body", async () => {
    expect(await warnings((id) => [{ op: 'remove', id: id('changedAt') }])).toEqual([
      'mentions changed_at, which has been deleted.',
    ]);
  });

  test('nothing that it does not name, or no longer names', async () => {
    expect(await warnings((id) => [rename(id('title'), 'heading')])).toEqual([]);
    const corrected = (id: (name: string) => string, { rawStatements }: Diagram): Edit[] => [
      rename(id('Book'), 'Volume'),
      ...rawStatements.map(({ id: raw, sql }): Edit => ({
        op: 'update',
        id: raw,
        patch: { sql: sql.replace('ON book', 'ON volume') },
      })),
    ];
    expect(await warnings(corrected)).toEqual([]);
  });
});

test('a grant to PUBLIC is kept, and one to a role is not', async () => {
  const { diagram } = await importSql(
    'CREATE TABLE t (); GRANT SELECT ON t TO PUBLIC; GRANT ALL ON t TO app; ALTER TABLE t RENAME TO u',
  );
  expect(diagram.rawStatements.map(({ sql }) => sql)).toEqual(['GRANT SELECT ON u TO PUBLIC']);
});

test('a view that an old dump makes from a table is a view', async () => {
  const result = await importSql(
    'CREATE TABLE v (a int); CREATE RULE "_RETURN" AS ON SELECT TO v DO INSTEAD SELECT 1 AS a;',
  );
  expect(ddlOf(result)).toBe('CREATE VIEW v AS\nSELECT 1 AS a;\n');
});
