import { spawnSync } from 'node:child_process';
import { withClient } from '../../packages/postgres/src';
import { startTestCluster } from '../../packages/postgres/src/testing/shared-cluster';
import { inRoot } from '../../scripts/build/root';
import { expectAccessible } from '../support/accessibility';
import { rectOf } from '../support/canvas';
import { expect } from '../support/fixtures';
import { test } from './opened-project';

const AUTHOR = 'src/authors/author.entity.ts';
const BOOK = 'src/books/book.entity.ts';
const FILE = 'library.entiform.json';

test('a relation drawn on the canvas is written to a NestJS project, which builds and saves a row', async ({
  page,
  editor,
  project,
}) => {
  const node = (args: string[], env = {}) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: project.root,
      env,
      encoding: 'utf8',
    });
    return { status, output: stdout + stderr };
  };
  const before = project.read(BOOK);
  expect(project.command.log).toContain('Found TypeORM 1, with entity classes in');
  await expect(editor.canvas.rowNames('Book')).toHaveText(['id', 'title']);
  await editor.canvas.connect('Book', 'Author', 'Many-to-one');
  await editor.expectSaved();
  expect(project.read(FILE)).toContain('"manyToOne"');

  await page.getByRole('button', { name: 'Write to code' }).click();
  const dialog = page.getByRole('dialog', { name: 'Write to code' });
  await dialog.getByRole('button', { name: 'book.entity.ts' }).click();
  await expect(dialog.getByText('ManyToOne').first()).toBeVisible();
  expect(project.read(BOOK)).toBe(before);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: /^Write \d files?$/ }).click();
  await expect(dialog.getByRole('status')).toContainText(BOOK);
  await dialog.getByRole('button', { name: 'Done' }).click();

  expect(node([inRoot('node_modules/typescript/bin/tsc')])).toEqual({ status: 0, output: '' });
  const cluster = await startTestCluster();
  try {
    expect(node(['dist/main.js'], { DATABASE_URL: cluster.url })).toMatchObject({ status: 0 });
    const sql = 'SELECT title, "fullName" FROM book JOIN author ON author.id = book.author_id';
    // The title is trimmed by the class's own hook, which is still there.
    expect((await withClient(cluster.url, (client) => client.query(sql))).rows).toEqual([
      { title: 'Persuasion', fullName: 'Jane Austen' },
    ]);
  } finally {
    await cluster.stop();
  }

  await editor.command('Write to code');
  await expect(dialog).toContainText('The code is up to date');
});

test('the canvas follows the classes and the file, asks where both changed, and lists what to mend', async ({
  page,
  editor,
  project,
  newUser,
}) => {
  const { canvas, inspector } = editor;
  await canvas.move('Book', { x: 40, y: 120 });
  const { x, y } = await rectOf(canvas.box('Book'));
  project.edit(BOOK, '  @BeforeInsert', '  @Column()\n  pages: number;\n\n  @BeforeInsert');
  await expect(canvas.rowNames('Book')).toHaveText(['id', 'title', 'pages']);
  expect(await rectOf(canvas.box('Book'))).toMatchObject({ x, y });

  await canvas.select('Book', 'title');
  await inspector.fill('Name', 'heading');
  await editor.expectSaved();
  project.edit(BOOK, 'title: string', 'caption: string');
  await expect(page.getByText('The code and the canvas differ in 1 place.')).toBeVisible();
  const guest = await newUser();
  await guest.page.goto(await editor.shareLink('Edit'));
  await expect(guest.page.getByText('Whoever opened the project chooses')).toBeVisible();
  await expect(guest.page.getByRole('button', { name: 'Write to code' })).toBeHidden();
  await guest.page.close();
  await page.getByRole('button', { name: 'Choose…' }).click();
  const conflict = page.getByRole('region', { name: 'Book.heading' });
  await expect(conflict.locator('code')).toHaveText(['name: heading', 'name: caption']);
  await expectAccessible(page);
  await conflict.getByRole('button', { name: 'Take code' }).click();
  await expect(canvas.rowNames('Book')).toHaveText(['id', 'caption', 'pages']);
  await editor.expectSaved();

  project.edit(FILE, '  "name"', '<<<<<<< HEAD\n  "name"');
  await expect(page.getByRole('alert')).toContainText(
    `${FILE}:3:1: The file has an unresolved merge conflict.`,
  );
  await canvas.select('Author', 'fullName');
  await inspector.fill('Name', 'penName');
  await expect(editor.saveState).toHaveText('Not saved yet');
  project.edit(FILE, '<<<<<<< HEAD\n  "name": "library"', '  "name": "Lending"');
  await editor.expectSaved();
  await expect(page.getByLabel('Diagram name')).toHaveValue('Lending');
  expect(project.read(FILE)).toContain('penName');

  await page.getByRole('button', { name: 'Write to code' }).click();
  await page.getByRole('button', { name: 'Write 1 file' }).click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Wrote 1 file');
  await expect(page.getByRole('region', { name: 'Uses to mend' })).toContainText(
    'src/books/books.service.ts:15',
  );
  expect(project.read(AUTHOR)).toContain('@Length(1, 80)\n  @Column({ length: 80 })\n  penName: string;');
});

test('a migration is written into the project, with consent and a backfill, and the next starts there', async ({
  page,
  editor,
  project,
}) => {
  const dialog = page.getByRole('dialog', { name: 'Write a migration' });
  const write = dialog.getByRole('button', { name: 'Write the migration' });
  const written = async (): Promise<string> => {
    await write.click();
    const path = await dialog.getByRole('status').getByRole('listitem').first().innerText();
    await dialog.getByRole('button', { name: 'Done' }).click();
    expect(path).toMatch(/^src\/migrations\/\d{13}-[a-z-]+\.ts$/);
    return project.read(path);
  };
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Write a migration' }).click();
  await expect(dialog).toContainText('starts from an empty database');
  expect(await written()).toContain('CREATE TABLE book');

  project.edit(
    AUTHOR,
    '@Length(1, 80)\n  @Column({ length: 80 })\n  fullName: string',
    '@Column()\n  born: number',
  );
  await expect(editor.canvas.rowNames('Author')).toContainText(['born']);
  await editor.command('Write a migration');
  await dialog.getByLabel('Name', { exact: true }).fill('Add birth year');
  await dialog.getByLabel('Backfill for author.born').fill('1900');
  await expect(dialog).toContainText('-add-birth-year.ts');
  await expect(write).toBeDisabled();
  await expectAccessible(page);
  await dialog.getByLabel('Allow data loss').check();
  expect(await written()).toMatch(/DROP COLUMN "fullName"[^]*async down/);

  await editor.command('Write a migration');
  await expect(dialog).toContainText('Nothing to migrate');
});
