import { emptyDiagram, serializeDiagram } from '@entiform/core';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { IMPORT_LIMITS, importFiles } from '../src';
import { importSql, problemsOf, tablesOf } from './sql-input';

const CLEAN = `CREATE TABLE café (
  id integer PRIMARY KEY,
  price text DEFAULT '5 €' CHECK (price IS NOT NULL AND length(price) > 0)
);
COMMENT ON TABLE café IS 'two
lines';
`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1252 = (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1');

describe('a file as people save it reads like a clean one', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16 as PowerShell writes it', utf16(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['big-endian UTF-16', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['Windows-1252', windows1252(CLEAN)],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['lower-case keywords', CLEAN.toLowerCase()],
    ['upper-case keywords', CLEAN.replace(/integer|text|length/g, (word) => word.toUpperCase())],
    ['no last semicolon', CLEAN.trimEnd().slice(0, -1)],
    ['no-break spaces', `${CLEAN.replaceAll('  ', '\u00a0\u00a0').replace('CREATE ', 'CREATE\u00a0')}\u00a0`],
    ['a Markdown fence', `\`\`\`sql\n${CLEAN}\`\`\`\n`],
    ['gzip', gzipSync(Buffer.from(CLEAN))],
  ])('%s', async (_, content) => {
    expect((await importSql(content)).diagram).toEqual((await importSql(CLEAN)).diagram);
  });

  test('a guessed encoding is reported, and a stated or declared one is not', async () => {
    expect(problemsOf(await importSql(windows1252(CLEAN)))).toEqual([
      expect.stringMatching(/^1:17 understood: .*Windows-1252/),
    ]);
    const cyrillic = Buffer.from('CREATE TABLE "\xe4\xee\xec" (a int);', 'latin1');
    const declared = Buffer.concat([Buffer.from("SET client_encoding = 'WIN1251';\n"), cyrillic]);
    for (const result of [
      await importSql(cyrillic, { encoding: 'windows-1251' }),
      await importSql(declared),
    ]) {
      expect([tablesOf(result), problemsOf(result)]).toEqual([['дом(a)'], []]);
    }
    await expect(importSql(cyrillic, { encoding: 'klingon' })).rejects.toThrow(
      'The encoding klingon is not known',
    );
  });

  test('a stray byte in UTF-8 costs one letter', async () => {
    const result = await importSql(Buffer.concat([Buffer.from(`${CLEAN}-- größer `), Buffer.of(0xe9)]));
    expect([tablesOf(result), problemsOf(result)]).toEqual([
      ['café(id, price)'],
      [expect.stringMatching(/^7:11 .*few bytes/)],
    ]);
  });

  test('stating UTF-8 overrules what a script declares', async () => {
    const script = 'SET client_encoding = latin1;\nCREATE TABLE "é" (a int);';
    expect(tablesOf(await importSql(script, { encoding: 'utf-8' }))).toEqual(['é(a)']);
  });
});

