import { expect, test } from '../support/fixtures';

test('each gesture is one step, back and forward', async ({ page, home, editor }) => {
  const { canvas, inspector } = editor;
  await home.startExample('Shop');
  const gestures = [
    () => canvas.move('Tag', { x: 0, y: 96 }),
    () => canvas.addEntity('Coupon', { x: 620, y: 700 }),
    () => canvas.connect('Coupon', 'Customer', 'Many-to-one'),
    async () => {
      await canvas.select('OrderItem', 'quantity');
      await inspector.control('Name').pressSequentially('Ordered');
      await page.keyboard.press('Enter');
    },
    async () => {
      await canvas.select('Order', 'id');
      await inspector.choose('Generated', 'A named sequence');
    },
    async () => {
      await canvas.select('Product');
      await page.keyboard.press('Delete');
    },
  ];
  const states = [await editor.diagram()];
  for (const gesture of gestures) {
    await gesture();
    const state = await editor.diagram();
    expect(state).not.toEqual(states.at(-1));
    states.push(state);
  }

  await expect(canvas.link('OrderItem.product')).toHaveCount(0);
  expect(states.at(-1)?.entities.find(({ name }) => name === 'OrderItem')?.indexes).toEqual([]);
  for (const state of states.toReversed().slice(1)) {
    await page.keyboard.press('ControlOrMeta+z');
    expect(await editor.diagram()).toEqual(state);
  }
  await expect(canvas.link('OrderItem.product')).toBeAttached();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  for (let step = 0; step < gestures.length; step++) await page.keyboard.press('ControlOrMeta+Shift+z');
  expect(await editor.diagram()).toEqual(states.at(-1));
});

test('undo takes back my edits, and not those of others', async ({ page, home, editor, newUser }) => {
  await home.startExample('Shop');
  const other = await newUser();
  await other.page.goto(await editor.shareLink('Edit'));
  await editor.canvas.addFields('Tag', ['mine text']);
  await other.editor.canvas.addFields('Tag', ['theirs text']);
  await expect(editor.canvas.row('Tag', 'theirs')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  for (const { canvas } of [editor, other.editor])
    await expect(canvas.rowNames('Tag')).toHaveText(['id', 'name', 'theirs', 'products']);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('a key pressed right after a choice in the palette acts on what was chosen', async ({
  page,
  home,
  editor,
}) => {
  const { canvas } = editor;
  await home.startExample('Shop');
  await canvas.select('Tag');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Command palette' }).fill('Customer');
  await expect(page.getByRole('option', { selected: true }).and(page.locator('[cmdk-item]'))).toHaveText(
    /^Customer/,
  );
  // In one task, as when the page is busy and the keys have queued up.
  await page.evaluate(async () => {
    for (const key of ['Enter', 'Delete']) {
      document.activeElement?.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
      await Promise.resolve();
    }
  });
  await expect(canvas.box('Customer')).toBeHidden();
  await expect(canvas.box('Tag')).toBeAttached();
});
