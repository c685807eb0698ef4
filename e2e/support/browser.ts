import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { browserFromDebian } from './browser-from-debian';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const DOWNLOAD_TIMEOUT_MS = 180_000;

/** Sets ENTIFORM_BROWSER to the first browser that really starts. Finding none fails the run. */
export default async function findBrowser(): Promise<void> {
  const failures: string[] = [];
  for (const path of candidates()) {
    try {
      await (await chromium.launch({ executablePath: path })).close();
      process.env.ENTIFORM_BROWSER = path;
      console.log(`Browser: ${path}`);
      return;
    } catch (error) {
      failures.push(`${path}: ${String(error).split('\n', 1)[0] ?? ''}`);
    }
  }
  const advice =
    'Install Chromium or Chrome (on Debian: apt-get install chromium), or set ENTIFORM_BROWSER to its path.';
  throw new Error([`No browser could be started. ${advice}`, ...failures].join('\n'));
}

/** Lazy, so that nothing is downloaded while something at hand works. */
function* candidates(): Generator<string> {
  if (process.env.ENTIFORM_BROWSER) {
    yield process.env.ENTIFORM_BROWSER;
    return;
  }
  const onPath = NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  yield* [...onPath, ...USUAL_PLACES, chromium.executablePath()].filter((path) => existsSync(path));
  yield* browserFromDebian({ download: false });

  console.log("Found no browser; trying Debian's Chromium.");
  yield* browserFromDebian({ download: true });

  console.log("That gave no working browser; trying Playwright's download.");
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const download = spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], {
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  if (download.status === 0) yield chromium.executablePath();
}