describe('detection', () => {
  test('pasted text and a misnamed file are known by their content', async () => {
    expect((await importSql({ pasted: CLEAN })).format).toBe('sql');
    const diagram = emptyDiagram('Shop');
    expect(await importSql({ 'shop.sql': serializeDiagram(diagram) })).toMatchObject({
      format: 'diagram',
      diagram,
    });
  });

  test.each([
    ['MySQL', 'CREATE TABLE `a` (`id` int NOT NULL AUTO_INCREMENT) ENGINE=InnoDB;'],
    ['MySQL', 'CREATE TABLE a (id tinyint, made datetime);'],
    [
      'SQLite',
      'PRAGMA foreign_keys=OFF;\nCREATE TABLE `a` (id INTEGER PRIMARY KEY AUTOINCREMENT);\nCREATE TABLE b (x TEXT);',
    ],
    ['SQL Server', 'CREATE TABLE [dbo].[A] ([Id] int IDENTITY(1,1) NOT NULL)\nGO\n'],
    ['Oracle', 'CREATE TABLE a (id NUMBER(10), name VARCHAR2(20));'],
  ])('a script for %s is named as such', async (dialect, script) => {
    await expect(importSql(script)).rejects.toMatchObject({
      code: 'other-dialect',
      message: expect.stringContaining(`is for ${dialect}, and`),
    });
  });

  test('one foreign statement in a PostgreSQL script costs only itself', async () => {
    const result = await importSql(
      'CREATE TABLE a (x int);\nCREATE TABLE b (id int AUTO_INCREMENT);\nCREATE TABLE c (x int);',
    );
    expect(tablesOf(result)).toEqual(['a(x)', 'c(x)']);
    expect(problemsOf(result)).toEqual([
      '2:24 skipped: Syntax error at or near "AUTO_INCREMENT". It looks like MySQL.',
    ]);
  });

  test.each([
    ['a custom archive', 'PGDMP\x01\x0f\0\x04', 'pg_restore --schema-only'],
    ['a tar archive of pg_dump', 'toc.dat\0\0\0', 'pg_restore --schema-only'],
    ['a SQLite database', 'SQLite format 3\0', 'SQLite database'],
    ['an image', 'GIF89a\x01\0\x01\0', 'not a text file'],
    ['a damaged zip', 'PK\x03\x04 and no more', 'archive is damaged'],
    ['an empty file', ' \n', 'nothing to import'],
    ['only data', 'INSERT INTO t VALUES (1);', 'leaves no table'],
  ])('%s is refused with what to do', async (_, content, message) => {
    await expect(importSql(content)).rejects.toThrow(message);
  });

  test('a broken or newer diagram file says so, and where', async () => {
    await expect(importSql({ 'a.entiform.json': '{\n  "formatVersion": 1,\n  oops' })).rejects.toThrow(
      /^a\.entiform\.json:3:3: /,
    );
    await expect(importSql({ 'a.entiform.json': '{ "formatVersion": 99 }' })).rejects.toThrow(
      'saved by a newer Entiform',
    );
  });
});

describe('several files', () => {
  const add = (column: string) => `ALTER TABLE t ADD ${column} int;`;
  const create = 'CREATE TABLE t ();';

  test.each<[string, Record<string, string>]>([
    [
      'Flyway',
      {
        'R__z.sql': add('d'),
        'V10__x.sql': add('c'),
        'V1_1__x.sql': add('a'),
        'V1__x.sql': create,
        'old/V2__x.sql': add('b'),
        'U2__x.sql': 'DROP TABLE t;',
      },
    ],
    [
      'up and down files',
      {
        '10_x.up.sql': add('d'),
        '9_x.up.sql': add('b') + add('c'),
        '1_x.up.sql': create + add('a'),
        '1_x.down.sql': 'DROP TABLE t;',
      },
    ],
    [
      'dated folders',
      {
        'm/2021-02-01-000000_x/up.sql': add('b'),
        'm/20220101120000_x/up.sql': add('d'),
        'm/202103011200_x/up.sql': add('c'),
        'm/20200101120000_x/up.sql': create + add('a'),
      },
    ],
    [
      'sections that undo',
      {
        '1.sql': `-- +goose Up\n${create}${add('a')}\n-- +goose Down\nDROP TABLE t;`,
        '2.sql': `-- migrate:up\n${add('b')}${add('c')}${add('d')}\n-- migrate:down\nDROP TABLE t;`,
      },
    ],
    [
      'includes',
      {
        'db/a.sql': add('c'),
        'db/main.sql': `\\ir parts/z.sql\n${add('b')}\n\\i db/a.sql\n${add('d')}`,
        'db/parts/z.sql': create + add('a'),
      },
    ],
    [
      'changes that come before their table',
      { 'changes.sql': add('c') + add('d'), 'tables.sql': 'CREATE TABLE t (a int, b int);' },
    ],
  ])('%s run in order', async (_, files) => {
    const result = await importSql(files);
    expect([tablesOf(result), problemsOf(result)]).toEqual([['t(a, b, c, d)'], []]);
  });

  test('files that include each other are read once', async () => {
    expect(
      tablesOf(await importSql({ 'a.sql': `${create}\n\\i b.sql`, 'b.sql': `${add('a')}\n\\i a.sql` })),
    ).toEqual(['t(a)']);
  });

  test('a zip is read without its litter, and names the diagram', async () => {
    const bytes = (text: string) => Buffer.from(text);
    const zip = zipSync({
      'm/2.sql': bytes(add('a')),
      'm/1.sql': bytes(create),
      '__MACOSX/m/._1.sql': bytes('\0'),
      'README.md': bytes('# hi'),
    });
    const result = await importSql({ 'shop.zip': zip });
    expect([result.diagram.name, tablesOf(result)]).toEqual(['shop', ['t(a)']]);
    expect(result.report.map(({ file }) => file)).toEqual(['shop.zip/m/1.sql', 'shop.zip/m/2.sql']);
  });

  test('a search path ends with its file', async () => {
    const { diagram } = await importSql({
      '1.sql': 'CREATE SCHEMA s; SET search_path = s; CREATE TABLE a ();',
      '2.sql': 'CREATE TABLE b ();',
    });
    expect(diagram.entities.map(({ schema }) => schema)).toEqual(['s', undefined]);
  });
});

