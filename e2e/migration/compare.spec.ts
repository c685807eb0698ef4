import { shop } from '../../packages/editing/src/examples/shop';
import { SandboxPage } from '../sandbox/sandbox-page';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { HistoryPanel } from '../support/history';

test('two versions give a diff of the code, and a migration that needs consent to lose data, and runs', async ({
  page,
  home,
  editor,
}) => {
  const { canvas, inspector } = editor;
  const history = new HistoryPanel(editor);
  await home.startWith(shop());
  const sandbox = new SandboxPage(page);
  await sandbox.open();
  await sandbox.apply();
  await history.save('Live');
  await canvas.select('Customer', 'name');
  await inspector.fill('Name', 'fullName');
  await canvas.select('Product', 'description');
  await page.keyboard.press('Delete');
  await history.save('Full names');
  await canvas.addFields('Tag', ['later text']);

  await history.version('Live').click();
  await history.root.getByLabel('To', { exact: true }).selectOption({ label: 'Full names' });
  await expect(history.changes).toHaveCount(2);
  await history.show('Code');
  await expect(history.root.getByRole('group', { name: 'Files' }).getByRole('button')).toHaveText([
    'customer.ts',
    'product.ts',
    'schema.sql',
  ]);
  await expect(history.root.locator('.view-lines.line-delete')).toContainText(['name!: string']);
  await expectAccessible(page);

  await history.show('Migration');
  const button = history.root.getByRole('button', { name: 'Download the migration' });
  await expect(history.root.getByRole('region', { name: 'Loses data' })).toContainText('product.description');
  await expect(button).toBeDisabled();
  await expectAccessible(page);
  await history.root.getByLabel('Allow data loss').check();
  const up = await editor.download(() => button.click());
  expect(up.text).toContain('ALTER TABLE customer RENAME COLUMN name TO full_name;');
  await history.show('TypeORM');
  expect(await editor.download(() => button.click())).toMatchObject({
    name: expect.stringMatching(/^\d{13}-full-names\.ts$/),
    text: expect.stringContaining('RENAME COLUMN full_name TO name'),
  });

  await sandbox.open();
  await sandbox.type(
    `INSERT INTO customer (email, name) VALUES ('a@example.com', 'Kept'); ${up.text.replace(/^--.*/gm, '').replaceAll('\n', ' ')} SELECT full_name FROM customer`,
  );
  await sandbox.run();
  await expect(sandbox.root.getByRole('cell', { name: 'Kept' })).toBeVisible();
});

test('two files that share no ids are matched by name, and a likely rename is offered', async ({
  page,
  home,
  editor,
}) => {
  const history = new HistoryPanel(editor);
  const paste = async (sql: string) => {
    const dialog = page.getByRole('dialog', { name: 'Compare with a file' });
    await dialog.getByRole('textbox').fill(sql);
    await dialog.getByRole('button', { name: 'Preview' }).click();
    await dialog.getByRole('button', { name: 'Compare', exact: true }).click();
    await expect(dialog).toBeHidden();
  };
  await home.startWith(shop());
  const ddl = await editor.ddl();
  await editor.panel('History');
  await history.root.getByRole('button', { name: 'Compare with a file' }).click();
  await paste(ddl);
  await history.show('Migration');
  await expect(history.root).toContainText('Nothing to migrate');

  await history.root.getByLabel('To', { exact: true }).selectOption({ label: 'A file…' });
  await paste(`${ddl} ALTER TABLE product RENAME description TO blurb; CREATE INDEX ON product (price);`);
  await expect(editor.canvas.row('Product', 'blurb')).toContainText('added');
  await expect(editor.canvas.box('Customer')).not.toContainText(/added|changed|removed/);
  await history.root.getByLabel('product.description was renamed to product.blurb').check();
  await history.root.getByLabel('Online forms').check();
  const { text } = await editor.download(() =>
    history.root.getByRole('button', { name: 'Download the migration' }).click(),
  );
  expect(text).toMatch(/RENAME COLUMN description TO blurb;[^]*COMMIT;[^]*CREATE INDEX CONCURRENTLY/);

  await editor.panel('Problems');
  await expect(editor.canvas.rowNames('Product')).toContainText(['description']);
  await editor.canvas.addFields('Tag', ['editable text']);
  await expect(editor.canvas.row('Tag', 'editable')).toBeVisible();
});
