import type { Page } from '@playwright/test';
import { shop } from '../../packages/editing/src/examples/shop';
import { SandboxPage } from '../sandbox/sandbox-page';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

async function openShare(page: Page) {
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Share' });
  return { dialog, link: (name: string) => dialog.getByRole('textbox', { name }) };
}

test('an edit link shows edits as they are made, both ways, and outlives a crash', async ({
  page,
  home,
  editor,
  newUser,
  server,
  expectConsoleError,
}) => {
  expectConsoleError(/WebSocket|ERR_CONNECTION/);
  await home.startExample('Shop');
  const { dialog, link } = await openShare(page);
  await expect(dialog).toContainText('These links work on this machine only');
  await expectAccessible(page);
  const url = await link('Edit link').inputValue();
  await page.keyboard.press('Escape');

  const guest = await newUser();
  await guest.page.goto(url);
  await editor.canvas.addFields('Tag', ['colour text']);
  await expect(guest.editor.canvas.row('Tag', 'colour')).toBeVisible();
  await editor.expectSaved();

  await server.restart('SIGKILL');
  await guest.editor.canvas.addFields('Tag', ['weight integer']);
  await expect(editor.canvas.row('Tag', 'weight')).toBeVisible();
  const newcomer = await newUser();
  await newcomer.page.goto(url);
  await expect(newcomer.editor.canvas.rowNames('Tag')).toContainText(['colour', 'weight']);
});

test('a view link reads, has a sandbox of its own, and ends when it is revoked', async ({
  page,
  home,
  newUser,
  expectConsoleError,
}) => {
  expectConsoleError(/404/);
  await home.startExample('Shop');
  const { dialog, link } = await openShare(page);
  const url = await link('View link').inputValue();
  const viewer = await newUser();
  await viewer.page.goto(url);
  await expect(viewer.page.getByRole('button', { name: 'Make a copy' })).toBeVisible();
  await expect((await openShare(viewer.page)).dialog.getByRole('textbox')).toHaveCount(1);
  await viewer.page.keyboard.press('Escape');

  const theirs = new SandboxPage(viewer.page);
  await theirs.open();
  await theirs.tab('Test data');
  await theirs.root.getByLabel('Rows of Tag', { exact: true }).fill('5');
  await theirs.fill();
  await expect(theirs.state).toHaveText('Up to date, with 6,005 rows');

  await dialog.getByRole('button', { name: 'Manage the view link' }).click();
  await dialog.getByRole('button', { name: 'Revoke' }).click();
  await expect(viewer.page.getByText('This link does not open a diagram')).toBeVisible();
  await dialog.getByRole('button', { name: 'Create a new link' }).click();
  await expect(link('View link')).not.toHaveValue(url);
  await page.keyboard.press('Escape');
  const mine = new SandboxPage(page);
  await mine.open();
  await expect(mine.state).toContainText('Empty');
});

test('the owner renews their own link, and renames and deletes the diagram', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  await home.startExample('Shop');
  const { dialog, link } = await openShare(page);
  const old = await link('Owner link').inputValue();
  const other = await newUser();
  await other.page.goto(old);
  await other.editor.expectSaved();
  await dialog.getByRole('button', { name: 'Manage the owner link' }).click();
  await dialog.getByRole('button', { name: 'Renew' }).click();
  await expect(other.page.getByText('This link does not open a diagram')).toBeVisible();
  await expect(dialog).toBeHidden();
  await editor.expectSaved();
  await expect((await openShare(page)).link('Owner link')).not.toHaveValue(old);

  await home.open();
  await expect(page.getByText('Keep each diagram’s owner link')).toBeVisible();
  await home.diagram('Shop').getByRole('button').click();
  await editor.pick('Rename');
  await page.getByLabel('Diagram name').fill('Store');
  await page.keyboard.press('Enter');
  await home.diagram('Store').getByRole('link').click();
  await expect(page.getByLabel('Diagram name')).toHaveValue('Store');
  await editor.command('Delete this diagram');
  await page.getByText('Deleted (1)').click();
  await expect(page.getByText('30 days left')).toBeVisible();
});

test('the private link gets a diagram back for a browser that has lost it', async ({
  home,
  editor,
  server,
  newUser,
}) => {
  await home.startWith({ ...shop(), name: 'Mislaid' });
  await editor.expectSaved();
  const { page, editor: again } = await newUser();
  await page.goto([...server.log.matchAll(/private link.*: (\S+)/g)].at(-1)?.[1] ?? '');
  await expect(page.getByRole('link', { name: /^Mislaid/ })).toBeVisible();
  await expect(page).toHaveURL('/');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Recover Mislaid' }).click();
  await again.expectSaved();
  await expect((await openShare(page)).link('Owner link')).toBeVisible();
});
