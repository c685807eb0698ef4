import type { IncomingHttpHeaders } from 'node:http';
import { VISITOR_HEADER } from '@entiform/api';
import type { Database } from '@entiform/postgres';
import type { Sandbox, Sandboxes } from '@entiform/sandbox';
import type { Access, AddRoute } from './route';

export function addSandboxRoutes(add: AddRoute, sandboxes: Sandboxes, cluster: Database): void {
  const sandboxOf = ({ access, headers }: { access: Access; headers: IncomingHttpHeaders }): Sandbox =>
    sandboxes.get(
      access.role === 'view' ? `${access.id} viewer ${String(headers[VISITOR_HEADER])}` : access.id,
    );

  // Opening a diagram asks this, and must not start the cluster.
  add('getSandbox', async (call) => ({
    applied: cluster.isUp() ? await sandboxOf(call).applied() : undefined,
  }));
  add('apply', (call) => sandboxOf(call).apply(call.body.diagram, call.signal));
  add('query', (call) => sandboxOf(call).query(call.body, call.signal));
  add('explain', (call) => sandboxOf(call).explain(call.body, call.signal));
}
