import { diagram, entity, field, id } from '../../packages/core/src/builder';
import { SandboxPage } from '../sandbox/sandbox-page';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { HistoryPanel } from '../support/history';

test('Apply and the Migration tab ask what existing rows get in a new required column', async ({
  page,
  home,
  editor,
}) => {
  const history = new HistoryPanel(editor);
  const sandbox = new SandboxPage(page);
  const dialog = page.getByRole('dialog', { name: 'Existing rows need a value' });
  await home.startWith(
    diagram('Pets', [entity('Pet', [id(), field('name', 'text')], { testData: { rows: 30 } })]),
  );
  await sandbox.open();
  await sandbox.fill();
  await history.save('Live');
  await editor.canvas.addFields('Pet', ['chip text not null']);

  await sandbox.open();
  await sandbox.press('Apply');
  await expect(dialog).toContainText('contains null values');
  await dialog.getByLabel('Backfill for pet.chip').fill('upper(title)');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('pet has no column title');
  await expect(dialog.getByLabel('Backfill for pet.chip')).toHaveValue('upper(title)');
  await expectAccessible(page);
  await dialog.getByLabel('Backfill for pet.chip').fill('upper(name)');
  await dialog.getByRole('button', { name: 'Backfill and apply' }).click();
  await expect(sandbox.migration).toContainText('Migrated: 3 steps');
  expect(await sandbox.value('SELECT count(*) FROM pet WHERE chip = upper(name)')).toBe('30');

  await editor.panel('History');
  await history.version('Live').click();
  await history.show('Migration');
  const input = history.root.getByLabel('Backfill for pet.chip');
  const button = history.root.getByRole('button', { name: 'Download the migration' });
  await input.fill('upper(name');
  await expect(history.root.getByRole('alert').filter({ hasText: 'a ")" is missing' })).toBeVisible();
  await expect(button).toBeDisabled();
  await input.press(')');
  await expectAccessible(page);
  await history.show('TypeORM');
  const { text } = await editor.download(() => button.click());
  expect(text).toMatch(/UPDATE pet SET chip = \(upper\(name\)\)[^]*SET NOT NULL[^]*DROP COLUMN chip/);
});
