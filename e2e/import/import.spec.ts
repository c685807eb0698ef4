import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { EXAMPLES } from '../../packages/editing/src/examples';
import { expectAccessible } from '../support/accessibility';
import { expect, test as base } from '../support/fixtures';
import { ImportDialog } from './import-dialog';

const test = base.extend<{
  dialog: ImportDialog;
  folder: (files: Record<string, string>) => Promise<string>;
}>({
  dialog: ({ page }, provide) => provide(new ImportDialog(page)),
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: ({}, provide, info) =>
    provide(async (files) => {
      const root = info.outputPath('clinic');
      for (const [path, text] of Object.entries(files)) {
        await mkdir(dirname(join(root, path)), { recursive: true });
        await writeFile(join(root, path), text);
      }
      return root;
    }),
});

const shop = () => EXAMPLES[0]!.build();

const SQL = `CREATE TABLE author (id int PRIMARY KEY, name text NOT NULL);
CREATE TABLE book (id int PRIMARY KEY, author_id int REFERENCES author);
CREATE FUNCTION one() RETURNS int LANGUAGE sql RETURN 1;
INSERT INTO author VALUES (1, 'A');
CREATE TABLE broken (id int,, x int);`;

const CLINIC = {
  'model/PetOwner.java': '@Entity @Cacheable public class PetOwner { @Id Long id; String firstName; }',
  'model/pets/Pet.java': '@Entity public class Pet { @Id Long id; @ManyToOne PetOwner owner; }',
  'node_modules/Other.java': '@Entity class Other { @Id Long id; }',
  'README.md': 'Not read.',
};

test('pasted SQL is previewed by line, and opens laid out and in view', async ({
  page,
  home,
  editor,
  dialog,
}) => {
  await home.startImport();
  await expectAccessible(page);
  await dialog.paste(SQL);
  await expect(dialog.summary).toContainText('2 entities, 1 relation');
  await expect(dialog.root.getByLabel('Format').locator('option:checked')).toHaveText(
    'Detected: PostgreSQL SQL',
  );
  await expect(await dialog.lines('Problems')).toHaveText([/pasted:5:29.*syntax error/i]);
  await expect(await dialog.lines('Understood')).toHaveText([/author.*pasted:1:1/, /book.*pasted:2:1/]);
  await expect(await dialog.lines('Kept as SQL')).toHaveText([/FUNCTION one.*pasted:3:1/]);
  await expect(await dialog.lines('Skipped')).toHaveText([/INSERT.*pasted:4:1/, /pasted:5:29/]);
  await expectAccessible(page);
  await dialog.confirm();
  await expect(editor.canvas.boxes).toHaveCount(2);
  await expect.poll(() => editor.canvas.layoutFaults()).toEqual([]);
});

test('a folder of Java is read under either naming strategy', async ({ home, editor, dialog, folder }) => {
  await home.startImport();
  await dialog.chooseFolder(await folder(CLINIC));
  await expect(dialog.summary).toHaveText('2 entities, 1 relation');
  await expect(await dialog.lines('Skipped')).toHaveText([/@Cacheable.*PetOwner.java:1:9/]);
  await dialog.root.getByLabel('Naming strategy').selectOption('As typed');
  await dialog.confirm();
  expect(await editor.ddl()).toContain('CREATE TABLE petowner (');
});

test('a folder dropped on the home page becomes a new diagram', async ({
  home,
  editor,
  dialog,
  folder,
  page,
}) => {
  await home.open();
  await expect(page.getByRole('button', { name: /^Import/ })).toBeVisible();
  await dialog.drop(await folder(CLINIC));
  await expect(dialog.summary).toHaveText('2 entities, 1 relation');
  await dialog.confirm();
  expect(await editor.diagram()).toMatchObject({
    name: 'clinic',
    entities: [{ name: 'PetOwner' }, { name: 'Pet' }],
  });
});

test('pasted MikroORM classes are told from TypeORM’s, and open with MikroORM as the target', async ({
  home,
  editor,
  dialog,
}) => {
  await home.startImport();
  await dialog.paste(`import { Entity, ManyToOne, PrimaryKey } from '@mikro-orm/core';
@Entity() export class Shelf { @PrimaryKey() id!: number; }
@Entity() export class Jar { @PrimaryKey() id!: number; @ManyToOne() shelf!: Shelf; }`);
  await expect(dialog.root.getByLabel('Format').locator('option:checked')).toHaveText(
    'Detected: MikroORM entities',
    { timeout: 30_000 },
  );
  await expect(dialog.summary).toContainText('2 entities, 1 relation');
  await dialog.confirm();
  expect(await editor.diagram()).toMatchObject({ settings: { target: 'mikroorm' } });
  expect(await editor.ddl()).toContain('jar_shelf_id_foreign');
});

