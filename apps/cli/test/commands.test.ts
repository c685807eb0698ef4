import { appendFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseDiagramFile, serializeDiagram } from '@entiform/core';
import { diagram, entity, field, id } from '@entiform/core/builder';
import { withTestDatabase } from '@entiform/postgres/testing';
import { beforeAll, expect, test } from 'vitest';
import { inRoot } from '../../../scripts/build/root';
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

test('pictures and the page are of the whole or of one area, and are known again', () => {
  const whole = parseDiagramFile(
    project({}).entiform('import -', `${SQL} CREATE TABLE shelf (id int)`).stdout,
  );
  const book = whole.entities.find(({ name }) => name === 'Book')?.id ?? '';
  const { entiform } = project({
    'd.json': serializeDiagram({ ...whole, areas: [{ id: 'a', name: 'Books', layout: { [book]: {} } }] }),
  });
  const found = (line: string, pattern: RegExp) =>
    Array.from(entiform(`export d.json --to ${line}`).stdout.matchAll(pattern), ([, name]) => name).sort();
  expect(found('svg', /class="title"[^>]*>(\w+)/g)).toEqual(['Author', 'Book', 'Shelf']);
  expect(found('svg --area books', /class="(?:title|tag)"[^>]*>(\w+)/g)).toEqual(['Author', 'Book']);
  expect(found('mermaid --area Books', /"(\w+)" \{\n/g)).toEqual(['book']);
  expect(found('html --area Books', /<section id="([\w-]+)/g)).toEqual(['area-Books', 'table-book']);
  expect(entiform('export d.json --to html -o a.html').status).toBe(0);
  expect(entiform('export d.json --to html -o a.html --check').status).toBe(0);
  expect(entiform('export d.json --to html -o a.html --area Books').stderr).toBe('a.html: 1 file changed.\n');
  expect(entiform('export d.json --to svg --area Shelves')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'd.json: There is no area "Shelves". It has "Books".\n',
  });
  expect(entiform('export d.json --to sql --area Books').status).toBe(2);
});

test('code that is not read is refused by name, and only named beside SQL', () => {
  const { entiform, at } = project({ 'schema.prisma': 'model Book {\n  id Int @id\n}' });
  const stderr = expect.stringMatching(/schema\.prisma:1:1: .*This is Prisma code/);
  expect(entiform('import .')).toMatchObject({ status: 1, stdout: '', stderr });
  writeFileSync(at('migration.sql'), SQL);
  expect(entiform('import .')).toMatchObject({ status: 0, stdout: expect.stringContaining('Book'), stderr });
});

test('adopt.sql respells a database in place, and goes once no default needs it', async () => {
  const sql = 'CREATE TABLE visit (id int PRIMARY KEY, at timestamptz DEFAULT CURRENT_TIMESTAMP)';
  const { entiform, at } = project({ 'schema.sql': sql });
  entiform('import schema.sql -o d.entiform.json');
  expect(entiform('export d.entiform.json --to typeorm -o out').status).toBe(0);
  await withTestDatabase(async (client) => {
    await client.query(`${sql}; ${readFileSync(at('out/adopt.sql'), 'utf8')}`);
    const { rows } = await client.query('SELECT pg_get_expr(adbin, adrelid) AS sql FROM pg_attrdef');
    expect(rows).toEqual([{ sql: 'now()' }]);
  });
  expect(entiform('import out -o again.entiform.json').status).toBe(0);
  expect(entiform('export again.entiform.json --to typeorm -o out').status).toBe(0);
  expect(existsSync(at('out/adopt.sql'))).toBe(false);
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

test('export and migrate write for the project around their output', () => {
  const { entiform, at } = project({ 'old.json': fileOf('A'), 'd.json': fileOf('A', 'B') });
  const exported = (manifest?: object) => {
    if (manifest) writeFileSync(at('package.json'), JSON.stringify(manifest));
    expect(entiform('export d.json --to mikroorm -o src/entities').status).toBe(0);
    return ['index', 'a'].map((name) => readFileSync(at(`src/entities/${name}.ts`), 'utf8'));
  };
  const alone = exported();
  expect(exported({ type: 'module', dependencies: { '@mikro-orm/core': '^7.0.0' } })).toEqual(alone);
  expect(exported({ dependencies: { '@mikro-orm/core': '^6.6.0' } })).toEqual([
    expect.stringContaining("export * from './a';"),
    expect.stringContaining("import { Entity, PrimaryKey } from '@mikro-orm/core';"),
  ]);
  expect(entiform('migrate old.json d.json --to mikroorm').stdout).toContain('async up(): Promise<void>');

  writeFileSync(at('package.json'), '{');
  expect(entiform('export d.json --to mikroorm -o src/entities')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('package.json:1:2: The file is not valid JSON'),
  });
  expect(entiform('export d.json --to sql -o schema.sql').status).toBe(0);
});

test('an entity with no id exports as SQL, and is a fault in classes', () => {
  const { entiform } = project({
    'd.entiform.json': serializeDiagram(diagram('d', [entity('Note', [field('text', 'text')])])),
  });
  expect(entiform('export d.entiform.json --to sql').status).toBe(0);
  expect(entiform('export d.entiform.json --to typeorm -o src')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has no id'),
  });
});

test('check names the element, as text or JSON', () => {
  const { entiform } = project({
    'd.entiform.json': serializeDiagram(diagram('d', [entity('Note', [field('text', 'txet')])])),
    'ok.entiform.json': fileOf('Fine'),
  });
  expect(entiform('check d.entiform.json')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^d.entiform.json: error: Note.text: .*Use text/),
  });
  expect(JSON.parse(entiform('check d.entiform.json --json').stdout)).toMatchObject({
    errors: 1,
    problems: [{ path: 'Note.text' }, { path: 'Note', severity: 'warning' }],
  });
  expect(JSON.parse(entiform('check gone.json --json').stdout)).toMatchObject({
    problems: [{ code: 'unreadable-file', message: 'gone.json: There is no such file or folder.' }],
  });
  expect(entiform('check ok.entiform.json --strict')).toMatchObject({ status: 0, stdout: '' });
});

