import { ddlStatements, printStatements, type Statement } from '@entiform/core';
import type pg from 'pg';
import type { Design } from './design';
import type { Draft } from './draft';
import { isRefusal } from './sql-error';
import { Mender } from './stand-ins/mender';
import { additionSql, applyRepair, isAddition, type Repair } from './stand-ins/repair';
import type { Watching } from './watching';

/** Few enough for the locks of a cluster with default settings. */
const BATCH_STATEMENTS = 50;

/**
 * Runs a design's DDL, repairing the design where it needs something that is not there, and counts what it ran.
 * Statements go in batches, which spare a round trip and a commit for each.
 */
export async function createSchema(
  client: pg.Client,
  draft: Draft,
  design: Design,
  { onProgress }: Watching,
): Promise<number> {
  const { schema } = design.compilation;
  const mender = new Mender(client, schema, design.standInTables);
  const raw = new Set(schema.rawStatements.map(({ id }) => id));
  const isRaw = (statement?: Statement): boolean => raw.has(statement?.origin ?? '');
  let pending = ddlStatements(schema).filter(({ sql }) => !draft.hasAlready(sql));
  let [done, singly] = [0, 0];
  while (pending[0]) {
    const [first] = pending;
    onProgress?.({ label: 'Creating the schema', done, total: done + pending.length });
    // A raw statement goes alone: it may refuse a transaction, or end one.
    const most = singly > 0 || isRaw(first) ? 1 : BATCH_STATEMENTS;
    const end = pending.findIndex((statement, at) => at === most || (at > 0 && isRaw(statement)));
    const batch = pending.slice(0, end < 0 ? undefined : end);
    draft.current = batch.length === 1 ? first : { sql: printStatements(batch), origin: '' };
    try {
      await client.query(draft.current.sql);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      // A batch that is refused is undone whole, and run again singly to find the statement at fault.
      if (batch.length > 1) singly = batch.length;
      else {
        const mending = (await isIdle(client)) ? await mender.mend(first, error) : undefined;
        if (!mending) throw error;
        design.standIns.push(...mending.standIns);
        for (const repair of mending.repairs) pending = await repairDesign(client, design, repair, pending);
      }
      continue;
    }
    pending.splice(0, batch.length);
    [done, singly] = [done + batch.length, singly - 1];
    // Raw statements may have begun a transaction, which a refused batch would leave aborted.
    if (isRaw(first) && !isRaw(pending[0])) await client.query('COMMIT');
  }
  return done;
}

/** False in a transaction that a raw statement began, which the failure has aborted. */
function isIdle(client: pg.Client): Promise<boolean> {
  return client.query('SELECT').then(
    () => true,
    () => false,
  );
}

/** Gives the statements that are then still to run. */
async function repairDesign(
  client: pg.Client,
  { compilation: { schema }, repairs }: Design,
  repair: Repair,
  pending: Statement[],
): Promise<Statement[]> {
  repairs.push(repair);
  if (isAddition(repair)) {
    await client.query(additionSql(repair));
    applyRepair(schema, repair);
    return pending;
  }
  const keyOf = ({ origin, sql }: Statement): string => `${origin} ${sql}`;
  const run = new Set(ddlStatements(schema).map(keyOf));
  for (const statement of pending) run.delete(keyOf(statement));
  applyRepair(schema, repair);
  return ddlStatements(schema).filter((statement) => !run.has(keyOf(statement)));
}
