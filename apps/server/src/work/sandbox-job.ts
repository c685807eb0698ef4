import type { ResponseOf } from '@entiform/api';
import { SandboxUnavailable, Sandboxes, type Limits, type Sandbox } from '@entiform/sandbox';
import { JobError, type Host } from './job';
import { readBody, type RawBody } from './read-body';

export type CompilingRoute = 'apply' | 'rebuild' | 'fill' | 'advise' | 'tryRow';

interface Input {
  route: CompilingRoute;
  body: RawBody;
  owner: string;
  visitor: string | undefined;
  limits: Partial<Limits> | undefined;
}

/** A whole request to a sandbox, since its planning and its statements take turns. */
export async function sandbox(input: Input, host: Host): Promise<ResponseOf<CompilingRoute>> {
  if (!host.clusterUrl) throw new Error('A sandbox job needs a cluster.');
  const sandboxes = new Sandboxes(host.clusterUrl, input.limits);
  try {
    return await call(sandboxes.get(input.owner, input.visitor), input, host);
  } catch (error) {
    throw error instanceof SandboxUnavailable
      ? new JobError(503, error.message, { cause: error.cause })
      : error;
  }
}

function call(sandbox: Sandbox, { route, body }: Input, host: Host): Promise<ResponseOf<CompilingRoute>> {
  switch (route) {
    case 'apply': {
      const request = readBody(route, body);
      return sandbox.apply(request.diagram, request, host);
    }
    case 'rebuild':
      return sandbox.rebuild(readBody(route, body).diagram, host);
    case 'fill': {
      const request = readBody(route, body);
      return sandbox.fill(request.diagram, request, host);
    }
    case 'advise': {
      const request = readBody(route, body);
      return sandbox.advise(request.diagram, request, host);
    }
    case 'tryRow': {
      const request = readBody(route, body);
      return sandbox.tryRow(request.diagram, request, host);
    }
  }
}
