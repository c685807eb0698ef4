import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { exitOf, launch, type Launcher } from './launch';
import { serverLock } from './orphans';

export interface ServerProcess {
  pid: number;
  exit: Promise<unknown>;
  running: () => boolean;
  /** Whether it keeps this process alive, as it does at first. */
  hold: (held: boolean) => void;
}

/** Starts the server of the cluster in `folder`. Where it gives none, the launcher's log says why. */
export type Start = (
  launcher: Launcher,
  folder: string,
  flags: string[],
) => Promise<ServerProcess | undefined>;

const WATCH_MS = 100;
/** Recovery after a crash may take long. */
const START_TIMEOUT_S = 3600;
const SERVER_LOG = 'server.log';

export const startDirectly: Start = (launcher, folder, flags) => {
  const child = launch(launcher, 'postgres', join(folder, 'data'), (at) => ['-D', at, ...flags]);
  const exit = exitOf(child);
  if (child.pid === undefined) return Promise.resolve(undefined);
  return Promise.resolve({
    pid: child.pid,
    exit,
    running: () => child.exitCode === null && child.signalCode === null,
    hold: (held) => (held ? child.ref() : child.unref()),
  });
};

/**
 * On Windows, `postgres` refuses an administrator's rights, and `pg_ctl` starts it without them. The server is then no
 * child of ours, so its end is watched for.
 */
export const startThroughPgCtl: Start = async (launcher, folder, flags) => {
  const data = join(folder, 'data');
  const log = join(data, SERVER_LOG);
  rmSync(log, { force: true });
  // pg_ctl hands these to a shell. Both cmd and sh take double quotes.
  const options = flags.map((flag) => `"${flag}"`).join(' ');
  const args = (at: string): string[] => [
    'start',
    `--pgdata=${at}`,
    `--log=${join(at, SERVER_LOG)}`,
    `--timeout=${START_TIMEOUT_S}`,
    `--options=${options}`,
  ];
  const code = await exitOf(launch(launcher, 'pg_ctl', data, args, true));
  const pid = Number(serverLock(folder)[0]);
  if (code !== 0 || !pid) {
    appendFileSync(
      launcher.log,
      existsSync(log) ? readFileSync(log) : `pg_ctl ended with ${code ?? 'a signal'}`,
    );
    return undefined;
  }
  const running = (): boolean => existsSync(join(data, 'postmaster.pid')) && exists(pid);
  let watch: NodeJS.Timeout;
  const exit = new Promise<void>((ended) => {
    watch = setInterval(() => {
      if (running()) return;
      clearInterval(watch);
      ended();
    }, WATCH_MS);
  });
  return { pid, exit, running, hold: (held) => void (held ? watch.ref() : watch.unref()) };
};

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
