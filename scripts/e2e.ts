import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inRoot } from './build/root';

// `--schemas <file or folder>...` takes each of those from import to an analysed plan, in place of the tests.
const at = process.argv.indexOf('--schemas');
if (at > 0)
  process.env.ENTIFORM_SCHEMAS = JSON.stringify(
    process.argv
      .splice(at)
      .slice(1)
      .map((path) => resolve(path)),
  );

// Playwright matches a bare word against whole paths, so `import` would also run `journey/import.spec.ts`.
const args = process.argv
  .slice(2)
  .map((word) => (/^\w+$/.test(word) && existsSync(inRoot('e2e', word)) ? `e2e/${word}/` : word));
const playwright = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
process.exitCode =
  spawnSync(process.execPath, [playwright, 'test', ...args], { cwd: inRoot(), stdio: 'inherit' }).status ?? 1;
