import type { ExplainRequest, ExplainResult, QueryRequest, QueryResult, SqlError } from '@entiform/api';
import type { Token } from '@entiform/core';
import { exclusively, readApplied, type Site } from './catalog';
import { firstRows, type FirstRows } from './first-rows';
import { splitScript, withoutExplain } from './split-script';
import { sqlError } from './sql-error';
import { watched } from './watchdog';

interface Step {
  sql: string;
  /** Add it to an offset in `sql` to get the offset in what the user typed. */
  shift: number;
  values: (string | null)[];
}

interface Failure {
  outcome: 'failed';
  error: SqlError;
}

/** Runs statements one after another as psql would, each committed unless the script begins a transaction. */
export async function query(site: Site, request: QueryRequest, signal?: AbortSignal): Promise<QueryResult> {
  const steps = splitScript(request.sql).map((tokens) => stepOf(request, tokens, ''));
  return run(site, steps, signal);
}

export async function explain(
  site: Site,
  request: ExplainRequest,
  signal?: AbortSignal,
): Promise<ExplainResult> {
  const [tokens = [], next] = splitScript(request.sql);
  if (next) return failure('Explain takes one statement at a time.', next[0]?.start);
  const statement = withoutExplain(tokens);
  if (statement.length === 0) return failure(NO_STATEMENT);
  const prefix = `EXPLAIN (FORMAT JSON, VERBOSE${request.analyze ? ', ANALYZE, BUFFERS' : ''}) `;
  // The transaction is never committed: the session ends with it open.
  const result = await run(
    site,
    [{ sql: 'BEGIN', shift: 0, values: [] }, stepOf(request, statement, prefix)],
    signal,
  );
  if (result.outcome === 'failed') return result;
  const json = result.rows[0]?.[0];
  return json?.includes('"Plan"') ? { outcome: 'plan', json } : failure('This statement has no plan.');
}

const NO_STATEMENT = 'Type a statement first.';

function stepOf({ sql, parameters = [] }: QueryRequest, tokens: Token[], prefix: string): Step {
  const start = tokens[0]?.start ?? 0;
  const used = tokens.reduce(
    (most, { kind, value }) => (kind === 'parameter' ? Math.max(most, Number(value.slice(1))) : most),
    0,
  );
  return {
    sql: prefix + sql.slice(start, tokens.at(-1)?.end),
    shift: start - prefix.length,
    values: parameters.slice(0, used),
  };
}

async function run(site: Site, steps: Step[], signal: AbortSignal | undefined): Promise<QueryResult> {
  const [first, ...rest] = steps;
  if (!first) return failure(NO_STATEMENT);
  if (steps.some(({ sql }) => sql.includes('\0'))) return failure('SQL cannot hold a NUL character.');
  if (!(await exclusively(site, 'door', () => readApplied(site)))) {
    return failure('The sandbox is empty. Apply the diagram first.');
  }
  let current = first;
  try {
    return await watched(
      site,
      { database: site.name, milliseconds: site.limits.queryMs, signal },
      async (client) => {
        const start = performance.now();
        const send = ({ sql, values }: Step): Promise<FirstRows> =>
          firstRows(client, sql, values, site.limits.rows);
        let result = await send(first);
        for (current of rest) result = await send(current);
        return { outcome: 'rows', ...result, milliseconds: performance.now() - start };
      },
    );
  } catch (error) {
    return { outcome: 'failed', error: sqlError(error, current.sql, current.shift) };
  }
}

function failure(message: string, position?: number): Failure {
  return { outcome: 'failed', error: { message, position } };
}
