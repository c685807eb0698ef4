import { execFileSync } from 'node:child_process';
import { createApiClient, type ApiClient } from '@entiform/api';
import { BUILD_NAME, inRoot } from '../../../scripts/build/root';
import { ServeProcess } from '../../../scripts/serve-process';

/** Bundles the command as a release would, and gives the path to run. */
export function buildServer(): string {
  const build = `${BUILD_NAME}test-server`;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', 'cli', '--if-stale'], {
    cwd: inRoot(),
    env: { ...process.env, ENTIFORM_BUILD: build },
    stdio: 'pipe',
  });
  return inRoot('.cache', 'builds', build, 'cli', 'main.js');
}

/** `entiform serve` with no settings but the given ones. */
export class ServerProcess extends ServeProcess {
  constructor(main: string, settings: Record<string, string>) {
    super(main, { PATH: process.env.PATH, ...settings });
  }

  get api(): ApiClient {
    return createApiClient({ origin: this.url });
  }
}
