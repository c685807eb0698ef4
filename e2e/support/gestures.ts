import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';

// Over WebDriver BiDi, Playwright's `fill` and `insertText` set a value in a way that React does not hear, and its double click is two
// single ones. Nor does Firefox tell of a download there.

function isFirefox(page: Page): boolean {
  return page.context().browser()?.browserType().name() === 'firefox';
}

export function enterText(page: Page, text: string): Promise<void> {
  return isFirefox(page) ? page.keyboard.type(text) : page.keyboard.insertText(text);
}

export async function replaceText(input: Locator, text: string): Promise<void> {
  if (!isFirefox(input.page())) return input.fill(text);
  await input.selectText();
  await input.pressSequentially(text);
}

export async function doubleClick(within: Locator, position: { x: number; y: number }): Promise<void> {
  await within.dblclick({ position });
  if (!isFirefox(within.page())) return;
  await within.evaluate((element, { x, y }) => {
    const { left, top } = element.getBoundingClientRect();
    const [clientX, clientY] = [left + x, top + y];
    const event = new MouseEvent('dblclick', { bubbles: true, detail: 2, clientX, clientY });
    document.elementFromPoint(clientX, clientY)?.dispatchEvent(event);
  }, position);
}

export async function downloaded(
  page: Page,
  start: () => Promise<unknown>,
): Promise<{ name: string; bytes: Buffer }> {
  if (!isFirefox(page)) {
    const [download] = await Promise.all([page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
  const next = await page.evaluateHandle(() => ({
    link: new Promise<HTMLAnchorElement>((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this);
      };
    }),
  }));
  await start();
  const { name, bytes } = await next.evaluate(async ({ link }) => {
    const { download, href } = await link;
    return { name: download, bytes: [...new Uint8Array(await (await fetch(href)).arrayBuffer())] };
  });
  return { name, bytes: Buffer.from(bytes) };
}
