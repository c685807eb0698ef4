import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning, markProcess, readMark } from './process-mark';
import { StartupError } from './startup-error';

const STOP_TIMEOUT_MS = 60_000;

/** Waits for its input to close, which happens when we end, however we end. */
const GUARD = `
  read _
  kill -"$2" "$1"
  [ -n "$3" ] || exit
  tries=0
  while [ -e "$3/data/postmaster.pid" ] && [ $((tries += 1)) -lt 100 ]; do sleep 0.1; done
  rm -rf "$3"`;

/** Sees to it that the server does not outlive this process, even after `kill -9`. Returns the way to call that off. */
export function guardServer(pid: number, bin: string, folder: string, durable: boolean): () => void {
  writeFileSync(markFile(folder), JSON.stringify({ ...markProcess(pid), bin }));
  if (process.platform === 'win32') return () => undefined;
  const args = [String(pid), ...(durable ? ['INT', ''] : ['QUIT', folder])];
  const guard = spawn('/bin/sh', ['-c', GUARD, 'entiform-guard', ...args], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  guard.unref();
  (guard.stdin as Socket).unref();
  return () => guard.kill('SIGKILL');
}

/** Ends a server that an earlier process left running in `folder`, and clears the lock of one that died. */
export async function clearOrphan(folder: string): Promise<void> {
  const mark = readMark(markFile(folder));
  if (!mark) return;
  const { bin = '' } = JSON.parse(readFileSync(markFile(folder), 'utf8')) as { bin?: string };
  if (isRunning(mark)) signalServer(mark.pid, bin, 'INT');
  for (const deadline = Date.now() + STOP_TIMEOUT_MS; isRunning(mark); await sleep(25)) {
    if (Date.now() > deadline) {
      throw new StartupError(
        `An earlier PostgreSQL (process ${mark.pid}) still runs in ${folder} and does not stop.`,
      );
    }
  }
  // PostgreSQL trusts the bare pid in its lock file. A server that someone started by hand keeps its lock.
  if (serverLock(folder)[0] === String(mark.pid))
    rmSync(join(folder, 'data', 'postmaster.pid'), { force: true });
}

/** The lines of `postmaster.pid`: the pid is the first and the state the eighth. */
export function serverLock(folder: string): string[] {
  try {
    return readFileSync(join(folder, 'data', 'postmaster.pid'), 'utf8')
      .split('\n')
      .map((line) => line.trim());
  } catch {
    return [];
  }
}

/** INT is PostgreSQL's fast shutdown; QUIT also skips the checkpoint. */
export function signalServer(pid: number, bin: string, signal: 'INT' | 'QUIT'): void {
  if (process.platform === 'win32') {
    spawnSync(join(bin, 'pg_ctl'), ['kill', signal, String(pid)]);
    return;
  }
  try {
    process.kill(pid, `SIG${signal}`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

function markFile(folder: string): string {
  return join(folder, 'server.json');
}
