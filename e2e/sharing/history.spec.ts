import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { HistoryPanel } from '../support/history';

test('a version is previewed with its changes marked, restored for everybody, and the restore undone', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  const { canvas, inspector } = editor;
  const history = new HistoryPanel(editor);
  await home.startExample('Shop');
  const guest = await newUser();
  await guest.page.goto(await editor.shareLink('Edit'));
  const first = await editor.diagram();

  await canvas.select('Customer', 'name');
  await inspector.fill('Name', 'fullName');
  await canvas.select('Product', 'description');
  await page.keyboard.press('Delete');
  await canvas.select('Tag');
  await page.keyboard.press('Delete');
  await page.keyboard.press('n');
  await canvas.fillNewBox('Review', ['product Product']);
  await editor.command('Fit the diagram');

  await editor.panel('History');
  await history.root
    .getByRole('button', { name: /^Rename the version/ })
    .last()
    .click();
  await history.root.getByLabel('Name of the version').fill('First <draft>');
  await page.keyboard.press('Enter');
  await history.version('First <draft>').click();
  await expect(history.changes).toHaveText([
    'Tag removed',
    'Product.description removed',
    'Product.tags removed',
    'Customer.fullName renamed from name',
    'Review added',
  ]);
  await expect(canvas.box('Tag')).toContainText('removed');
  await expect(canvas.row('Product', 'description')).toContainText('removed');
  await expect(canvas.row('Customer', 'fullName')).toContainText('changed');
  await expect(canvas.box('Review')).toContainText('added');
  await expect(canvas.box('OrderItem')).not.toContainText(/added|changed|removed/);
  await expect.poll(() => canvas.layoutFaults()).toEqual([]);
  await expectAccessible(page);

  // The preview follows the others' edits, and takes none of its own.
  await guest.editor.canvas.addFields('Order', ['note text']);
  await expect(canvas.row('Order', 'note')).toContainText('added');
  await canvas.select('Order');
  await page.keyboard.press('Delete');
  await page.getByRole('radio', { name: 'Before' }).click();
  await expect(canvas.box('Review')).toBeHidden();
  expect(await editor.diagram()).toEqual(first);
  const latest = await guest.editor.diagram();
  expect(latest.entities.map(({ name }) => name)).toContain('Order');

  await history.root.getByRole('button', { name: 'Restore' }).click();
  await expect(guest.editor.canvas.box('Tag')).toBeVisible();
  expect(await guest.editor.diagram()).toEqual(first);
  // What was replaced is now a version too.
  await history.version('Automatic').first().click();
  await page.getByRole('radio', { name: 'Before' }).click();
  expect(await editor.diagram()).toEqual(latest);

  await page.getByRole('button', { name: 'Close the preview' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(guest.editor.canvas.box('Review')).toBeVisible();
  expect(await guest.editor.diagram()).toEqual(latest);
});
