import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { accountFor, type Account } from './account';
import type { Build } from './build';
import { defaultBuild, durableBuild, namedBuild } from './choose-build';
import { embeddedAddresses } from './connect/settings';
import { initialise } from './initialise';
import { failureIn, type Launcher } from './launch';
import { clearOrphan, guardServer, serverLock, signalServer } from './orphans';
import { startDirectly, startThroughPgCtl, type Start } from './server-process';
import { StartupError } from './startup-error';

export type ClusterOptions = (
  | { kind: 'durable'; folder: string }
  /**
   * Never syncs, and is deleted when it stops. It lives in a new folder under `parent`, or in a temporary one, and runs
   * the programs in `bin`, which is `ENTIFORM_POSTGRES_BIN` unless given.
   */
  | { kind: 'disposable'; parent?: string; bin?: string }
) & {
  /** PostgreSQL's own settings. */
  settings?: Record<string, string>;
  /** What each of its processes may allocate. */
  memoryBytes?: number;
  /** The default on Windows. */
  throughPgCtl?: boolean;
};

export interface Cluster {
  /** The superuser's URL for the `postgres` database, on loopback. */
  url: string;
  pid: number;
  /** Settles when the server has ended, for whatever reason. */
  ended: Promise<void>;
  stop(): Promise<void>;
}

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  timezone: 'UTC',
  // Thousands of tables are created in one transaction, and each takes several locks.
  max_locks_per_transaction: '2048',
};
const DISPOSABLE_SETTINGS = {
  fsync: 'off',
  full_page_writes: 'off',
  synchronous_commit: 'off',
  wal_level: 'minimal',
  max_wal_senders: '0',
  log_min_messages: 'fatal',
  log_min_error_statement: 'panic',
};
const PORT_ATTEMPTS = 5;

/**
 * Starts an embedded PostgreSQL with a random password on a free port. It does not keep this process alive, and
 * it ends when this process does. The caller makes sure that nobody else uses a durable cluster's folder.
 */
export async function startCluster(options: ClusterOptions): Promise<Cluster> {
  const durable = options.kind === 'durable';
  const folder = await makeFolder(options);
  try {
    const account = await accountFor(join(folder, 'data'));
    const launcher = { ...(await buildFor(options, account)), account, log: join(folder, 'postgres.log') };
    await clearOrphan(folder);
    if (!existsSync(join(folder, 'data'))) await initialise(launcher, folder, durable);
    const settings = { ...SETTINGS, ...(durable ? {} : DISPOSABLE_SETTINGS), ...options.settings };
    const start = (options.throughPgCtl ?? process.platform === 'win32') ? startThroughPgCtl : startDirectly;
    for (let attempt = 1; ; attempt++) {
      const cluster = await serve(
        start,
        { ...launcher, memoryBytes: options.memoryBytes },
        folder,
        durable,
        settings,
      );
      if (cluster) return cluster;
      // Someone else may take the port between our finding it free and PostgreSQL binding it.
      const failure = failureIn(launcher.log);
      if (attempt === PORT_ATTEMPTS || !/socket/.test(failure)) {
        throw new StartupError(`PostgreSQL did not start in ${folder}: ${failure}`);
      }
    }
  } catch (error) {
    if (!durable) await rm(folder, { recursive: true, force: true });
    throw error;
  }
}

/** The URL of a durable cluster that another process runs, once it is ready. */
export async function runningClusterUrl(folder: string): Promise<string | undefined> {
  const [, , , port, , , , state] = serverLock(folder);
  if (state !== 'ready') return undefined;
  embeddedAddresses.add(`127.0.0.1:${port}`);
  return `postgres://postgres:${(await readFile(join(folder, 'password'), 'utf8')).trim()}@127.0.0.1:${port}/postgres`;
}

async function buildFor(options: ClusterOptions, account: Account | undefined): Promise<Build> {
  if (options.kind === 'durable') return durableBuild(options.folder, account);
  const bin = options.bin ?? process.env.ENTIFORM_POSTGRES_BIN;
  return bin ? namedBuild(bin) : defaultBuild(account);
}

async function makeFolder(options: ClusterOptions): Promise<string> {
  const base = resolve(options.kind === 'durable' ? options.folder : (options.parent ?? tmpdir()));
  await mkdir(base, { recursive: true, mode: 0o700 });
  return options.kind === 'durable' ? base : mkdtemp(join(base, 'entiform-cluster-'));
}

async function serve(
  start: Start,
  launcher: Launcher,
  folder: string,
  durable: boolean,
  settings: Record<string, string>,
): Promise<Cluster | undefined> {
  const password = await readFile(join(folder, 'password'), 'utf8').catch(() => {
    throw new StartupError(`Cannot read ${join(folder, 'password')}, which the database beside it needs.`);
  });
  const port = await freePort();
  const flags = Object.entries({ ...settings, port }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const server = await start(launcher, folder, flags);
  if (!server) return undefined;
  const { pid, exit, running } = server;
  const dismissGuard = guardServer(pid, launcher.bin, folder, durable);
  void exit.then(dismissGuard);

  for (
    let lock = serverLock(folder);
    lock[3] !== String(port) || lock[7] !== 'ready';
    lock = serverLock(folder)
  ) {
    if (!running()) return undefined;
    await sleep(15);
  }
  server.hold(false);
  const address = `127.0.0.1:${port}`;
  embeddedAddresses.add(address);
  const ended = exit.then(async () => {
    embeddedAddresses.delete(address);
    if (!durable) await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  });
  return {
    url: `postgres://postgres:${password.trim()}@${address}/postgres`,
    pid,
    ended,
    async stop() {
      server.hold(true);
      if (running()) signalServer(pid, launcher.bin, durable ? 'INT' : 'QUIT');
      await ended;
    },
  };
}

function freePort(): Promise<number> {
  return new Promise((found, failed) => {
    const probe = createServer().once('error', failed);
    probe.listen(0, '127.0.0.1', () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => {
        found(port);
      });
    });
  });
}
