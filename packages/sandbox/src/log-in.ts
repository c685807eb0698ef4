import { randomBytes } from 'node:crypto';
import { connect, withDatabase, withLogin } from '@entiform/postgres';
import type pg from 'pg';
import { markUsedSql } from './catalog';
import { exclusively, unlessHeld } from './locks';
import type { Site } from './site';
import { Stopped } from './stopped';

/**
 * Connects as the sandbox's role. A role can change its own password and defaults, so both are set anew each time,
 * and it may log in for this moment only: nobody can connect as it and so get round the watchdog.
 */
export function logIn(site: Site, database: string): Promise<pg.Client> {
  const { admin, name, url, limits } = site;
  return exclusively(site, 'door', async () => {
    if (database === name && !(await unlessHeld(site, 'rows', () => Promise.resolve())))
      throw new Stopped('The sandbox is being migrated. Try again when that is done.');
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