test('check counts what the diagram holds back, which is never an error', () => {
  const log = entity('Log', [id(), field('at', 'timestamp'), field('price', 'real')]);
  const silenced = { 'timestamp-without-zone': '', [`money-in-float:${log.members[2]!.id}`]: 'An estimate' };
  const text = serializeDiagram({ ...diagram('d', [log]), silenced });
  expect(JSON.parse(text).formatVersion).toBe(3);
  const { entiform } = project({ 'd.json': text });
  expect(entiform('check d.json --strict')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '0 errors, 0 warnings. Held back: 1 turned off, 1 accepted.\n',
  });
  const broken = text
    .replace('"real"', '"varchar", "length": 0')
    .replace('"silenced": {', '"silenced": { "bad-type": "",');
  expect(JSON.parse(entiform('check - --json', broken).stdout)).toMatchObject({
    problems: [{ severity: 'error', code: 'bad-type' }],
    heldBack: { turnedOff: [{ path: 'Log.at' }] },
  });
});

test.each([
  ['--version', 0, /^\d+\.\d+\.\d+\n$/],
  ['export --help', 0, /^Usage: entiform export/],
  ['draw', 2, /^Unknown command "draw"\. See: entiform --help\n$/],
  ['export new.entiform.json --to cobol', 2, /^--to takes sql, .*\n$/],
  ['serve --port many', 2, /^--port takes a number.*\n$/],
  ['check gone.entiform.json', 1, /^gone.entiform.json: There is no such file or folder.\n$/],
  ['check -', 1, /^stdin: It is empty, and so no diagram.\n$/],
  ['check schema.sql', 1, /^schema.sql:1:1: .* run: entiform import\n$/],
  ['migrate a b -o folder/', 2, /^For SQL, -o takes a file.*\n$/],
  ['check new.entiform.json', 1, /^new.entiform.json:1:\d+: The diagram was saved by a newer Entiform.*\n$/],
])('entiform %s exits %i', (line, status, output) => {
  const result = project({ 'new.entiform.json': '{ "formatVersion": 99 }', 'schema.sql': SQL }).entiform(
    line,
  );
  expect(result).toMatchObject({
    status,
    [status === 0 ? 'stdout' : 'stderr']: expect.stringMatching(output),
  });
});

test.each([
  ['--version', []],
  ['export d.json --to sql', ['zod']],
  ['migrate d.json d.json', ['zod']],
  ['import schema.sql', ['libpg-query', 'zod']],
  ['import schema.dbml', ['@dbml/parse', 'zod']],
])('entiform %s loads no server, and no parser that it does not use', (line, expected) => {
  const { at } = project({
    'd.json': fileOf('A'),
    'schema.sql': SQL,
    'schema.dbml': 'Table a {\n id int [pk]\n}',
  });
  const { status, stderr } = run(main, line.split(' '), { cwd: at(''), env: { NODE_DEBUG: 'esm' } });
  const files = Array.from(stderr.matchAll(/Translating \w+ (file:\S+)/g), ([, url]) => fileURLToPath(url));
  // The bundle names the file that each part came from.
  const loaded = files.map((file) => file + readFileSync(file, 'utf8')).join();
  const heavy = ['@dbml/parse', 'fastify', 'java-parser', 'libpg-query', 'pg', 'typescript', 'zod'];
  expect([status, heavy.filter((name) => loaded.includes(`node_modules/${name}/`))]).toEqual([0, expected]);
});

