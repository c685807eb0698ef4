import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { BUILD_NAME, inRoot } from '../../../scripts/build/root';

export const ENV = {
  ...process.env,
  PORT: '',
  HOST: '',
  DATABASE_URL: '',
  SANDBOX_DATABASE_URL: '',
  PUBLIC_URL: '',
  container: undefined,
  KUBERNETES_SERVICE_HOST: undefined,
};

/** Bundles the command as a release would, apart from other test files, and gives the path to run. */
export function buildCli(name: string): string {
  const build = `${BUILD_NAME}test-${name}`;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', 'cli', '--if-stale'], {
    cwd: inRoot(),
    env: { ...process.env, ENTIFORM_BUILD: build },
    stdio: 'pipe',
  });
  return inRoot('.cache', 'builds', build, 'cli', 'main.js');
}

/** Only its owner can enter it, as with a home folder. */
export function privateFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'entiform-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 20 }));
  return folder;
}

export function run(
  main: string,
  args: string[],
  options: { cwd?: string; input?: string; env?: NodeJS.ProcessEnv } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    ...options,
    env: { ...ENV, ...options.env },
    encoding: 'utf8',
    timeout: 100_000,
  });
  return { status, stdout, stderr };
}
