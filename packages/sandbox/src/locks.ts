import type { Site } from './site';

/**
 * `build` is held across a whole Apply, Rebuild or Fill; `door`, while logging in or swapping databases; `rows`, while a
 * migration works on a copy of them. They are taken in the administrator's database, where no user's SQL runs.
 */
type Lock = 'build' | 'door' | 'rows';

const KEY = 'hashtextextended($1, 0)';

/** Runs `work` alone among all servers. */
export async function exclusively<T>(site: Site, lock: Lock, work: () => Promise<T>): Promise<T> {
  await site.admin.query(`SELECT pg_advisory_lock(${KEY})`, [`${site.name} ${lock}`]);
  return releasing(site, lock, work);
}

/** The same, but does not wait. Tells whether it ran. */
export async function unlessHeld(site: Site, lock: Lock, work: () => Promise<void>): Promise<boolean> {
  const { rowCount } = await site.admin.query(`SELECT WHERE pg_try_advisory_lock(${KEY})`, [
    `${site.name} ${lock}`,
  ]);
  if (rowCount) await releasing(site, lock, work);
  return Boolean(rowCount);
}

async function releasing<T>({ admin, name }: Site, lock: Lock, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } finally {
    await admin.query(`SELECT pg_advisory_unlock(${KEY})`, [`${name} ${lock}`]);
  }
}
