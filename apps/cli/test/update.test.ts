import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { serializeDiagram } from '@entiform/core';
import { diagram, entity, field, id } from '@entiform/core/builder';
import { beforeAll, expect, test } from 'vitest';
import { buildCli, privateFolder, run } from './built-cli';

const BOOK = `import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity()
export class Book {
  @PrimaryColumn()
  isbn: string;

  @Column()
  title: string;
}
`;
const UPDATE = 'export d.entiform.json --to typeorm -o src --update';

let main: string;
beforeAll(() => {
  main = buildCli('update');
});

function project(files: Record<string, string | Buffer>) {
  const cwd = privateFolder();
  const write = (path: string, text: string | Buffer) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  const read = (path: string) => readFileSync(join(cwd, path), 'utf8');
  for (const [path, text] of Object.entries(files)) write(path, text);
  const tree = () =>
    readdirSync(cwd, { recursive: true, encoding: 'utf8' }).filter((path) =>
      statSync(join(cwd, path)).isFile(),
    );
  return {
    cwd,
    read,
    write,
    replace: (path: string, old: string, text: string) => write(path, read(path).replace(old, text)),
    snapshot: () => Object.fromEntries(tree().map((path) => [path, read(path)])),
    entiform: (line: string) => run(main, line.split(' '), { cwd }),
  };
}

test('a rename reaches imported classes, and its uses all over the project are listed', () => {
  const { entiform, replace, read, snapshot } = project({
    'package.json': '{}',
    'src/book.ts': BOOK,
    'test/book.ts': "import { Book } from '../src/book';\n\nnew Book().title;\n",
  });
  entiform('import src -o d.entiform.json');
  const imported = snapshot();
  expect(entiform(UPDATE)).toMatchObject({ status: 0, stderr: 'src: Up to date.\n' });
  expect(entiform(`${UPDATE} --check`)).toMatchObject({ status: 0, stderr: '' });
  expect(snapshot()).toEqual(imported);

  replace('d.entiform.json', '"title"', '"heading"');
  expect(entiform(`${UPDATE} --check`)).toMatchObject({ status: 1, stderr: 'src/book.ts: Out of date.\n' });
  expect(read('src/book.ts')).toBe(BOOK);
  expect(entiform(UPDATE)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^Renamed Book.title to heading.\n[^]*\ntest\/book.ts:3: Book.title is now heading.\nsrc: 1 file changed.\n$/,
    ),
  });
  // The design's id is that of the first name, so a second rename is known by its place and shape.
  replace('d.entiform.json', '"heading"', '"caption"');
  expect(entiform(UPDATE).stderr).toContain('Renamed Book.heading to caption.');
  expect(read('src/book.ts')).toBe(BOOK.replace('title', 'caption'));
});

test('what is left to the user is named with its line and text, and is a failure', () => {
  const { entiform, replace } = project({
    'src/book.ts': `const TEXT = { type: 'text' };\n${BOOK.replace('@Column()', '@Column({ ...TEXT })')}`,
  });
  entiform('import src -o d.entiform.json');
  replace('d.entiform.json', '"name": "text"', '"name": "integer"');
  for (const line of [UPDATE, `${UPDATE} --check`])
    expect(entiform(line)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        "src/book.ts:9: Book.title: Its options come from ...TEXT. It should come to this:\n    @Column({ type: 'integer' })\n",
      ),
    });
});