test('the zip of our own TypeORM export gives the same DDL, and DBML its groups', async ({
  home,
  editor,
  dialog,
}) => {
  await home.startWith(shop());
  const [zip, ddl] = [await editor.export('TypeORM'), await editor.ddl()];
  await home.startImport();
  await dialog.choose({ [zip.name]: zip.bytes });
  await expect(dialog.root.getByLabel('Format').locator('option:checked')).toHaveText(
    'Detected: TypeORM entities',
    { timeout: 30_000 },
  );
  await dialog.confirm();
  const statements = (text: string) => text.split(/;\n+/).sort();
  expect(statements(await editor.ddl())).toEqual(statements(ddl));

  await home.startImport();
  await dialog.choose({
    'blog.dbml.gz': gzipSync(
      'Table posts {\n id int [pk]\n}\nTable users {\n id int [pk]\n}\nTableGroup content {\n posts\n}',
    ),
  });
  await dialog.confirm();
  await expect(editor.canvas.box('content')).toBeVisible();
  await expect.poll(() => editor.canvas.layoutFaults()).toEqual([]);
});

test('a file dropped on a diagram is merged in one undo step, and moves nothing', async ({
  page,
  home,
  editor,
  dialog,
  folder,
}) => {
  await home.startWith(shop());
  const before = await editor.diagram();
  const sql = `${await editor.ddl()}\nALTER TABLE tag ADD colour text, DROP name;\nCREATE TABLE review (id int PRIMARY KEY, tag_id bigint REFERENCES tag);`;
  await dialog.drop(join(await folder({ 'next.sql': sql }), 'next.sql'));
  await expect(dialog.root).toContainText('1 element of the open diagram will be removed');
  await expect(await dialog.lines('Changes')).toHaveText([
    'Tag.nameremoved',
    'Reviewadded',
    'Tag.colouradded',
  ]);
  await dialog.confirm();
  await expect(editor.canvas.row('Tag', 'colour')).toBeVisible();
  await expect(editor.canvas.box('Review')).toBeVisible();
  await expect.poll(() => editor.canvas.layoutFaults()).toEqual([]);
  const after = await editor.diagram();
  expect(after.layout).toMatchObject(before.layout);
  expect(after.entities.filter(({ name }) => name !== 'Tag' && name !== 'Review')).toEqual(
    before.entities.filter(({ name }) => name !== 'Tag'),
  );

  await page.keyboard.press('ControlOrMeta+z');
  await expect(editor.canvas.box('Review')).toBeHidden();
  expect(await editor.diagram()).toEqual(before);
});

test('bad input and Cancel leave the open diagram as it is', async ({
  page,
  home,
  editor,
  dialog,
  folder,
}) => {
  await home.startWith(shop());
  const before = await editor.diagram();
  await editor.command('Import');
  const error = dialog.root.getByRole('alert');
  await dialog.paste('CREATE TABLE a (\n  id int,,\n);');
  await expect(error).toContainText('pasted:2:10');
  await expect(dialog.root.getByRole('textbox')).toHaveValue(/id int,,/);
  await dialog.paste('Just some words.');
  await expect(error).toContainText('none of the formats');
  await dialog.root.getByLabel('Format').selectOption('JPA entities');
  await expect(error).toContainText('No class is marked @Entity');
  await dialog.root.getByLabel('Format').selectOption('Detect');
  await dialog.drop(
    join(
      await folder({ 'new.entiform.json': JSON.stringify({ ...before, formatVersion: 99 }) }),
      'new.entiform.json',
    ),
  );
  await expect(error).toContainText(/newer/i);

  const started = page.waitForEvent('worker', (worker) => worker.url().includes('import'));
  await dialog.choose({
    'Big.java': Array.from({ length: 60_000 }, (_, n) => `@Entity class C${n} { @Id int id; }`).join('\n'),
  });
  const stopped = (await started).waitForEvent('close');
  await expect(dialog.root.getByRole('progressbar')).toBeVisible();
  await dialog.button('Cancel').click();
  await stopped;
  await dialog.button('Close').click();
  expect(await editor.diagram()).toEqual(before);
});

test('code that is not read is refused by name, and left out of a folder', async ({
  home,
  dialog,
  folder,
}) => {
  const prisma = 'enum Kind {\n  CAT\n}\nmodel Pet {\n  id Int @id\n}';
  await home.startImport();
  await dialog.paste(prisma);
  await expect(dialog.root.getByRole('alert')).toContainText('pasted:4:1: This is Prisma code');
  await dialog.chooseFolder(
    await folder({ 'schema.prisma': prisma, 'pet.sql': 'CREATE TABLE pet (id int);' }),
  );
  await expect(dialog.summary).toContainText('1 entity');
  await expect(await dialog.lines('Problems')).toHaveText([/schema\.prisma:4:1.*This is Prisma code/]);
});
