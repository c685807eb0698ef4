import type { ExplainRequest, ExplainResult, QueryRequest, QueryResult } from '@entiform/api';
import { failure, inSandbox, Script, type Failure, type Step } from './session';
import type { Site } from './site';
import { withoutExplain } from './split-script';
import { standInsOfPlan } from './status';
import type { Watching } from './watching';

const NO_STATEMENT = 'Type a statement first.';

export const NO_PLAN = 'This statement has no plan.';

/** Runs statements one after another as psql would, each committed unless the script begins a transaction. */
export async function query(site: Site, request: QueryRequest, { signal }: Watching): Promise<QueryResult> {
  const script = new Script(request.sql, request.parameters);
  const [first, ...rest] = script.statements.map((tokens) => script.step(tokens));
  if (!first) return failure(NO_STATEMENT);
  return inSandbox(site, { milliseconds: site.limits.queryMs, signal }, async (send) => {
    const start = performance.now();
    let result = await send(first);
    for (const step of rest) result = await send(step);
    return { outcome: 'rows', ...result, milliseconds: performance.now() - start };
  });
}

export interface Explainable {
  /** The `SET` statements before it, such as `SET work_mem = '64MB'`. */
  settings: Step[];
  withOptions: (options: string) => Step;
}

export function explainable(request: QueryRequest): Explainable | Failure {
  const script = new Script(request.sql, request.parameters);
  const { statements } = script;
  const at = statements.findIndex(([first]) => first?.value !== 'set');
  const statement = withoutExplain(statements[at] ?? []);
  const next = statements[at + 1];
  if (statement.length === 0) return failure(NO_STATEMENT);
  if (next)
    return failure(
      'Only one statement can be explained, after any SET statements.',
      script.step(next).place(0),
    );
  return {
    settings: statements.slice(0, at).map((tokens) => script.step(tokens)),
    withOptions: (options) => script.step(statement, `EXPLAIN (FORMAT JSON, ${options}) `),
  };
}

export async function explain(
  site: Site,
  request: ExplainRequest,
  { signal }: Watching,
): Promise<ExplainResult> {
  const statement = explainable(request);
  if ('outcome' in statement) return statement;
  return inSandbox(site, { milliseconds: site.limits.queryMs, signal }, async (send) => {
    // The transaction is never committed: the session ends with it open.
    for (const step of ['BEGIN', ...statement.settings]) await send(step);
    const { rows } = await send(
      statement.withOptions(request.analyze ? 'VERBOSE, ANALYZE, BUFFERS' : 'VERBOSE'),
    );
    const json = rows[0]?.[0];
    return json?.includes('"Plan"')
      ? { outcome: 'plan', json, standIns: await standInsOfPlan(site, json) }
      : failure(NO_PLAN);
  });
}
