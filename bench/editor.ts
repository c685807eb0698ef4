import { readFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Locator, type Page } from '@playwright/test';
import findBrowser from '../e2e/support/browser';
import { middleOf, rectOf, type Point } from '../e2e/support/canvas';
import { EditorPage } from '../e2e/support/editor-page';
import { HomePage } from '../e2e/support/home-page';
import build from '../e2e/support/server-build';
import { ServerProcess } from '../e2e/support/server-process';
import { generateSchema } from './generate-schema';
import { machine } from './machine';
import { median } from './median';
import { bareCanvas, dragFrame, keystroke, painted, watchLongTasks } from './probes';

// Usage: pnpm bench editor [number of tables, or SQL file]...
// Drives the production build with a real pointer, and prints a column of figures for each schema.

type Figures = Record<string, number>;

const VIEWPORT = { width: 1600, height: 900 };

async function importSchema(page: Page, sql: string): Promise<number> {
  await new HomePage(page).startImport();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose files' }).click(),
  ]);
  const start = await page.evaluateHandle(() => ({
    at: new Promise<number>((done) =>
      addEventListener('change', () => done(performance.now()), { once: true, capture: true }),
    ),
  }));
  await chooser.setFiles({ name: 'schema.sql', mimeType: 'text/plain', buffer: Buffer.from(sql) });
  // The preview's Import button takes the focus.
  await page.waitForFunction(() => document.activeElement?.textContent === 'Import');
  await page.keyboard.press('Enter');
  return (await painted(page)) - (await start.evaluate(({ at }) => at));
}

/** The scripts that the page has loaded, workers aside, as gzip would send them. */
async function scriptBytes(page: Page): Promise<number> {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = [...new Set(urls)].filter((url) => url.endsWith('.js') && !url.includes('.worker-'));
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await page.request.get(url)).body()).length),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

async function frames(page: Page, editor: EditorPage, box: string): Promise<[drag: number, pan: number]> {
  const { y } = await rectOf(editor.canvas.box(box));
  const grip: Point = { x: (await middleOf(editor.canvas.box(box))).x, y: y + 3 };
  const drag = await dragFrame(page, grip, page.locator('.react-flow__node.selected'));
  await page.keyboard.press('Escape');
  return [drag, await dragFrame(page, await bareCanvas(page), page.locator('.react-flow__viewport'))];
}

async function openFromOverview(page: Page, tab: Locator): Promise<number> {
  const start = await page.evaluateHandle(() => ({
    at: new Promise<number>((done) =>
      addEventListener('click', () => done(performance.now()), { once: true, capture: true }),
    ),
  }));
  await tab.click();
  return (await painted(page, '.box, .map-layer')) - (await start.evaluate(({ at }) => at));
}

