import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Account } from './account';

/** One installation of PostgreSQL's server. */
export interface Build {
  /** The folder with `postgres`, `initdb` and `pg_ctl`. */
  bin: string;
  major: number;
}

/** The major version of the npm copy, and so of every embedded store. */
export const EMBEDDED_MAJOR = 18;

const PROGRAMS = ['postgres', 'initdb', 'pg_ctl'];

/** The build in `bin`, or else why `account` cannot run one there. */
export function buildIn(bin: string, account: Account | undefined): Build | string {
  let major = 0;
  for (const program of PROGRAMS) {
    const run = spawnSync(join(bin, program), ['--version'], { ...account, cwd: '/', encoding: 'utf8' });
    const code = run.error && 'code' in run.error ? run.error.code : undefined;
    if (code === 'ENOENT' || code === 'ENOTDIR') return `there is no ${program} in it`;
    if (code === 'EACCES') return `${account ? `user ${account.uid}` : 'this user'} may not run ${program}`;
    if (run.status !== 0)
      return `${program} does not run: ${run.error?.message ?? run.stderr.trim().replaceAll('\n', ' ')}`;
    const stated = Number(/\(PostgreSQL\) (\d+)/.exec(run.stdout)?.[1]);
    if (!stated) return `${program} is not PostgreSQL's`;
    if (major && stated !== major) return `postgres is version ${major}, but ${program} is ${stated}`;
    major = stated;
  }
  return { bin, major };
}
