import { diagram, entity, field, id } from '../../packages/core/src/builder';
import { SandboxPage } from '../sandbox/sandbox-page';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const pets = diagram('Pets', [
  entity('Pet', [id(), field('name', 'text'), field('colour', 'text', { nullable: true })], {
    testData: { rows: 30 },
  }),
  entity('Cat', [field('lives', 'integer')], { extends: 'Pet', testData: { rows: 20 } }),
]);

test('Apply rehearses a migration on the rows, asks before losing any, and Rebuild starts afresh', async ({
  page,
  home,
  editor,
}) => {
  const { canvas, inspector } = editor;
  const sandbox = new SandboxPage(page);
  const dialog = page.getByRole('dialog');
  await home.startWith(pets);
  await sandbox.open();
  await sandbox.fill();
  const cats = await sandbox.value("SELECT string_agg(name || lives, ',' ORDER BY id) FROM pet");

  await test.step('a change of strategy and a rename keep every row', async () => {
    await editor.command('Pet.name');
    await inspector.fill('Name', 'title');
    await canvas.select('Pet');
    await inspector.choose('Strategy', 'Joined');
    await expect(sandbox.state).toHaveText('Behind the diagram. Apply to catch up.');
    await sandbox.press('Apply');
    await expect(sandbox.migration).toHaveText(/^Migrated: \d+ steps in [\d.,]+ m?s\.$/);
    await expect(sandbox.state).toHaveText('Up to date, with 70 rows');
    await sandbox.press('Steps');
    await expect(dialog.getByRole('listitem').first()).toHaveText(/ms.*LOCK TABLE pet.*Rewrites the table/);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    expect(
      await sandbox.value("SELECT string_agg(title || lives, ',' ORDER BY id) FROM pet NATURAL JOIN cat"),
    ).toBe(cats);
  });

  await test.step('a step that the rows refuse marks its field and changes nothing', async () => {
    await canvas.addFields('Cat', ['chip text not null']);
    await sandbox.press('Apply');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await expect(sandbox.root.getByRole('alert')).toContainText(/contains null values.*or Rebuild/);
    await expect(canvas.row('Cat', 'chip')).toContainText('has an error');
    await canvas.select('Cat', 'chip');
    await page.keyboard.press('Delete');
    await expect(sandbox.state).toHaveText('Up to date, with 70 rows');
  });

  await test.step('a field that was deleted and made again can be taken as renamed', async () => {
    await canvas.select('Cat', 'lives');
    await page.keyboard.press('Delete');
    await canvas.addFields('Cat', ['chances integer not null']);
    await sandbox.press('Apply');
    await dialog.getByLabel('cat.lives was renamed cat.chances').check();
    await dialog.getByRole('button', { name: 'Apply as renamed' }).click();
    await expect(sandbox.migration).toContainText('Migrated: 1 step');
    expect(await sandbox.value('SELECT count(chances) FROM cat')).toBe('20');
  });

  await test.step('losing data takes consent', async () => {
    await canvas.select('Pet', 'colour');
    await page.keyboard.press('Delete');
    await sandbox.press('Apply');
    await expect(dialog.getByRole('list', { name: 'Losses' })).toHaveText(
      'The values of pet.colour are deleted.',
    );
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    expect(await sandbox.value('SELECT count(colour) > 0 FROM pet')).toBe('t');
    await sandbox.press('Apply');
    await dialog.getByRole('button', { name: 'Lose the data and apply' }).click();
    await expect(sandbox.state).toHaveText('Up to date, with 70 rows');
    await expect(sandbox.root.getByText('Loses data')).toBeVisible();
  });

  await sandbox.press('Rebuild');
  await expect(sandbox.state).toHaveText('Up to date, with no test data');
  expect(await sandbox.value('SELECT count(*) FROM pet')).toBe('0');
});
