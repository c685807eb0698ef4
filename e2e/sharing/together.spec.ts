import { expectAccessible } from '../support/accessibility';
import { middleOf, rectOf } from '../support/canvas';
import { expect, test } from '../support/fixtures';

test('people see each other’s names, cursors and selections, until they leave', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  await home.startExample('Shop');
  const viewer = await newUser({ viewport: { width: 1280, height: 720 } });
  await viewer.page.goto(await editor.shareLink('View'));
  await viewer.page.getByRole('button', { name: '1 other here' }).click();
  await viewer.page.getByLabel('Your name').fill('<b>QA</b>');
  await expectAccessible(viewer.page);
  await viewer.page.keyboard.press('Escape');

  // The two windows differ in size, so only the place in the diagram is the same.
  await viewer.editor.canvas.select('Customer', 'email');
  const [row, target] = [
    editor.canvas.row('Customer', 'email'),
    await middleOf(editor.canvas.row('Customer', 'email')),
  ];
  const cursor = page.getByRole('img', { name: 'Cursor of <b>QA</b>' });
  const distance = async () => {
    const { x, y } = await rectOf(cursor);
    return Math.hypot(x - target.x, y - target.y);
  };
  await expect.poll(distance).toBeLessThan(6);
  const selection = page.getByRole('img', { name: 'Selected by <b>QA</b>' });
  expect((await rectOf(selection)).y).toBeCloseTo((await rectOf(row)).y, 0);
  await page.getByRole('button', { name: '1 other here' }).click();
  await expect(page.getByRole('dialog', { name: 'People' }).getByRole('listitem')).toHaveText(
    '<b>QA</b>Viewing',
  );

  await viewer.page.close();
  await expect(selection).toBeHidden();
  await expect(page.getByRole('button', { name: /here$/ })).toBeHidden();
});

test('a thread is started, answered, resolved and kept, also when its field is deleted', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  await home.startExample('Shop');
  const [guest, viewer] = [await newUser({ colorScheme: 'dark' }), await newUser()];
  await guest.page.goto(await editor.shareLink('Edit'));
  await viewer.page.goto(await editor.shareLink('View'));
  const [mine, theirs, viewed] = [page, guest.page, viewer.page].map((each) =>
    each.getByRole('article', { name: 'Thread on Customer.email' }),
  );

  await editor.canvas.select('Customer', 'email');
  await page.keyboard.press('Shift+C');
  await expect(page.getByRole('textbox', { name: 'Comment' })).toBeFocused();
  await page.keyboard.type('Should this be <citext>?');
  await page.getByLabel('Your name').fill('Backend');
  await editor.canvas.select('Order');
  await page.getByRole('textbox', { name: 'Comment' }).fill('Partition by month?');
  await page.keyboard.press('Enter');
  await editor.canvas.select('Customer', 'email');
  await page.getByRole('button', { name: 'Send' }).click();

  await guest.page.getByRole('button', { name: '1 comment on Customer.email' }).click();
  await theirs.getByRole('textbox', { name: 'Reply' }).fill('Yes.');
  await guest.page.keyboard.press('Enter');
  await expect(mine.getByRole('listitem')).toContainText([
    /Backend.*Should this be <citext>\?/,
    /Guest \d+.*Yes\./,
  ]);
  await expect(theirs.getByRole('button', { name: 'Delete this comment' })).toHaveCount(1);
  await expectAccessible(guest.page);
  await viewer.editor.panel('Comments');
  await expect(viewed).toContainText('Yes.');
  await expect(viewed.getByRole('button')).toHaveText(['Customer.email']);

  await theirs.getByRole('button', { name: 'Resolve' }).click();
  await expect(page.getByRole('button', { name: /comments? on/ })).toHaveAccessibleName('1 comment on Order');
  await editor.canvas.select('Customer', 'email');
  await page.keyboard.press('Delete');
  await editor.expectSaved();
  await viewer.page.reload();
  await viewer.page.getByRole('radio', { name: 'Resolved 1' }).click();
  await expect(viewed).toContainText('Customer.email (deleted)');
});

test('edits made apart merge: two fields of one entity, and a link to an entity that is deleted', async ({
  page,
  home,
  editor,
  newUser,
  server,
  expectConsoleError,
}) => {
  expectConsoleError(/WebSocket|ERR_CONNECTION/);
  await home.startExample('Shop');
  const guest = await newUser();
  await guest.page.goto(await editor.shareLink('Edit'));
  for (const each of [editor, guest.editor])
    await each.canvas.select('Customer', each === editor ? 'email' : 'name');
  await Promise.all([editor.expectReadyToType(), guest.editor.expectReadyToType()]);
  await server.stop('SIGINT');

  await editor.inspector.fill('Name', 'address');
  await guest.editor.inspector.fill('Name', 'fullName');
  await guest.editor.canvas.addFields('Customer', ['favourite Tag']);
  await editor.canvas.select('Tag');
  await page.keyboard.press('Delete');
  await server.start();

  for (const each of [editor, guest.editor]) {
    await expect(each.canvas.rowNames('Customer')).toContainText(['address', 'fullName']);
    await expect(each.canvas.box('Tag')).toBeHidden();
    await expect(await each.panel('Problems')).toContainText('No problems');
  }
  expect(await guest.editor.diagram()).toEqual(await editor.diagram());

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(guest.editor.canvas.link(/^Customer.favourite: many-to-one to Tag/)).toBeAttached();
});
