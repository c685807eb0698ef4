import { ddlFingerprint, type ApplyResult } from '@entiform/api';
import { printStatements, type Statement } from '@entiform/core';
import { createDraft, draftOf, dropDraft, exclusively, promoteDraft, type Site } from './catalog';
import { elementAtFault, sqlError } from './sql-error';
import { watched } from './watchdog';

/**
 * Builds the schema in a new database that replaces the sandbox's only if every statement ran. A transaction would
 * not do: some statements refuse one, a raw statement can end one, and thousands of tables exhaust its locks.
 */
export function apply(
  site: Site,
  statements: readonly Statement[],
  signal?: AbortSignal,
): Promise<ApplyResult> {
  return exclusively(site, 'build', async () => {
    const start = performance.now();
    await createDraft(site);
    let current: Statement | undefined;
    try {
      await watched(
        site,
        { database: draftOf(site), milliseconds: site.limits.applyMs, signal },
        async (client) => {
          await client.query('SET synchronous_commit = off; SET client_min_messages = error');
          for (current of statements) await client.query(current.sql);
          // A raw statement may have begun a transaction.
          await client.query('COMMIT');
        },
      );
    } catch (cause) {
      await dropDraft(site);
      const statement = current ?? { sql: '', origin: '' };
      const error = sqlError(cause, statement.sql);
      return { outcome: 'failed', error, element: elementAtFault(statement, error), sql: statement.sql };
    }
    const applied = {
      fingerprint: ddlFingerprint(printStatements(statements)),
      appliedAt: new Date().toISOString(),
    };
    await promoteDraft(site, applied);
    return {
      outcome: 'applied',
      ...applied,
      statements: statements.length,
      milliseconds: performance.now() - start,
    };
  });
}
