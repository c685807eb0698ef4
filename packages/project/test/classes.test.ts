import { cpSync, existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { applyEdits, type Diagram, type Member } from '@entiform/core';
import { entity, field, id, index, relation } from '@entiform/core/builder';
import { removeElements } from '@entiform/editing';
import { Ajv2020 } from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import published from '../../../docs/config.schema.json' with { type: 'json' };
import { findProject, followClasses, setUpProject } from '../src';
import { BOOK, entityNamed, FILE, LIBRARY, membersOf, projectFolder, typeormClass } from './library-project';

async function opened(files?: Record<string, string>) {
  const folder = projectFolder(files);
  const { project } = await setUpProject(folder.root);
  const follow = async (prefer?: 'code') => {
    await (await followClasses(project, prefer)).save();
    return folder.diagram();
  };
  const writeCode = async () => {
    const followed = await followClasses(project);
    await followed.write(await followed.plan());
  };
  return { ...folder, follow, writeCode };
}

const toBook = (element: Member) => (diagram: Diagram) =>
  applyEdits(diagram, [{ op: 'add', list: 'members', parent: entityNamed(diagram, 'Book').id, element }]);
const title = (patch: object) => (diagram: Diagram) =>
  applyEdits(diagram, [{ op: 'update', id: entityNamed(diagram, 'Book').members[1]!.id, patch }]);
const PAGES = '\n  @Column()\n  pages: number;\n}\n';

test('a project gets a diagram named after it, and a configuration that meets its schema (run: npx pnpm schema)', async () => {
  const { read, diagram } = await opened();
  expect(diagram()).toMatchObject({ name: 'library', settings: { target: 'typeorm', naming: 'asTyped' } });
  const config = JSON.parse(read('entiform.config.json'));
  expect(config).toMatchObject({ diagram: FILE, classes: 'src' });
  expect(JSON.parse(read(config.$schema))).toEqual(published);
  const meets = new Ajv2020().compile(published);
  expect([meets(config), meets({ ...config, clases: '' })]).toEqual([true, false]);
});

test('columns in snake case make that the naming', async () => {
  const source = 'export const options = { namingStrategy: new SnakeNamingStrategy() };';
  const { diagram, read } = await opened({ ...LIBRARY, 'ormconfig.ts': source });
  expect(diagram().settings.naming).toBe('snake_case');
  expect(JSON.parse(read('entiform.config.json')).classes).toBe('.');
});

test('in a monorepo it takes the package with the most entities, and nothing that is built, ignored or a test', async () => {
  const { root, at } = projectFolder({
    ...Object.fromEntries(Object.entries(LIBRARY).map(([path, text]) => [`apps/api/${path}`, text])),
    '.gitignore': 'generated/\n',
    'apps/api/generated/a.ts': typeormClass('Ignored'),
    'apps/api/dist/a.ts': typeormClass('Built'),
    'apps/api/test/a.ts': typeormClass('Tested'),
    'apps/api/src/node_modules/a.ts': typeormClass('Installed'),
    'apps/jobs/package.json': '{}',
    'apps/jobs/lib/job.ts': typeormClass('Job'),
  });
  const { project, diagram, otherClasses } = await setUpProject(root);
  expect([project.classes, otherClasses]).toEqual([at('apps/api/src'), [at('apps/jobs/lib')]]);
  expect(diagram.entities.map(({ name }) => name)).toEqual(['Author', 'Book']);
  expect([await findProject(at('apps/api/src')), await findProject(at('apps/jobs'))]).toEqual([
    project,
    undefined,
  ]);
});

test('an empty project starts blank, for the ORM that it depends on, and gets classes', async () => {
  const manifest = '{ "name": "library", "dependencies": { "@mikro-orm/core": "^6.4.0" } }';
  const { diagram, design, writeCode, follow, at } = await opened({ 'package.json': manifest });
  expect(diagram()).toMatchObject({ entities: [], settings: { target: 'mikroorm' } });
  design((blank) => ({ ...blank, entities: [entity('Book', [id(), field('title', 'text')])] }));
  const drawn = diagram();
  await writeCode();
  expect(readdirSync(at('src/entities'))).toContain('book.ts');
  expect(await follow()).toEqual(drawn);
});

test.each([
  ['{ "diagram": "../outside.json" }', /outside.json: This leads outside the project/],
  [`{ "diagram": "${FILE}", "classes": "link/entities" }`, /link\/entities: This leads outside the project/],
  [`{ "diagram": "link/${FILE}" }`, /This leads outside the project/],
  ['{\n  "diagram": }', /entiform.config.json:2:14: The file is not valid JSON/],
  ['{ "classes": "src" }', /entiform.config.json: diagram: It is missing/],
])('the configuration %s is refused, and nothing is written', async (config, message) => {
  const [{ root, at }, outside] = [
    projectFolder({ ...LIBRARY, 'entiform.config.json': config }),
    projectFolder({}),
  ];
  symlinkSync(outside.root, at('link'));
  await expect(setUpProject(root)).rejects.toThrow(message);
  expect([readdirSync(outside.root), existsSync(at(FILE))]).toEqual([[], false]);
});

test('its own folder is not written through a link', async () => {
  const [{ root, at }, outside] = [projectFolder(), projectFolder({})];
  symlinkSync(outside.root, at('.entiform'));
  await expect(setUpProject(root)).rejects.toThrow(/outside the project/);
  expect(readdirSync(outside.root)).toEqual([]);
});

test('edits in the code keep the ids, the layout, the notes and what is not yet written', async () => {
  const { design, diagram, replace, follow } = await opened();
  const book = entityNamed(diagram(), 'Book');
  const canvas = { notes: [{ id: 'note', text: 'Mine' }], layout: { [book.id]: { x: 5, y: 6 } } };
  design((old) => ({ ...title({ unique: true })(toBook(field('isbn', 'text'))(old)), ...canvas }));
  replace(BOOK, 'title:', 'heading:');
  await follow();
  replace(BOOK, 'class Book', 'class Volume');
  replace(BOOK, /}\n$/, PAGES);
  const merged = await follow();
  expect(merged).toMatchObject(canvas);
  expect(entityNamed(merged, 'Volume')).toMatchObject({
    id: book.id,
    members: [
      { name: 'id' },
      { id: book.members[1]!.id, name: 'heading', unique: true },
      { name: 'isbn' },
      { name: 'pages' },
    ],
  });
});

