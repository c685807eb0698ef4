import type { Locator, Page } from '@playwright/test';
import type { Point } from '../e2e/support/canvas';
import { median } from './median';

// Times are taken inside the page, so that they leave out the driver's own delays.

/** Resolves with the page's clock once the diagram, or its overview, has been painted. */
export async function painted(page: Page, what = '.box, .map-layer, .area-card'): Promise<number> {
  const clock = await page.waitForFunction(
    (selector) =>
      document.querySelector(selector) &&
      new Promise<number>((done) => setTimeout(() => done(performance.now()))),
    what,
    { timeout: 180_000 },
  );
  return (await clock.jsonValue()) ?? NaN;
}

/** A point with nothing under it. On the map, a box becomes an element only once the pointer is over it. */
export async function bareCanvas(page: Page): Promise<Point> {
  for (let step = 0; step < 100; step++) {
    const point = { x: 500 + step * 7, y: 300 + step * 3 };
    await page.mouse.move(point.x + 1, point.y);
    const isBare = await page.evaluate(async ({ x, y }) => {
      await new Promise(requestAnimationFrame);
      return document.elementFromPoint(x + 1, y)?.matches('.react-flow__pane');
    }, point);
    if (isBare) return point;
  }
  throw new Error('Found no bare canvas to pan by.');
}

const MOVES = 60;

/** The median length of the frames in which the pressed pointer moved. `follower` must move with it. */
export async function dragFrame(page: Page, from: Point, follower?: Locator): Promise<number> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.move(from.x + 1, from.y);
  const before = await follower?.getAttribute('style');
  await page.mouse.down();
  const recording = await page.evaluateHandle(() => {
    const state = { frames: [] as number[], moved: false, stopped: false };
    addEventListener('pointermove', () => (state.moved = true), true);
    void (async () => {
      let start: number | undefined;
      while (!state.stopped) {
        const now = await new Promise<number>(requestAnimationFrame);
        if (start !== undefined) state.frames.push(now - start);
        start = state.moved ? now : undefined;
        state.moved = false;
      }
    })();
    return state;
  });
  const inward = from.x < (page.viewportSize()?.width ?? 0) / 2 ? 1 : -1;
  // Out and back, so that the next measurement starts from the same view.
  for (let step = 1; step <= MOVES; step++) {
    const reach = MOVES / 2 - Math.abs(MOVES / 2 - step);
    await page.mouse.move(from.x + 1 + reach * 12 * inward, from.y + reach * 5);
    if (follower && step === MOVES / 2 && (await follower.getAttribute('style')) === before)
      throw new Error(`${follower.toString()} did not move.`);
  }
  await page.mouse.up();
  return median(await recording.evaluate((state) => ((state.stopped = true), state.frames)));
}

/** From the next key being pressed until `text` is painted within each of `selectors`. */
export async function keystroke(
  page: Page,
  key: string,
  text: string,
  selectors: string[],
): Promise<number[]> {
  const waiting = await page.evaluateHandle(
    ([wanted, places]) => {
      const pressed = new Promise<number>((done) =>
        addEventListener('keydown', ({ timeStamp }) => done(timeStamp), { once: true, capture: true }),
      );
      const times = places.map(async (selector) => {
        const start = await pressed;
        do await new Promise(requestAnimationFrame);
        while (!document.querySelector(selector)?.textContent.includes(wanted));
        await new Promise((done) => setTimeout(done));
        return performance.now() - start;
      });
      return { times: Promise.all(times) };
    },
    [text, selectors] as const,
  );
  await page.keyboard.press(key);
  return waiting.evaluate(({ times }) => times);
}

/** Starts watching. The function that it gives tells the longest task since. */
export async function watchLongTasks(page: Page): Promise<() => Promise<number>> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    return seen;
  });
  return async () => Math.max(0, ...(await durations.jsonValue()));
}
