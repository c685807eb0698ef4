import { expect, test } from '../support/fixtures';

test.use({ serviceWorkers: 'allow' });
test.beforeEach(({ expectConsoleError }) => expectConsoleError(/WebSocket|ERR_CONNECTION|ERR_FAILED/));

test('with the server down, the page reloads with its edits, takes more, and saves them when it is back', async ({
  page,
  home,
  editor,
  newUser,
  server,
}) => {
  await home.startExample('Shop');
  const link = await editor.shareLink('View');
  const unkept = () =>
    page.evaluate(async () => {
      const files = performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => (name.includes('/assets/') ? name : []));
      const kept = await Promise.all(['/', ...files].map((name) => caches.match(name, { ignoreVary: true })));
      return kept.filter((each) => !each).length;
    });
  await expect.poll(unkept).toBe(0);

  await editor.expectReadyToType();
  await server.stop('SIGKILL');
  await editor.canvas.addFields('Tag', ['colour text']);
  await expect(editor.saveState).toHaveText('Offline');
  await page.reload();
  await editor.canvas.addFields('Tag', ['weight integer']);
  await expect(editor.saveState).toHaveText('Offline');

  await server.start();
  await editor.expectSaved();
  const viewer = await newUser();
  await viewer.page.goto(link);
  await expect(viewer.editor.canvas.rowNames('Tag')).toContainText(['colour', 'weight']);
});

test('an editor whose link is revoked keeps their unsaved work, and can use a lesser link', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  await home.startExample('Shop');
  const [editLink, viewLink] = [await editor.shareLink('Edit'), await editor.shareLink('View')];
  const guest = await newUser();
  let cutOff = false;
  await guest.page.routeWebSocket(/sync/, (socket) => (cutOff ? socket.close() : socket.connectToServer()));
  await guest.page.goto(editLink);
  await guest.editor.expectSaved();
  cutOff = true;

  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await page.getByRole('button', { name: 'Manage the edit link' }).click();
  await page.getByRole('button', { name: 'Revoke' }).click();
  await expect(guest.editor.saveState).toHaveText('Offline');
  await guest.editor.canvas.addFields('Tag', ['colour text']);
  cutOff = false;
  await guest.page.getByRole('button', { name: 'Save my copy as a new diagram' }).click();
  await expect(guest.editor.canvas.row('Tag', 'colour')).toBeVisible();
  await guest.editor.expectSaved();

  await guest.page.goto(viewLink);
  await expect(guest.editor.canvas.rowNames('Tag')).toHaveText(['id', 'name', 'products']);
  await guest.home.open();
  await expect(guest.page.getByRole('link', { name: /^Shop/ })).toContainText([/Shop copy/, /Can view/]);
});

test('an edit that the server refuses is said so, and can be downloaded or discarded', async ({
  page,
  home,
  editor,
}) => {
  let damage = false;
  await page.routeWebSocket(/sync/, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) =>
      server.send(damage && message.includes('doomed') ? message.slice(0, -4) : message),
    );
  });
  await home.startExample('Shop');
  await editor.expectSaved();
  damage = true;
  await editor.canvas.addFields('Tag', ['doomed text']);
  await expect(editor.saveState).toHaveText('Not saved');
  const mine = await editor.download(() => page.getByRole('button', { name: 'Download my version' }).click());
  expect(mine.text).toContain('doomed');
  await page.getByRole('button', { name: 'Discard unsaved edits' }).click();
  await expect(editor.canvas.rowNames('Tag')).toHaveText(['id', 'name', 'products']);
  await editor.expectSaved();
});
