import { ImportDialog } from '../import/import-dialog';
import { expect, test } from '../support/fixtures';
import { SandboxPage } from './sandbox-page';

const SCHEMA = `
  create extension pg_nowhere;
  create table memo (
    id bigint primary key,
    owner uuid not null default auth.uid() references auth.users,
    mood feelings.mood not null
  );
  create table tag (name text primary key);
  create index memo_mood on memo using nowhere (mood);`;

test('a design that leans on things elsewhere is filled, and the panel and the plan say what stands in', async ({
  page,
  home,
  editor,
}) => {
  await home.startImport();
  const dialog = new ImportDialog(page);
  await dialog.paste(SCHEMA);
  await dialog.confirm();
  await expect(editor.canvas.box('User')).toContainText('outside · auth');

  const sandbox = new SandboxPage(page);
  await sandbox.open();
  await sandbox.fill();
  await page.reload();
  await sandbox.open();
  await sandbox.press('3 stand-ins, 2 omissions');
  const list = page.getByRole('dialog', { name: 'What stands in' });
  await expect(list.getByRole('region', { name: 'Left out' }).getByRole('listitem')).toHaveText([
    /The extension pg_nowhere is left out/,
    /The index memo_mood on memo is left out/,
  ]);
  await list
    .getByRole('listitem')
    .filter({ hasText: 'memo.mood' })
    .getByRole('button', { name: 'Show' })
    .click();
  await expect(page.getByRole('combobox', { name: 'Type' })).toHaveValue('feelings.mood');

  await sandbox.type('SELECT * FROM memo JOIN auth.users u ON u.id = owner');
  await sandbox.explain();
  await expect(sandbox.result).toContainText(
    'The real database may plan this otherwise. auth.users lives elsewhere.',
  );
  await sandbox.type('SELECT * FROM tag');
  await sandbox.explain();
  await expect(sandbox.planNodes).toContainText(['tag']);
  await expect(sandbox.result).not.toContainText('The real database');
});

test('the inspector gives an index on a vector its method and operator class', async ({
  page,
  home,
  editor,
}) => {
  await home.startImport();
  const dialog = new ImportDialog(page);
  await dialog.paste(
    'create table passage (id int primary key, embedding vector(3)); create index near on passage (embedding)',
  );
  await dialog.confirm();
  await editor.canvas.select('Passage', 'embedding');
  await expect(page.getByText('It needs the extension vector.')).toBeVisible();
  await editor.canvas.select('Passage');
  await editor.inspector.root.getByRole('button', { name: 'Index embedding' }).click();
  await editor.inspector.fill('Method', 'hnsw');
  await expect.poll(() => editor.ddl()).toContain('USING hnsw (embedding vector_cosine_ops)');
});