test('an export that the user has added to takes changes, and keeps all that was added', () => {
  const design = (...more: ReturnType<typeof field>[]) =>
    serializeDiagram(
      diagram('d', [
        entity('Book', [id(), ...more]),
        entity('Shelf', [id()]),
        entity('Room', [id(), ...more.map((each) => ({ ...each, id: `room-${each.id}` }))]),
      ]),
    );
  const { entiform, write, replace, read, snapshot } = project({ 'd.entiform.json': design() });
  expect(entiform(UPDATE).status).toBe(0);
  expect(entiform('export d.entiform.json --to typeorm -o src --check').status).toBe(0);
  const added = "\n  @Column({ type: 'text' })\n  mine!: string;\n\n  cached?: string;\n\n  greet() {}\n}\n";
  for (const path of ['src/book.ts', 'src/shelf.ts']) {
    replace(path, '\n}\n', `\n${added}`);
    replace(path, '{ Entity', '{ Column, Entity');
  }
  replace('src/shelf.ts', "@Entity('shelf')", "@Entity('shelves')");
  write('src/own.ts', BOOK.replace('Book', 'Own'));
  const edited = snapshot();
  expect(entiform(UPDATE)).toMatchObject({ status: 0, stderr: 'src: Up to date.\n' });
  expect(snapshot()).toEqual(edited);

  write('d.entiform.json', design(field('pages', 'integer')));
  expect(entiform('export d.entiform.json --to typeorm -o src')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('pass --update'),
  });
  expect(entiform(UPDATE).status).toBe(0);
  expect(read('src/book.ts')).toBe(
    edited['src/book.ts'].replace(added, `\n  @Column({ type: 'integer' })\n  pages!: number;\n${added}`),
  );
  expect(snapshot()).toMatchObject({
    'src/shelf.ts': edited['src/shelf.ts'],
    'src/own.ts': edited['src/own.ts'],
    'src/room.ts': expect.stringContaining('pages!'),
    'src/schema.sql': expect.stringContaining('pages integer'),
  });
  expect(entiform(`${UPDATE} --check`).status).toBe(0);

  write('d.entiform.json', design());
  entiform(UPDATE);
  expect(snapshot()).toEqual(edited);
});

test('an untouched export is written afresh, and the uses of what was renamed are still listed', () => {
  const { entiform, replace, snapshot } = project({
    'package.json': '{}',
    'd.entiform.json': serializeDiagram(diagram('d', [entity('Book', [id()])])),
    'main.ts': "import { Book } from './src';\n",
  });
  entiform(UPDATE);
  replace('d.entiform.json', '"name": "Book"', '"name": "Volume"');
  expect(entiform(UPDATE)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('\nmain.ts:1: Book is now Volume.\n'),
  });
  expect(
    Object.keys(snapshot())
      .filter((path) => /^src.*ts$/.test(path))
      .sort(),
  ).toEqual(['src/index.ts', 'src/volume.ts']);
});

test('a class that is linked in from elsewhere is compared, and never written', () => {
  const { entiform, replace, read, cwd } = project({
    'shared/volume.ts': BOOK,
    'src/film.ts': BOOK.replace('Book', 'Film'),
  });
  symlinkSync('../shared/volume.ts', join(cwd, 'src/linked.ts'));
  entiform('import src -o d.entiform.json');
  expect(entiform(UPDATE)).toMatchObject({ status: 0, stderr: 'src: Up to date.\n' });
  replace('d.entiform.json', '"name": "Book"', '"name": "Volume"');
  expect(entiform(UPDATE)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('linked.ts: This leads out of the folder'),
  });
  expect(read('shared/volume.ts')).toBe(BOOK);
});

test('what would go wrong is refused before anything is written', () => {
  const { entiform, replace, write, snapshot, cwd } = project({
    'src/book.ts': BOOK,
    'src/film.ts': Buffer.from(`// café\n${BOOK.replace('Book', 'Film')}`, 'latin1'),
    'elsewhere/note': '',
  });
  entiform('import src -o d.entiform.json');
  expect(entiform(UPDATE).status).toBe(0);
  const refuses = (line: string, status: number, message: string) => {
    const before = snapshot();
    expect(entiform(line)).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(snapshot()).toEqual(before);
  };
  refuses(UPDATE.replace('typeorm', 'mikroorm'), 1, 'These are TypeORM classes');
  refuses(UPDATE.replace('typeorm', 'sql'), 2, '--update edits classes');
  refuses(`${UPDATE} --force`, 2, 'choose one');
  for (let count = 0; count < 2; count++) replace('d.entiform.json', '"title"', '"heading"');
  refuses(UPDATE, 1, 'film.ts: This file needs an edit, and is not UTF-8');

  write('src/film.ts', BOOK.replace('Book', 'Film'));
  replace('d.entiform.json', '"entities": [', `"entities": [${JSON.stringify(entity('Tape', [id()]))},`);
  symlinkSync('../elsewhere', join(cwd, 'src/tape.ts'));
  refuses(UPDATE, 1, 'src/tape.ts: This leads out of the folder');
});
