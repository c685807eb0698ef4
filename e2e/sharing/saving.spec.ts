import type { Page } from '@playwright/test';
import { expect, test, type User } from '../support/fixtures';

const notice = (page: Page) => page.getByText('This browser is not keeping a copy');

const storedCopy = async (page: Page): Promise<string> => {
  const names = await page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name ?? ''));
  expect(names).toHaveLength(1);
  return names[0]!;
};

async function otherTab(page: Page): Promise<Page> {
  const other = await page.context().newPage();
  await other.goto('/');
  return other;
}

async function devTools(page: Page) {
  return { session: await page.context().newCDPSession(page), origin: new URL(page.url()).origin };
}

async function evict(page: Page): Promise<void> {
  const { session, origin } = await devTools(page);
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
}

async function expectOnServer(newUser: () => Promise<User>, link: string, fields: string[]): Promise<void> {
  const viewer = await newUser();
  await viewer.page.goto(link);
  await expect(viewer.editor.canvas.rowNames('Tag')).toContainText(fields);
}

/** Each happens to a page with the diagram open. `lasts` if the browser then keeps no new copy either. */
const FAILURES: Record<string, { cause: (page: Page) => Promise<unknown>; lasts: boolean }> = {
  evicted: { cause: evict, lasts: false },
  'deleted by another tab': {
    lasts: false,
    async cause(page) {
      const other = await otherTab(page);
      await other.evaluate(
        (name) => new Promise((done) => (indexedDB.deleteDatabase(name).onsuccess = () => done(null))),
        await storedCopy(page),
      );
      await other.close();
    },
  },
  full: {
    lasts: true,
    async cause(page) {
      const { session, origin } = await devTools(page);
      await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
      // Chromium goes by the room that it last saw, until the site's databases are closed.
      await evict(page);
      await page.reload();
    },
  },
  blocked: {
    lasts: true,
    async cause(page) {
      const other = await otherTab(page);
      // A deletion waits for a connection that never closes, and every later opening waits for the deletion.
      await other.evaluate(
        (name) =>
          new Promise((done) => {
            const opening = indexedDB.open(name);
            opening.onsuccess = () => {
              Object.assign(window, { held: opening.result });
              indexedDB.deleteDatabase(name).onblocked = () => done(null);
            };
          }),
        await storedCopy(page),
      );
      await page.reload();
    },
  },
  forbidden: {
    lasts: true,
    async cause(page) {
      await page.addInitScript(() => {
        IDBFactory.prototype.open = () => {
          throw new DOMException('The user denied permission to access the database.', 'SecurityError');
        };
      });
      await page.reload();
    },
  },
  absent: {
    lasts: true,
    async cause(page) {
      await page.addInitScript(() => Reflect.deleteProperty(window, 'indexedDB'));
      await page.reload();
    },
  },
};

for (const [failure, { cause, lasts }] of Object.entries(FAILURES)) {
  test(`edits reach the server when the local copy is ${failure}`, async ({
    page,
    home,
    editor,
    newUser,
  }) => {
    let cutOff = false;
    let drop = (): unknown => undefined;
    await page.routeWebSocket(/sync/, (socket) => {
      drop = () => socket.close();
      if (cutOff) drop();
      else socket.connectToServer();
    });
    await home.startExample('Shop');
    const link = await editor.shareLink('View');
    await editor.expectSaved();
    await cause(page);

    await editor.canvas.addFields('Tag', ['colour text']);
    await editor.expectSaved();
    await expectOnServer(newUser, link, ['colour']);
    await expect(notice(page)).toBeHidden();

    cutOff = true;
    await drop();
    await editor.canvas.addFields('Tag', ['weight integer']);
    await expect(editor.saveState).toHaveText('Offline');
    if (lasts) {
      await expect(notice(page)).toBeVisible();
      await expect(editor.saveState).not.toHaveAttribute('title', /kept in this browser/);
    } else {
      await expect(editor.saveState).toHaveAttribute('title', /kept in this browser/);
      await page.reload();
      await expect(editor.canvas.row('Tag', 'weight')).toBeVisible();
    }

    cutOff = false;
    await editor.expectSaved();
    await expect(notice(page)).toBeHidden();
    await expectOnServer(newUser, link, ['colour', 'weight']);
  });
}

test('a copy that is evicted while offline is missed at once, and the work can be downloaded', async ({
  page,
  home,
  editor,
  server,
  expectConsoleError,
}) => {
  expectConsoleError(/WebSocket|ERR_CONNECTION/);
  await home.startExample('Shop');
  await editor.expectSaved();
  await editor.expectReadyToType();
  await server.stop('SIGKILL');
  await editor.canvas.addFields('Tag', ['colour text']);
  await expect(editor.saveState).toHaveText('Offline');
  await expect(notice(page)).toBeHidden();
  await evict(page);
  await expect(notice(page)).toBeVisible();
  const mine = await editor.download(() => page.getByRole('button', { name: 'Download my version' }).click());
  expect(mine.text).toContain('colour');
});

test('a deletion that the server never got is not called saved, and is sent again', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  let loseUpdates = false;
  await page.routeWebSocket(/sync/, (socket) => {
    const server = socket.connectToServer();
    loseUpdates = false;
    socket.onMessage((message) => {
      if (!loseUpdates || message.includes('"confirm"')) server.send(message);
    });
  });
  await home.startExample('Shop');
  await editor.canvas.addFields('Tag', ['colour text']);
  const viewer = await newUser();
  await viewer.page.goto(await editor.shareLink('View'));
  await expect(viewer.editor.canvas.row('Tag', 'colour')).toBeVisible();
  await editor.expectSaved();

  loseUpdates = true;
  await editor.canvas.row('Tag', 'colour').click();
  await page.keyboard.press('Delete');
  await expect(editor.canvas.row('Tag', 'colour')).toBeHidden();
  await editor.expectSaved();
  await expect(viewer.editor.canvas.row('Tag', 'colour')).toBeHidden();
});

test('a diagram opens over a line that takes minutes to carry it', async ({ home, editor, newUser }) => {
  const BYTES_PER_MS = 4;
  await home.startExample('Shop');
  await editor.canvas.addFields('Tag', [`colour text default '${'x'.repeat(400_000)}'`]);
  await editor.expectSaved();
  const link = await editor.shareLink('View');

  const { page, editor: slow } = await newUser();
  await page.clock.install();
  let sockets = 0;
  await page.routeWebSocket(/sync/, (socket) => {
    let line = Promise.resolve();
    sockets++;
    socket.connectToServer().onMessage((message) => {
      line = line
        .then(() => page.clock.fastForward(Math.ceil(message.length / BYTES_PER_MS)))
        .then(() => socket.send(message))
        .catch(() => undefined);
    });
  });
  await page.goto(link);
  await expect(slow.canvas.row('Tag', 'colour')).toBeVisible();
  expect(sockets).toBe(1);
});
