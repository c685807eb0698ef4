import { ddlFingerprint, type ApplyResult, type FilledTable } from '@entiform/api';
import { printStatements, type Statement } from '@entiform/core';
import type pg from 'pg';
import { createDraft, draftOf, dropDraft, exclusively, promoteDraft, type Site } from './catalog';
import { makeRoom } from './housekeeping';
import { elementAtFault, sqlError } from './sql-error';
import { watched } from './watchdog';
import type { Watching } from './watching';

const NO_STATEMENT: Statement = { sql: '', origin: '' };

/**
 * Builds the schema, and its rows if there is a `fill`, in a new database that replaces the sandbox's only at the
 * end. A transaction would not do: some statements refuse one, a raw statement can end one, and thousands of tables
 * exhaust its locks.
 */
export function apply(
  site: Site,
  statements: readonly Statement[],
  { signal, onProgress }: Watching,
  fill?: (client: pg.Client) => Promise<FilledTable[]>,
): Promise<ApplyResult> {
  return exclusively(site, 'build', async () => {
    const start = performance.now();
    await makeRoom(site);
    await createDraft(site);
    const database = draftOf(site);
    let current = NO_STATEMENT;
    let tables: FilledTable[] | undefined;
    try {
      await watched(site, { database, milliseconds: site.limits.applyMs, signal }, async (client) => {
        await client.query('SET synchronous_commit = off; SET client_min_messages = error');
        for (const [done, statement] of statements.entries()) {
          onProgress?.({ label: 'Creating the schema', done, total: statements.length });
          await client.query((current = statement).sql);
        }
        // A raw statement may have begun a transaction.
        await client.query('COMMIT');
      });
      current = NO_STATEMENT;
      // In a session of its own, since a raw statement may have changed settings.
      if (fill) tables = await watched(site, { database, milliseconds: site.limits.fillMs, signal }, fill);
    } catch (cause) {
      await dropDraft(site);
      const error = sqlError(cause, current.sql);
      return { outcome: 'failed', error, element: elementAtFault(current, error), sql: current.sql };
    }
    const applied = {
      fingerprint: ddlFingerprint(printStatements(statements)),
      appliedAt: new Date().toISOString(),
      rows: tables?.reduce((sum, { rows }) => sum + rows, 0),
    };
    await promoteDraft(site, applied);
    return {
      outcome: 'applied',
      ...applied,
      statements: statements.length,
      milliseconds: performance.now() - start,
      tables,
    };
  });
}
