import { fork } from 'node:child_process';
import { join } from 'node:path';
import { isOlder, type Edition } from './editions';
import { nodeFor } from './node';
import type { Verdict } from './prove';

export interface Job extends Edition {
  /** The URL of a module that exports `subjects(...args)`. */
  suite: string;
  args: unknown[];
  /** A pattern for the names of the subjects to prove. */
  only?: string;
}

/** Proves a suite in a process of its own, where Node itself loads the compiled entities. */
export function runSuite(job: Job): Promise<{ verdicts: Verdict[]; folder: string }> {
  const worker = fork(join(import.meta.dirname, 'worker.ts'), [JSON.stringify(job)], {
    execPath: isOlder(job) ? process.execPath : nodeFor(job.orm),
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, TZ: 'UTC', PGTZ: 'UTC' },
  });
  return new Promise((resolve, reject) => {
    worker.once('message', resolve);
    worker.once('exit', (code) =>
      reject(new Error(`The ${job.orm} ${job.major} proof ended with code ${code}.`)),
    );
  });
}
