import { printStatements, type Statement } from '@entiform/core';
import type pg from 'pg';
import type { Design } from './design';
import type { Draft } from './draft';
import { isRefusal } from './sql-error';
import type { Watching } from './watching';

/** Few enough for the locks of a cluster with default settings. */
const BATCH_STATEMENTS = 50;

/** Runs a design's DDL. Statements go in batches, which spare a round trip and a commit for each. */
export async function createSchema(
  client: pg.Client,
  draft: Draft,
  { statements, compilation }: Design,
  { onProgress }: Watching,
): Promise<void> {
  const raw = new Set(compilation.schema.rawStatements.map(({ id }) => id));
  const isRaw = ({ origin }: Statement): boolean => raw.has(origin);
  let done = 0;
  for (const batch of batches(statements, isRaw)) {
    onProgress?.({ label: 'Creating the schema', done, total: statements.length });
    // A batch that is refused is undone whole, and run again singly to find the statement at fault.
    if (batch.length === 1 || !(await ranTogether(client, draft, batch)))
      for (const statement of batch) await client.query((draft.current = statement).sql);
    done += batch.length;
    // Raw statements may have begun a transaction, which a refused batch would leave aborted.
    const next = statements[done];
    if (batch.some(isRaw) && !(next && isRaw(next))) await client.query('COMMIT');
  }
}

async function ranTogether(client: pg.Client, draft: Draft, batch: Statement[]): Promise<boolean> {
  draft.current = { sql: printStatements(batch), origin: '' };
  try {
    await client.query(draft.current.sql);
    return true;
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}

/** A raw statement goes alone: it may refuse a transaction, or end one. */
function* batches(statements: Statement[], isRaw: (statement: Statement) => boolean): Generator<Statement[]> {
  let batch: Statement[] = [];
  for (const statement of statements) {
    if (batch[0] && (batch.length === BATCH_STATEMENTS || isRaw(batch[0]) || isRaw(statement))) {
      yield batch;
      batch = [];
    }
    batch.push(statement);
  }
  if (batch.length > 0) yield batch;
}
