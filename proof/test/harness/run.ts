import { fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { OrmTarget } from '@entiform/core';
import type { Verdict } from './prove';

export interface Job {
  orm: OrmTarget;
  /** The URL of a module that exports `subjects(...args)`. */
  suite: string;
  args: unknown[];
  /** A pattern for the names of the subjects to prove. */
  only?: string;
}

/** MikroORM 7 needs Node 22.17, so an older Node hands over to the one that this package installs. */
export function nodeFor(orm: OrmTarget): string {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (orm === 'typeorm' || major > 22 || (major === 22 && minor >= 17)) return process.execPath;
  const platform = `${process.platform}-${process.arch}`;
  const found = [`node-${platform}/bin/node`, `node-bin-${platform}/bin/node`]
    .map((path) => join(import.meta.dirname, '../../node_modules', path))
    .find(existsSync);
  if (!found) throw new Error(`MikroORM needs Node 22.17 or later, and none is packaged for ${platform}.`);
  return found;
}

/** Proves a suite in a process of its own, where Node itself loads the compiled entities. */
export function runSuite(job: Job): Promise<{ verdicts: Verdict[]; folder: string }> {
  const worker = fork(join(import.meta.dirname, 'worker.ts'), [JSON.stringify(job)], {
    execPath: nodeFor(job.orm),
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, TZ: 'UTC', PGTZ: 'UTC' },
  });
  return new Promise((resolve, reject) => {
    worker.once('message', resolve);
    worker.once('exit', (code) => reject(new Error(`The ${job.orm} proof ended with code ${code}.`)));
  });
}
