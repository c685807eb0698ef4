import { linkSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRunning, markProcess, readMark } from './process-mark';
import { StartupError } from './startup-error';

/** Creates a private folder if need be and claims it. A dead process's claim is taken over. Returns the release. */
export function lockFolder(folder: string): () => void {
  const lock = join(folder, 'entiform.lock');
  const draft = `${lock}.${process.pid}`;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(draft, JSON.stringify(markProcess(process.pid) ?? {}));
  } catch (cause) {
    const code = (cause as NodeJS.ErrnoException).code ?? 'unknown error';
    throw new StartupError(
      `Cannot write to the data folder ${folder} (${code}). Choose another with --data-dir.`,
    );
  }
  try {
    while (!tryLink(draft, lock)) {
      const holder = readMark(lock);
      if (holder && isRunning(holder)) {
        throw new StartupError(
          `The data folder ${folder} is in use by Entiform process ${holder.pid}. Stop it, or choose another with --data-dir.`,
        );
      }
      rmSync(lock, { force: true });
    }
  } finally {
    rmSync(draft, { force: true });
  }
  return () => {
    rmSync(lock, { force: true });
  };
}

export function isLocked(folder: string): boolean {
  const holder = readMark(join(folder, 'entiform.lock'));
  return holder !== undefined && isRunning(holder);
}

/** A link appears whole or not at all, so nobody reads a half-written claim and takes it for a stale one. */
function tryLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
