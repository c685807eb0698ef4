import { createHash } from 'node:crypto';
import { appliedSchema, readMessage, type Applied } from '@entiform/api';
import { quoteLiteral } from '@entiform/core';
import type pg from 'pg';
import { unlessHeld } from './locks';
import type { Site } from './site';

// All that is known about a sandbox is in its cluster, so servers can share a cluster and a lost cluster leaves no
// stale record. The role's comment is when it was last used, and by which diagram; the database's, what was applied.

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

/** Where a schema is built or migrated, so that a failure leaves the sandbox as it was. */
export function draftOf({ name }: Site): string {
  return `${name}_draft`;
}

/** Its `standIns` is an empty list where there are some: they name the design's tables, and so are not in the comment. */
export async function readApplied({ admin, name }: Site): Promise<Applied | undefined> {
  const { rows } = await admin.query<{ comment: string | null }>(
    `SELECT shobj_description(oid, 'pg_database') AS comment FROM pg_database WHERE datname = $1`,
    [name],
  );
  return readMessage(appliedSchema, rows[0]?.comment ?? '');
}

export async function writeApplied({ admin }: Site, database: string, applied: Applied): Promise<void> {
  const comment = JSON.stringify({ ...applied, standIns: applied.standIns && [] });
  await admin.query(`COMMENT ON DATABASE ${database} IS ${quoteLiteral(comment)}`);
}

export async function dropDraft(site: Site): Promise<void> {
  await site.admin.query(`DROP DATABASE IF EXISTS ${draftOf(site)} WITH (FORCE)`);
}

/** Does nothing while the sandbox is being built, since two that make room could otherwise wait for each other. */
export async function dropSandbox(site: Site): Promise<void> {
  const { admin, name } = site;
  await unlessHeld(site, 'build', async () => {
    await dropDraft(site);
    await admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await admin.query(`DROP ROLE IF EXISTS ${name}`).catch((error: unknown) => {
      // Another sandbox granted the role something. It cannot log in, and a later sweep gets it.
      if ((error as pg.DatabaseError).code !== STILL_REFERRED_TO) throw error;
    });
  });
}

export function markUsedSql({ name, owner }: Site): string {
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