describe('limits', () => {
  test('a zip that declares too much is refused before it is inflated', async () => {
    const zip = Buffer.from(zipSync({ 'a.sql': new Uint8Array(300_000) }, { level: 0 }));
    zip.writeUInt32LE(IMPORT_LIMITS.bytes + 1, zip.indexOf('PK\x01\x02') + 24);
    await expect(importSql({ 'a.zip': zip })).rejects.toMatchObject({ code: 'too-large' });
  });

  test('too many bytes or files are refused', async () => {
    await expect(importSql(new Uint8Array(IMPORT_LIMITS.bytes + 1))).rejects.toThrow('more than 256 MB');
    const files = Array.from({ length: IMPORT_LIMITS.files + 1 }, () => ({
      path: 'a.sql',
      bytes: new Uint8Array(),
    }));
    await expect(importFiles(files)).rejects.toThrow('more than 50,000 files');
  });

  test('text that is mostly not SQL is refused', async () => {
    await expect(importSql(`CREATE TABLE t ();${'nonsense;'.repeat(5000)}`)).rejects.toThrow(
      'More than 1,000 statements do not parse',
    );
  });

  test.each([
    ['no semicolons', (at: number) => `CREATE TABLE t${at} ()\n`, 3000],
    ['open comments', (at: number) => (at === 0 ? 'CREATE TABLE t ();' : '/*\nCREATE x;\n'), 1],
  ])('a long file with %s is read', async (_, line, tables) => {
    expect(
      tablesOf(await importSql(Array.from({ length: 3000 }, (_, at) => line(at)).join(''))),
    ).toHaveLength(tables);
  });

  test.each([
    ['nesting', `${'('.repeat(300)}true${')'.repeat(300)}`, 'more than 200 deep'],
    ['a chain of operators', `${'1 + '.repeat(50_000)}1 > 0`, 'too complex'],
    ['length', `'${'x'.repeat(IMPORT_LIMITS.statementLength)}' <> ''`, 'longer than 8 MB'],
  ])('a statement past the limit on %s costs only itself', async (_, condition, reason) => {
    const result = await importSql(`CREATE TABLE a (CHECK (${condition}));\nCREATE TABLE b (x int);`);
    expect([tablesOf(result), problemsOf(result)]).toEqual([['b(x)'], [expect.stringContaining(reason)]]);
  });
});
