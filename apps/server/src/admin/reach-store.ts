import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isLocked, lockFolder, runningClusterUrl, StartupError } from '@entiform/postgres';
import type { Config } from '../config';
import { check, embeddedStore } from '../databases';

const READY_WITHIN_MS = 30_000;

export function placeOf({ databaseUrl, dataDir }: Config): string {
  return databaseUrl ? 'the database at DATABASE_URL' : dataDir;
}

export function noStore(config: Config): StartupError {
  return new StartupError(
    `There is no diagram store in ${placeOf(config)}. Name one with --data-dir or DATABASE_URL.`,
  );
}

/** Lends the store's URL. An embedded store is the running server's, or else is started for as long as it takes. */
export async function withStoreUrl<Result>(
  config: Config,
  ifMissing: 'create' | 'refuse',
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const { databaseUrl, dataDir } = config;
  if (databaseUrl) {
    await check('DATABASE_URL', databaseUrl, false);
    return work(databaseUrl);
  }
  const folder = join(dataDir, 'store');
  if (ifMissing === 'refuse' && !existsSync(join(folder, 'data'))) throw noStore(config);
  for (
    const deadline = Date.now() + READY_WITHIN_MS;
    isLocked(dataDir) && Date.now() < deadline;
    await sleep(100)
  ) {
    const url = await runningClusterUrl(folder);
    if (url) return work(url);
  }
  const release = lockFolder(dataDir);
  const store = embeddedStore(dataDir);
  try {
    return await work(await store.url());
  } finally {
    await store.stop();
    release();
  }
}
