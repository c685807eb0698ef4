import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 120_000;

export async function until(what: string, done: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; !(await done()); await sleep(100))
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
}