test('where both changed the same thing, nothing is written until a side is chosen', async () => {
  const { design, replace, follow, read } = await opened();
  design(title({ type: field('', 'text').type }));
  replace(BOOK, '200', '300');
  const before = read(FILE);
  await expect(follow()).rejects.toThrow(
    'Book.title: in the diagram, type: text; in the code, type: varchar(300)',
  );
  expect(read(FILE)).toBe(before);
  expect(entityNamed(await follow('code'), 'Book').members[1]).toMatchObject({ type: { length: 300 } });
});

test('a class that the canvas deleted comes back with the relation that the code gave it', async () => {
  const { design, write, follow } = await opened();
  design((old) => removeElements(old, [entityNamed(old, 'Author').id]));
  const property = '\n  @ManyToOne(() => Author)\n  author: Author;\n';
  write(BOOK, typeormClass('Book', property, "import { Author } from './author.entity';\n"));
  await expect(follow()).rejects.toThrow('Author: in the diagram, deleted');
  expect(membersOf(await follow('code'), 'Book')).toEqual(['id', 'author']);
});

test('a half-typed class, or a folder that has moved, takes nothing from the diagram', async () => {
  const { replace, follow, at } = await opened();
  replace(BOOK, '200 })', '200');
  await expect(follow()).rejects.toThrow(/src\/book.entity.ts:\d+:\d+: Syntax error/);
  rmSync(at('src'), { recursive: true });
  await expect(follow()).rejects.toThrow('src: The entity classes are gone.');
});

function draw(diagram: Diagram): Diagram {
  const shelf = entity('Shelf', [id(), field('label', 'varchar', { validation: { notBlank: true } })], {
    indexes: [index(['label'])],
  });
  return toBook(relation('shelf', 'manyToOne', 'Shelf', { inverse: { name: 'books' } }))({
    ...diagram,
    entities: [...diagram.entities, shelf],
  });
}

test("a teammate's edit that comes in both the diagram and the classes changes nothing and asks nothing", async () => {
  const [mine, theirs] = [await opened(), await opened()];
  theirs.design(draw);
  await theirs.writeCode();
  for (const path of [FILE, 'src']) cpSync(theirs.at(path), mine.at(path), { recursive: true });
  expect(await mine.follow()).toEqual(theirs.diagram());
});

test('what was drawn and written can be changed and deleted in the code, with no question', async () => {
  const { design, writeCode, follow, replace, read, at, write } = await opened();
  const book = read(BOOK);
  design(draw);
  await writeCode();
  replace('src/shelf.entity.ts', /label/g, 'caption');
  expect(membersOf(await follow(), 'Shelf')).toEqual(['id', 'caption']);
  rmSync(at('src/shelf.entity.ts'));
  write(BOOK, book);
  expect((await follow()).entities.map(({ name }) => name)).toEqual(['Author', 'Book']);
});

test('a fresh clone asks about each real difference, and about nothing else', async () => {
  const { design, writeCode, follow, replace, at, diagram } = await opened();
  design(draw);
  await writeCode();
  const committed = diagram();
  rmSync(at('.entiform'), { recursive: true });
  expect(await follow()).toEqual(committed);

  rmSync(at('.entiform'), { recursive: true });
  replace('src/author.entity.ts', 'fullName: string;', 'fullName: string;\n\n  @Column()\n  born: number;');
  design(toBook(field('isbn', 'text')));
  const lines = await follow().catch((error: Error) => error.message.split('\n').slice(1, -1));
  expect(lines).toEqual([
    '  Author.born: in the diagram, not there; in the code, field, type: integer',
    '  Book.isbn: in the diagram, field, type: text; in the code, not there',
  ]);
});
