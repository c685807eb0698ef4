import type { IncomingHttpHeaders } from 'node:http';
import { VISITOR_HEADER, type Person, type ResponseOf } from '@entiform/api';
import type { Database } from '@entiform/postgres';
import type { Limits, Sandbox, Sandboxes } from '@entiform/sandbox';
import type { Host } from '../work/job';
import type { RawBody } from '../work/read-body';
import type { CompilingRoute } from '../work/sandbox-job';
import { LARGE_BYTES, type Workers } from '../work/workers';
import type { Access, AddRoute } from './route';

interface Services {
  sandboxes: Sandboxes;
  cluster: Database;
  limits: Partial<Limits> | undefined;
  workers: Workers;
}

interface Asker {
  access: Access;
  caller: Person | undefined;
  headers: IncomingHttpHeaders;
}

export function addSandboxRoutes(add: AddRoute, { sandboxes, cluster, limits, workers }: Services): void {
  // No header holds a line break, so nobody can name a signed-in viewer's sandbox.
  const visitorOf = ({ access, caller, headers }: Asker): string | undefined =>
    access.role !== 'view' ? undefined : caller ? `\n${caller.id}` : String(headers[VISITOR_HEADER]);
  const sandboxOf = (call: Asker): Sandbox => sandboxes.get(call.access.id, visitorOf(call));
  /** Apply also compiles what the sandbox was built from, however small the new diagram is. */
  const onceLarge = new Set<string>();
  const compiling =
    <Name extends CompilingRoute>(route: Name) =>
    (call: Asker & Host & { body: RawBody }): Promise<ResponseOf<Name>> => {
      const { access, body, signal, onProgress } = call;
      const input = { route, body, owner: access.id, visitor: visitorOf(call), limits };
      if (body && body.length >= LARGE_BYTES) onceLarge.add(access.id);
      const run = route === 'apply' && onceLarge.has(access.id) ? 'runInThread' : 'run';
      return sandboxes.admit(input.owner, input.visitor, () =>
        workers[run]('sandbox', input, { signal, onProgress, clusterUrl: cluster.url }),
      ) as Promise<ResponseOf<Name>>;
    };

  // Opening a diagram asks this, and must not start the cluster.
  add('getSandbox', async (call) => ({
    applied: cluster.isUp() ? await sandboxOf(call).applied() : undefined,
  }));
  add('query', (call) => sandboxOf(call).query(call.body, call));
  add('explain', (call) => sandboxOf(call).explain(call.body, call));
  add('apply', compiling('apply'));
  add('rebuild', compiling('rebuild'));
  add('fill', compiling('fill'));
  add('advise', compiling('advise'));
  add('tryRow', compiling('tryRow'));
}
