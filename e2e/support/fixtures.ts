import { expect, type BrowserContext, type BrowserContextOptions, type Page } from '@playwright/test';
import { EditorPage } from './editor-page';
import { HomePage } from './home-page';
import { test as withServer } from './server';

export { expect };

export interface User {
  page: Page;
  home: HomePage;
  editor: EditorPage;
}

interface ConsoleWatch {
  watch: (context: BrowserContext) => void;
  expected: RegExp[];
}

interface Fixtures {
  home: HomePage;
  editor: EditorPage;
  /** Another person, in a browser that shares nothing with the first. */
  newUser: (options?: BrowserContextOptions) => Promise<User>;
  /** Lets through the errors that a test provokes, such as the browser's own report of a stopped server. */
  expectConsoleError: (pattern: RegExp) => void;
  consoleWatch: ConsoleWatch;
}

/** Any console error or uncaught exception, in any page of the test, fails it. */
export const test = withServer.extend<Fixtures>({
  consoleWatch: [
    async ({ context }, provide) => {
      const errors: string[] = [];
      const expected: RegExp[] = [];
      const watch = (watched: BrowserContext): void => {
        watched.on(
          'console',
          (message) =>
            message.type() === 'error' && errors.push(`${message.text()} (${message.location().url})`),
        );
        watched.on('weberror', (failure) => errors.push(failure.error().stack ?? String(failure.error())));
      };
      watch(context);
      await provide({ watch, expected });
      expect(
        errors.filter((error) => !expected.some((pattern) => pattern.test(error))),
        'console errors',
      ).toEqual([]);
    },
    { auto: true },
  ],
  expectConsoleError: ({ consoleWatch }, provide) =>
    provide((pattern) => consoleWatch.expected.push(pattern)),
  home: ({ page }, provide) => provide(new HomePage(page)),
  editor: ({ page }, provide) => provide(new EditorPage(page)),
  newUser: async ({ browser, baseURL, viewport, consoleWatch }, provide) => {
    const contexts: BrowserContext[] = [];
    await provide(async (options) => {
      const context = await browser.newContext({ baseURL, viewport, ...options });
      contexts.push(context);
      consoleWatch.watch(context);
      const page = await context.newPage();
      return { page, home: new HomePage(page), editor: new EditorPage(page) };
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
