import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { startCluster, type Cluster, type ClusterOptions } from './cluster';
import { clearOrphan } from './orphans';

/** A PostgreSQL to connect to, embedded or not. */
export interface Database {
  /** Ask each time: an embedded cluster starts at the first call, and again, on another port, if it has died. */
  url: () => Promise<string>;
  /** Whether `url` would answer without starting anything. */
  isUp: () => boolean;
  stop: () => Promise<void>;
}

export function externalDatabase(url: string): Database {
  return { url: () => Promise.resolve(url), isUp: () => true, stop: () => Promise.resolve() };
}

export function embeddedDatabase(options: ClusterOptions): Database {
  let cluster: Promise<Cluster> | undefined;
  let stopped = false;
  const start = (): Promise<Cluster> => {
    const starting = startCluster(options);
    void starting
      .then(({ ended }) => ended)
      .catch(() => undefined)
      .then(() => (cluster = undefined));
    return starting;
  };
  return {
    async url() {
      if (stopped) throw new Error('The database is shutting down.');
      return (await (cluster ??= start())).url;
    },
    isUp: () => cluster !== undefined,
    async stop() {
      stopped = true;
      await (await cluster?.catch(() => undefined))?.stop();
    },
  };
}

/** Removes the disposable clusters that a crash left under `parent`, which the caller must hold alone. */
export async function clearDisposables(parent: string): Promise<void> {
  for (const entry of await readdir(parent).catch(() => [])) {
    if (!entry.startsWith('entiform-cluster-')) continue;
    await clearOrphan(join(parent, entry));
    await rm(join(parent, entry), { recursive: true, force: true, maxRetries: 10 });
  }
}
