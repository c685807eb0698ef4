import type { IncomingHttpHeaders } from 'node:http';
import { VISITOR_HEADER } from '@entiform/api';
import type { Database } from '@entiform/postgres';
import type { Sandbox, Sandboxes } from '@entiform/sandbox';
import type { Access, AddRoute } from './route';

export function addSandboxRoutes(add: AddRoute, sandboxes: Sandboxes, cluster: Database): void {
  const sandboxOf = ({ access, headers }: { access: Access; headers: IncomingHttpHeaders }): Sandbox =>
    sandboxes.get(access.id, access.role === 'view' ? String(headers[VISITOR_HEADER]) : undefined);

  // Opening a diagram asks this, and must not start the cluster.
  add('getSandbox', async (call) => ({
    applied: cluster.isUp() ? await sandboxOf(call).applied() : undefined,
  }));
  add('apply', (call) => sandboxOf(call).apply(call.body.diagram, call.body, call));
  add('rebuild', (call) => sandboxOf(call).rebuild(call.body.diagram, call));
  add('fill', (call) => sandboxOf(call).fill(call.body.diagram, call.body, call));
  add('query', (call) => sandboxOf(call).query(call.body, call));
  add('explain', (call) => sandboxOf(call).explain(call.body, call));
  add('advise', (call) => sandboxOf(call).advise(call.body.diagram, call.body, call));
  add('tryRow', (call) => sandboxOf(call).tryRow(call.body.diagram, call.body, call));
}
