import { appendFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serializeDiagram } from '@entiform/core';
import { diagram, entity, field, id } from '@entiform/core/builder';
import { withTestDatabase } from '@entiform/postgres/testing';
import { beforeAll, expect, test } from 'vitest';
import { buildCli, privateFolder, run } from './built-cli';

const SQL = `CREATE TABLE author (id serial PRIMARY KEY, name text NOT NULL);
CREATE TABLE book (id serial PRIMARY KEY, author_id integer REFERENCES author);\n`;
const fileOf = (...names: string[]) =>
  serializeDiagram(
    diagram(
      'd',
      names.map((name) => entity(name, [id()])),
    ),
  );

let main: string;
beforeAll(() => {
  main = buildCli('commands');
});

function project(files: Record<string, string>) {
  const cwd = privateFolder();
  const at = (path: string) => join(cwd, path);
  for (const [name, text] of Object.entries(files)) writeFileSync(at(name), text);
  return { at, entiform: (line: string, input?: string) => run(main, line.split(' '), { cwd, input }) };
}

test('SQL goes through a diagram file to DDL that runs, by files and by pipes', async () => {
  const { entiform, at } = project({ 'schema.sql': SQL });
  expect(entiform('import schema.sql -o out/d.entiform.json')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('Read 2 entities'),
  });
  const { status, stdout } = entiform('export - --to sql', readFileSync(at('out/d.entiform.json'), 'utf8'));
  expect(status).toBe(0);
  await withTestDatabase(async (client) => {
    await client.query(stdout);
    await expect(client.query('INSERT INTO book (author_id) VALUES (1)')).rejects.toThrow(
      /book_author_id_fkey/,
    );
  });
});

test('SQL that does not parse is placed, and an existing diagram file is kept', () => {
  const { entiform, at } = project({
    'bad.sql': `${SQL}CREATE TABLE oops (id integer,, x text);`,
    'd.entiform.json': fileOf('Mine'),
  });
  expect(entiform('import bad.sql')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"Book"'),
    stderr: expect.stringContaining('bad.sql:3:31'),
  });
  expect(entiform('import bad.sql -o d.entiform.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--merge'),
  });
  expect(readFileSync(at('d.entiform.json'), 'utf8')).toBe(fileOf('Mine'));
});

test('export removes its own stale files, leaves others alone, and stops at an edited one', () => {
  const { entiform, at } = project({
    'a.entiform.json': fileOf('Author', 'Book'),
    'b.entiform.json': fileOf('Author'),
  });
  expect(entiform('export a.entiform.json --to typeorm -o src').status).toBe(0);
  const fileFor = (name: string) =>
    at(`src/${readdirSync(at('src')).find((file) => file.toLowerCase().startsWith(name))}`);
  const [author, book] = [fileFor('author'), fileFor('book')];
  writeFileSync(at('src/mine.ts'), 'mine');
  expect(entiform('export b.entiform.json --to typeorm -o src --check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No longer needed'),
  });

  appendFileSync(author, '// by hand\n');
  expect(entiform('export b.entiform.json --to typeorm -o src')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Nothing was written'),
  });
  expect(existsSync(book)).toBe(true);
  expect(entiform('export b.entiform.json --to typeorm -o src --force').status).toBe(0);
  expect([book, at('src/mine.ts')].map((path) => existsSync(path))).toEqual([false, true]);
  expect(entiform('export b.entiform.json --to typeorm -o src --check').status).toBe(0);
});

test('check names the element, as text or JSON', () => {
  const { entiform } = project({
    'd.entiform.json': serializeDiagram(diagram('d', [entity('Note', [field('text', 'text')])])),
    'ok.entiform.json': fileOf('Fine'),
  });
  expect(entiform('check d.entiform.json')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^d.entiform.json: error: Note: .*no id/),
  });
  expect(JSON.parse(entiform('check d.entiform.json --json').stdout)).toMatchObject({
    errors: 1,
    problems: [{ path: 'Note' }],
  });
  expect(entiform('check ok.entiform.json --strict')).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  ['--version', 0, /^\d+\.\d+\.\d+\n$/],
  ['export --help', 0, /^Usage: entiform export/],
  ['draw', 2, /^Unknown command "draw"\. See: entiform --help\n$/],
  ['export new.entiform.json --to cobol', 2, /^--to takes sql, .*\n$/],
  ['serve --port many', 2, /^--port takes a number.*\n$/],
  ['check gone.entiform.json', 1, /^gone.entiform.json: There is no such file or folder.\n$/],
  ['check new.entiform.json', 1, /^new.entiform.json:1:\d+: The diagram was saved by a newer Entiform.*\n$/],
])('entiform %s exits %i', (line, status, output) => {
  const result = project({ 'new.entiform.json': '{ "formatVersion": 99 }' }).entiform(line);
  expect(result).toMatchObject({
    status,
    [status === 0 ? 'stdout' : 'stderr']: expect.stringMatching(output),
  });
});
