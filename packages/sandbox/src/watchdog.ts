import type pg from 'pg';
import { databaseBytes } from './catalog';
import { megabytes } from './limits';
import { logIn } from './log-in';
import type { Site } from './site';
import { Stopped } from './stopped';

export interface Watch {
  database: string;
  milliseconds: number;
  signal?: AbortSignal;
}

const DISK_CHECK_MS = 500;
const BACKSTOP_MS = 5000;

/**
 * Runs `work` in a new session of the sandbox's role, within the limits on time, bytes and disk.
 *
 * SQL can turn off `statement_timeout` and catch a cancellation, so the limits are kept from the administrator's
 * connection, by ending the session.
 */
export async function watched<T>(
  site: Site,
  watch: Watch,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const { admin, limits } = site;
  const { database, milliseconds, signal } = watch;
  if ((await databaseBytes(site, database)) > limits.databaseBytes) throw new Stopped(tooLarge(site));
  const client = await logIn(site, database);
  let stopped: Stopped | undefined;
  const stop = (why: string): void => {
    stopped ??= new Stopped(why);
    client.connection.stream.destroy();
  };
  const cancel = (): void => {
    stop('Cancelled.');
  };

  // Counted on the wire, since one value of a gigabyte would be in memory before it could be counted as a row.
  let received = 0;
  client.connection.stream.on('data', (chunk: Buffer) => {
    received += chunk.length;
    if (received > limits.resultBytes) {
      stop(
        `Stopped: the result is larger than ${megabytes(limits.resultBytes)}. Select fewer or shorter columns.`,
      );
    }
  });
  const timer = setTimeout(stop, milliseconds, `Stopped at the time limit of ${milliseconds / 1000} s.`);
  const stopWatchingDisk = watchDisk(site, database, stop);
  signal?.addEventListener('abort', cancel);

  let pid: number | undefined;
  try {
    // The timeout is for the case that this process dies and leaves the statement running.
    const { rows } = await client.query<{ pid: number }>(
      `SELECT pg_backend_pid() AS pid, set_config('statement_timeout', $1, false)`,
      [milliseconds + BACKSTOP_MS],
    );
    pid = rows[0]?.pid;
    if (signal?.aborted) cancel();
    return await work(client);
  } catch (error) {
    throw stopped ?? error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
    await stopWatchingDisk();
    await client.end();
    await admin.query(
      'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE pid = $1 AND usename = $2',
      [pid, site.name],
    );
  }
}

function tooLarge({ limits }: Site): string {
  return `Stopped: the sandbox is larger than ${megabytes(limits.databaseBytes)}. Rebuild to empty it, or fill it with fewer rows.`;
}

function watchDisk(site: Site, database: string, stop: (why: string) => void): () => Promise<void> {
  let checking: Promise<void> | undefined;
  const check = async (): Promise<void> => {
    if ((await databaseBytes(site, database)) > site.limits.databaseBytes) stop(tooLarge(site));
  };
  const timer = setInterval(() => {
    checking ??= check()
      .catch(() => {
        stop('Stopped: the sandbox was rebuilt or lost meanwhile.');
      })
      .finally(() => (checking = undefined));
  }, DISK_CHECK_MS);
  return async () => {
    clearInterval(timer);
    await checking;
  };
}
