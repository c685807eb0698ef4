import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inRoot } from './build/root';

// Playwright matches a bare word against whole paths, so `import` would also run `journey/import.spec.ts`.
const args = process.argv
  .slice(2)
  .map((word) => (/^\w+$/.test(word) && existsSync(inRoot('e2e', word)) ? `e2e/${word}/` : word));
const playwright = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
process.exitCode =
  spawnSync(process.execPath, [playwright, 'test', ...args], { cwd: inRoot(), stdio: 'inherit' }).status ?? 1;
