import { join } from 'node:path';
import {
  StartupError,
  clearDisposables,
  embeddedDatabase,
  externalDatabase,
  lockFolder,
  namedBuild,
  withClient,
  type Database,
} from '@entiform/postgres';
import type { Config } from './config';

export interface Databases {
  store: Database;
  sandbox: Database;
  stop(): Promise<void>;
}

/** Checks the databases that the configuration names, and claims the data folder if either is to be embedded. */
export async function openDatabases({
  dataDir,
  postgresBin,
  databaseUrl,
  sandboxDatabaseUrl,
  sandboxMemoryBytes,
}: Config): Promise<Databases> {
  if (databaseUrl) await check('DATABASE_URL', databaseUrl, false);
  if (sandboxDatabaseUrl) await check('SANDBOX_DATABASE_URL', sandboxDatabaseUrl, true);
  // The sandboxes' cluster starts at the first Apply, which is too late to hear of a wrong setting.
  else if (postgresBin) namedBuild(postgresBin);
  const release = databaseUrl && sandboxDatabaseUrl ? undefined : lockFolder(dataDir);
  const parent = join(dataDir, 'sandboxes');
  if (release) await clearDisposables(parent);
  const store = databaseUrl ? externalDatabase(databaseUrl) : embeddedStore(dataDir);
  const sandbox = sandboxDatabaseUrl
    ? externalDatabase(sandboxDatabaseUrl)
    : embeddedDatabase({ kind: 'disposable', parent, bin: postgresBin, memoryBytes: sandboxMemoryBytes });
  return {
    store,
    sandbox,
    async stop() {
      await Promise.all([store.stop(), sandbox.stop()]);
      release?.();
    },
  };
}

export function embeddedStore(dataDir: string): Database {
  const settings = { max_locks_per_transaction: '64' };
  return embeddedDatabase({ kind: 'durable', folder: join(dataDir, 'store'), settings });
}

/** Holds the address of the server that last used the embedded store, for the links that commands print. */
export function addressFile({ dataDir }: Config): string {
  return join(dataDir, 'address');
}

export async function check(variable: string, url: string, makesSandboxes: boolean): Promise<void> {
  const sql =
    'SELECT FROM pg_roles WHERE rolname = current_user AND (rolsuper OR rolcreatedb AND rolcreaterole)';
  const { rowCount } = await withClient(url, (client) => client.query(sql)).catch((error: unknown) => {
    throw new StartupError(`Cannot connect to ${variable}: ${(error as Error).message}.`);
  });
  if (makesSandboxes && rowCount === 0)
    throw new StartupError(`The role in ${variable} needs CREATEDB and CREATEROLE.`);
}
