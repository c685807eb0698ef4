import type { AdviceResult, Measurement, QueryRequest, Trial } from '@entiform/api';
import { createIndexSql, quoteLiteral, quoteQualified, type Compilation } from '@entiform/core';
import { bestOf, diagramIndex, indexCandidates, isFaster, parsePlan, type Candidate } from '@entiform/lab';
import { explainable, NO_PLAN, type Explainable } from './query';
import { failure, inSandbox, type Send } from './session';
import type { Site } from './site';
import { isRefusal } from './sql-error';
import { standInsOfPlan } from './status';
import type { Watching } from './watching';

const MOST_RUNS = 9;
const FEWEST_RUNS = 3;
/** Past this, a query gets only the fewest runs. */
const ENOUGH_MS = 1500;

/** Builds each index that might help the query, measures the query with it, and rolls it back. */
export async function advise(
  site: Site,
  compilation: Compilation,
  request: QueryRequest,
  { signal, onProgress }: Watching,
): Promise<AdviceResult> {
  const statement = explainable(request);
  if ('outcome' in statement) return statement;
  return inSandbox(
    site,
    { milliseconds: site.limits.adviceMs, signal },
    async (send): Promise<AdviceResult> => {
      onProgress?.({ label: 'Measuring the query as it is', done: 0, total: 1 });
      for (const step of [...statement.settings, 'BEGIN']) await send(step);
      if (!(await planText(send, statement, 'VERBOSE')).includes('"Plan"')) return failure(NO_PLAN);
      const before = await measure(send, statement);
      await send('ROLLBACK');

      const candidates = indexCandidates(parsePlan(before.json), compilation.schema, request.sql);
      const trials: Trial[] = [];
      for (const [at, candidate] of candidates.entries()) {
        onProgress?.({ label: `Trying ${candidate.index.name}`, done: at + 1, total: candidates.length + 1 });
        const described = {
          sql: createIndexSql(candidate.table, candidate.index),
          reason: candidate.reason,
          addition: diagramIndex(candidate, compilation),
        };
        await send('BEGIN');
        try {
          const { used, ...after } = await tryIndex(send, statement, candidate);
          trials.push({
            ...described,
            after,
            verdict: !used ? 'unused' : isFaster(after, before) ? 'faster' : 'not-faster',
          });
        } catch (error) {
          if (!isRefusal(error)) throw error;
          trials.push({ ...described, verdict: 'failed', error: error.message });
        }
        await send('ROLLBACK');
      }
      const best = bestOf(
        trials.flatMap((trial) =>
          trial.verdict === 'faster' && trial.after ? { ...trial.after, trial } : [],
        ),
      );
      if (best) best.trial.verdict = 'recommended';
      return { outcome: 'advice', before, trials, standIns: await standInsOfPlan(site, before.json) };
    },
  );
}

async function tryIndex(
  send: Send,
  statement: Explainable,
  { table, index, forTrigger }: Candidate,
): Promise<Measurement & { bytes: number; used: boolean }> {
  if (index.parts.some(({ opclass }) => opclass === 'gin_trgm_ops'))
    await send('CREATE EXTENSION IF NOT EXISTS pg_trgm');
  await send(createIndexSql(table, index));
  // The planner has no statistics on an expression until then.
  if (index.parts.some(({ sql }) => sql !== undefined)) await send(`ANALYZE ${quoteQualified(table)}`);
  const after = await measure(send, statement);

  // On a partitioned table, the plan names the partitions' indexes.
  const built = `${quoteLiteral(quoteQualified({ schema: table.schema, name: index.name }))}::regclass`;
  const { rows } = await send(`
    SELECT relname, pg_relation_size(oid), pg_stat_get_xact_numscans(oid) FROM pg_class
    WHERE oid = ${built} OR oid IN (SELECT relid FROM pg_partition_tree(${built}))`);
  const inPlan = new Set(parsePlan(after.json).nodes.map((node) => node.index));
  return {
    ...after,
    bytes: rows.reduce((sum, [, size]) => sum + Number(size), 0),
    used: rows.some(
      ([name, , scans]) => inPlan.has(name ?? '') || (forTrigger === true && Number(scans) > 0),
    ),
  };
}

/** Each run is rolled back, so that a write meets the same rows every time. */
async function planText(send: Send, statement: Explainable, options: string): Promise<string> {
  await send('SAVEPOINT run');
  const { rows } = await send(statement.withOptions(options));
  await send('ROLLBACK TO run');
  return rows[0]?.[0] ?? '';
}

/** The first run warms the cache, and the last gives the plan. Those between go without per-node clocks, which distort. */
async function measure(send: Send, statement: Explainable): Promise<Measurement> {
  await planText(send, statement, 'ANALYZE, TIMING OFF');
  const times: number[] = [];
  for (
    let spent = 0;
    times.length < MOST_RUNS && (times.length < FEWEST_RUNS || spent < ENOUGH_MS || times.length % 2 === 0);
  ) {
    const { executionTime = 0 } = parsePlan(await planText(send, statement, 'ANALYZE, TIMING OFF'));
    times.push(executionTime);
    spent += executionTime;
  }
  const json = await planText(send, statement, 'VERBOSE, ANALYZE, BUFFERS');
  times.sort((a, b) => a - b);
  const { hit = 0, read = 0 } = parsePlan(json).root.actual?.buffers ?? {};
  return {
    json,
    median: times[times.length >> 1] ?? 0,
    fastest: times[0] ?? 0,
    runs: times.length,
    pages: hit + read,
  };
}