test('the file in the manual has no problems, and is as Entiform writes it', () => {
  const [, text] = /```json\n(.*?)```/s.exec(readFileSync(inRoot('docs/file-format.md'), 'utf8'))!;
  expect(project({}).entiform('check - --strict', text)).toMatchObject({ status: 0, stdout: '' });
  expect(serializeDiagram(parseDiagramFile(text))).toBe(text);
});

test('migrate asks for consent to lose data, points out a rename, and writes SQL that runs', async () => {
  const { entiform, at } = project({ 'old.json': fileOf('Person'), 'new.json': fileOf('Human') });
  const refused = entiform('migrate old.json new.json -o up.sql');
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toMatch(
    /--rename person=human[^]*The rows of person are deleted[^]*--allow-data-loss/,
  );
  expect(existsSync(at('up.sql'))).toBe(false);
  expect(entiform('migrate old.json new.json --allow-data-loss').stdout).toContain('DROP TABLE person;');

  await withTestDatabase(async (client) => {
    await client.query(`${entiform('export old.json --to sql').stdout} INSERT INTO person VALUES (7)`);
    await client.query(entiform('migrate - new.json --rename person=human', fileOf('Person')).stdout);
    expect((await client.query('TABLE human')).rows).toEqual([{ id: '7' }]);
    await client.query(entiform('migrate old.json new.json --rename person=human --down').stdout);
    expect((await client.query('TABLE person')).rows).toEqual([{ id: '7' }]);
  });
});

test('migrate names the backfill that it lacks, and takes it for the way up only', async () => {
  const { entiform } = project({
    'old.sql': 'CREATE TABLE player (id int PRIMARY KEY)',
    'new.sql': 'CREATE TABLE player (id int PRIMARY KEY, first boolean NOT NULL)',
  });
  for (const side of ['old', 'new']) entiform(`import ${side}.sql -o ${side}.json`);
  expect(entiform('migrate old.json new.json').stderr).toContain('add: --backfill "player.first=EXPRESSION"');
  const filled = 'migrate old.json new.json --backfill player.first=id=1';
  await withTestDatabase(async (client) => {
    await client.query(`${entiform('export old.json --to sql').stdout} INSERT INTO player VALUES (1)`);
    const { stdout, stderr } = entiform(filled);
    expect(stderr).toBe('');
    await client.query(stdout);
    expect((await client.query('TABLE player')).rows).toEqual([{ id: 1, first: true }]);
    await client.query(entiform(`${filled} --down --allow-data-loss`).stdout);
    expect((await client.query('TABLE player')).rows).toEqual([{ id: 1 }]);
  });
  expect(entiform(`${filled};`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot backfill player.first: .*\n$/),
  });
  expect(entiform('migrate old.json new.json --backfill player.first').status).toBe(2);
});

test('migrate writes a class into a folder, replaces no file, and explains mistakes', () => {
  const { entiform, at } = project({
    'old.json': fileOf('A'),
    'new.json': fileOf('A', 'B'),
    'up.sql': 'mine',
  });
  expect(entiform('migrate old.json new.json --to typeorm --name ../add-b -o migrations').status).toBe(0);
  expect(readdirSync(at('migrations'))).toEqual([expect.stringMatching(/^\d{13}-add-b\.ts$/)]);
  expect(entiform('migrate old.json new.json -o up.sql')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(readFileSync(at('up.sql'), 'utf8')).toBe('mine');
  expect(entiform('migrate old.json old.json')).toEqual({
    status: 0,
    stdout: '',
    stderr: 'The two schemas are the same.\n',
  });
  expect(entiform('migrate old.json new.json --rename x=y')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot rename x to y.*\n$/),
  });
  expect(entiform('migrate old.json').status).toBe(2);
});

test('a large import gets areas and the name of its project, and a merge keeps them', () => {
  const tables = ['order', 'ticket', 'course'].flatMap((subject) =>
    [...'abcdefghijk'].map((part) => `CREATE TABLE ${subject}_${part} (id int PRIMARY KEY);`),
  );
  const { entiform, at } = project({
    'package.json': '{ "name": "@acme/campus" }',
    'structure.sql': tables.join('\n'),
    'more.sql': SQL,
  });
  const written = () => parseDiagramFile(readFileSync(at('d.entiform.json'), 'utf8'));
  expect(entiform('import structure.sql -o d.entiform.json').status).toBe(0);
  const { name, areas = [] } = written();
  expect([name, areas.length]).toEqual(['campus', 3]);
  for (const input of ['more.sql', 'structure.sql'])
    expect(entiform(`import ${input} -o d.entiform.json --merge`).status).toBe(0);
  expect(written().areas).toEqual(areas);
});
