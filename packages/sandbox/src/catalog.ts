import { createHash, randomBytes } from 'node:crypto';
import { appliedSchema, readMessage, type Applied } from '@entiform/api';
import { quoteLiteral } from '@entiform/core';
import { connect, withClient, withDatabase, withLogin } from '@entiform/postgres';
import type pg from 'pg';
import type { Limits } from './limits';

// All that is known about a sandbox is in its cluster's catalog, so servers can share a cluster and a lost cluster
// leaves no stale record. The role's comment is when it was last used, and by which diagram; the database's, what was
// applied.

/** One sandbox, with an administrator's connection to its cluster. No user's SQL ever runs on that connection. */
export interface Site {
  /** Of both its role and its database. Safe in SQL as it is. */
  name: string;
  /** The id of its diagram. */
  owner: string;
  admin: pg.Client;
  url: string;
  limits: Limits;
}

export const PREFIX = 'entiform_sandbox_';

const STILL_REFERRED_TO = '2BP01';

export function sandboxName(owner: string, visitor?: string): string {
  return (
    PREFIX +
    createHash('sha256')
      .update(JSON.stringify([owner, visitor]))
      .digest('hex')
      .slice(0, 32)
  );
}

/** Where a schema is built, so that a failure leaves the sandbox as it was. */
export function draftOf({ name }: Site): string {
  return `${name}_draft`;
}

export async function readApplied({ admin, name }: Site): Promise<Applied | undefined> {
  const { rows } = await admin.query<{ comment: string | null }>(
    `SELECT shobj_description(oid, 'pg_database') AS comment FROM pg_database WHERE datname = $1`,
    [name],
  );
  return readMessage(appliedSchema, rows[0]?.comment ?? '');
}

/** Runs `work` alone among all servers. `build` is held across a whole Apply; `door`, while logging in or swapping. */
export async function exclusively<T>(
  { admin, name }: Site,
  lock: 'build' | 'door',
  work: () => Promise<T>,
): Promise<T> {
  const key = [`${name} ${lock}`];
  await admin.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', key);
  try {
    return await work();
  } finally {
    await admin.query('SELECT pg_advisory_unlock(hashtextextended($1, 0))', key);
  }
}

/** The role may create in the draft but does not own it, so it cannot open it to others or stop its removal. */
export async function createDraft(site: Site): Promise<void> {
  const { admin, name, url } = site;
  const { rowCount } = await admin.query('SELECT FROM pg_roles WHERE rolname = $1', [name]);
  if (!rowCount)
    await admin.query(`CREATE ROLE ${name} NOLOGIN; GRANT ${name} TO CURRENT_USER; ${markUsedSql(site)}`);
  const draft = draftOf(site);
  await dropDraft(site);
  await admin.query(`CREATE DATABASE ${draft} TEMPLATE template0 ENCODING 'UTF8'`);
  await admin.query(`REVOKE ALL ON DATABASE ${draft} FROM PUBLIC; GRANT ALL ON DATABASE ${draft} TO ${name}`);
  await withClient(withDatabase(url, draft), (client) =>
    client.query(`ALTER SCHEMA public OWNER TO ${name}`),
  );
}

export async function dropDraft(site: Site): Promise<void> {
  await site.admin.query(`DROP DATABASE IF EXISTS ${draftOf(site)} WITH (FORCE)`);
}

export async function promoteDraft(site: Site, applied: Applied): Promise<void> {
  const { admin, name } = site;
  await admin.query(`COMMENT ON DATABASE ${draftOf(site)} IS ${quoteLiteral(JSON.stringify(applied))}`);
  await exclusively(site, 'door', async () => {
    await admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await admin.query(`ALTER DATABASE ${draftOf(site)} RENAME TO ${name}`);
  });
}

/** Does nothing while the sandbox is being built, since two that make room could otherwise wait for each other. */
export async function dropSandbox(site: Site): Promise<void> {
  const { admin, name } = site;
  const key = [`${name} build`];
  const { rowCount } = await admin.query('SELECT WHERE pg_try_advisory_lock(hashtextextended($1, 0))', key);
  if (!rowCount) return;
  try {
    await dropDraft(site);
    await admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await admin.query(`DROP ROLE IF EXISTS ${name}`);
  } catch (error) {
    // Another sandbox granted the role something. It cannot log in, and a later sweep gets it.
    if ((error as pg.DatabaseError).code !== STILL_REFERRED_TO) throw error;
  } finally {
    await admin.query('SELECT pg_advisory_unlock(hashtextextended($1, 0))', key);
  }
}

/**
 * Connects as the sandbox's role. A role can change its own password and defaults, so both are set anew each time,
 * and it may log in for this moment only: nobody can connect as it and so get round the watchdog.
 */
export function logIn(site: Site, database: string): Promise<pg.Client> {
  const { admin, name, url, limits } = site;
  return exclusively(site, 'door', async () => {
    const password = randomBytes(24).toString('hex');
    const { rowCount: superuser } = await admin.query(
      `SELECT WHERE current_setting('is_superuser')::boolean`,
    );
    await admin.query(`
      ALTER ROLE ${name} RESET ALL;
      ALTER ROLE ${name} IN DATABASE ${database} RESET ALL;
      ${superuser ? `ALTER ROLE ${name} SET temp_file_limit = ${Math.ceil(limits.tempFileBytes / 1024)};` : ''}
      ${markUsedSql(site)};
      ALTER ROLE ${name} LOGIN PASSWORD '${password}' VALID UNTIL 'infinity'`);
    const login = await connect(withLogin(withDatabase(url, database), name, password)).then(
      (client) => ({ client }),
      (error: unknown) => ({ error }),
    );
    try {
      await admin.query(`ALTER ROLE ${name} NOLOGIN PASSWORD NULL`);
    } catch (error) {
      if ('client' in login) await login.client.end();
      throw error;
    }
    if ('error' in login) throw login.error;
    return login.client;
  });
}

function markUsedSql({ name, owner }: Site): string {
  return `COMMENT ON ROLE ${name} IS ${quoteLiteral(`${new Date().toISOString()} ${owner}`)}`;
}

/** 0 if there is no such database. */
export async function databaseBytes({ admin }: Pick<Site, 'admin'>, database: string): Promise<number> {
  const { rows } = await admin.query<{ size: string | null }>(
    'SELECT pg_database_size(oid) AS size FROM pg_database WHERE datname = $1',
    [database],
  );
  return Number(rows[0]?.size ?? 0);
}