async function measure(browser: Browser, baseURL: string, sql: string): Promise<Figures> {
  // The service worker would fetch through a cache of its own.
  const context = await browser.newContext({ baseURL, viewport: VIEWPORT, serviceWorkers: 'block' });
  context.setDefaultTimeout(180_000);
  const page = await context.newPage();
  const editor = new EditorPage(page);
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.setCacheDisabled', { cacheDisabled: true });
  const figures: Figures = { 'Empty page, frame (ms)': await dragFrame(page, { x: 100, y: 100 }) };

  figures['Import to painted (ms)'] = await importSchema(page, sql);
  await editor.expectSaved();
  await page.reload({ waitUntil: 'commit' });
  figures['Reload to painted (ms)'] = await painted(page);
  const longestTask = await watchLongTasks(page);
  figures['JavaScript, first screen, gzip (kB)'] = (await scriptBytes(page)) / 1000;
  await editor.expectSaved();

  const hasAreas = await page.getByRole('region', { name: 'Overview' }).isVisible();
  if (hasAreas) {
    figures['Overview to a first look at an area (ms)'] = await openFromOverview(
      page,
      page.locator('.area-strip button').first(),
    );
    await page.keyboard.press('o');
    figures['Overview to the whole diagram (ms)'] = await openFromOverview(
      page,
      page.getByRole('button', { name: 'All', exact: true }),
    );
  }

  const box = (await editor.outline.locator('.outline-entry').nth(5).textContent()) ?? '';
  await editor.command(box);
  await editor.command('Zoom to 100%');
  [figures['Drag at 100%, frame (ms)'], figures['Pan at 100%, frame (ms)']] = await frames(page, editor, box);
  await editor.command(box);
  await editor.command('Fit the diagram');
  [figures['Drag, whole diagram, frame (ms)'], figures['Pan, whole diagram, frame (ms)']] = await frames(
    page,
    editor,
    box,
  );
  await devtools.send('HeapProfiler.collectGarbage');
  figures['Heap of the page (MB)'] = (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  figures['Longest task, moving about (ms)'] = await longestTask();

  await editor.command(`${box}.name`);
  const longestOpening = await watchLongTasks(page);
  await editor.panel('Code');
  await editor.code.getByText('name').first().waitFor();
  figures['Longest task, opening the code (ms)'] = await longestOpening();
  await editor.inspector.control('Name').press('End');
  const longestWhileTyping = await watchLongTasks(page);
  const delays: number[][] = [];
  let name = 'name';
  for (const key of 'abcdefghi')
    delays.push(await keystroke(page, key, (name += key), ['.box-row.selected', '.view-lines']));
  figures['Keystroke to canvas (ms)'] = median(delays.map(([canvas = NaN]) => canvas));
  figures['Keystroke to code pane (ms)'] = median(delays.map(([, code = NaN]) => code));
  figures['Longest task, typing (ms)'] = await longestWhileTyping();

  if (hasAreas) {
    await page.getByRole('button', { name: 'Overview', exact: true }).click();
    await editor.command(box);
    // A collapsed box opens in a focus.
    await page.keyboard.press('Escape');
    await page.locator('.stub').first().waitFor({ state: 'attached' });
    await editor.command('Show all fields');
    await editor.command(`${box}.${name}`);
    await editor.inspector.control('Name').press('End');
    const inArea: number[] = [];
    for (const key of 'jklmnopqr')
      inArea.push(...(await keystroke(page, key, (name += key), ['.box-row.selected'])));
    figures['Keystroke to canvas, in an area (ms)'] = median(inArea);
    await page.getByRole('button', { name: 'All', exact: true }).click();
  }

  const longestEditing = await watchLongTasks(page);
  await editor.command(box);
  await page.keyboard.press('Delete');
  await editor.canvas.box(box).waitFor({ state: 'detached' });
  await page.keyboard.press('ControlOrMeta+z');
  await editor.canvas.box(box).waitFor();
  await editor.view('Tables');
  await editor.canvas.box(box).waitFor({ state: 'detached' });
  await editor.expectSaved();
  figures['Longest task, delete, undo, Tables (ms)'] = await longestEditing();
  figures['Load average of the machine'] = loadavg()[0] ?? NaN;
  await context.close();
  return figures;
}

build();
await findBrowser();
const server = new ServerProcess();
const browser = await chromium.launch({ executablePath: process.env.ENTIFORM_BROWSER });
try {
  await server.start();
  const table: Record<string, Figures> = {};
  for (const input of process.argv.length > 2 ? process.argv.slice(2) : ['100', '1000']) {
    const generated = /^\d+$/.test(input);
    const figures = await measure(
      browser,
      server.url,
      generated ? generateSchema(Number(input)) : readFileSync(input, 'utf8'),
    );
    for (const [name, value] of Object.entries(figures))
      (table[name] ??= {})[generated ? `${input} tables` : basename(input)] = Number(value.toPrecision(3));
  }
  console.log(
    `${machine()}, Chromium ${browser.version()}, ${VIEWPORT.width}×${VIEWPORT.height}, HTTP cache off`,
  );
  console.table(table);
} finally {
  await browser.close();
  await server.remove();
}
