import type { IncomingHttpHeaders } from 'node:http';
import {
  ROUTES,
  allows,
  errorBodySchema,
  type BodyOf,
  type DiagramKey,
  type DiagramSummary,
  type ParamsOf,
  type Progress,
  type ResponseOf,
  type Role,
  type Route,
  type RouteName,
} from '@entiform/api';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Links } from '../store/links';
import { tokenHash } from '../store/tokens';
import { READ_BY_JOBS, type RawBody, type ReadByJob } from '../work/read-body';
import { HttpError } from './http-error';
import { withProgress } from './progress';

/** The diagram that the caller's token opens, and their role on it. */
export type Access = DiagramSummary & DiagramKey;

interface Call<Name extends RouteName> {
  body: Name extends ReadByJob ? RawBody : BodyOf<Name>;
  params: ParamsOf<Name>;
  access: (typeof ROUTES)[Name] extends { role: Role } ? Access : undefined;
  headers: IncomingHttpHeaders;
  /** Aborted when the caller goes away. */
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** An answer that holds a diagram is JSON that a job has written. */
type Answer<Name extends RouteName> = Name extends 'getContent' | 'getVersion'
  ? Uint8Array
  : ResponseOf<Name>;

export type AddRoute = <Name extends RouteName>(
  name: Name,
  handler: (call: Call<Name>) => Answer<Name> | Promise<Answer<Name>>,
) => void;

const OPEN_WHEN_DELETED: RouteName[] = ['getDiagram', 'deleteDiagram', 'restoreDiagram'];

/** Registers handlers by their names in `ROUTES`, which also says who may call them: a handler cannot forget to check. */
export function routeAdder(app: FastifyInstance, links: Links, privateToken: string | undefined): AddRoute {
  const granted = new WeakMap<FastifyRequest, Access>();
  return <Name extends RouteName>(name: Name, handler: (call: Call<Name>) => unknown) => {
    const { method, path, role, private: isPrivate, body, response }: Route = ROUTES[name];
    app.route({
      method,
      url: path,
      schema: {
        operationId: name,
        ...(role && {
          description: `Needs a token with at least the role ${role}.`,
          security: [{ link: [] }],
        }),
        ...(isPrivate && {
          description: "Needs the token of the server's private link.",
          security: [{ link: [] }],
        }),
        ...(body && { body }),
        response: { 200: response, default: errorBodySchema },
      },
      ...(READ_BY_JOBS.some((each) => each === name) && {
        config: { rawBody: true },
        validatorCompiler: () => (value: unknown) => ({ value }),
      }),
      // Before the body is read.
      onRequest: async (request) => {
        if (
          isPrivate &&
          !(privateToken && tokenHash(privateToken).equals(tokenHash(bearerOf(request) ?? '')))
        )
          throw new HttpError(
            401,
            'This needs the private link that the server printed when it last started.',
          );
        if (role)
          granted.set(request, await authorise(request, links, role, OPEN_WHEN_DELETED.includes(name)));
      },
      handler: async (request, reply) => {
        const gone = new AbortController();
        reply.raw.once('close', () => {
          gone.abort();
        });
        if (request.socket.destroyed) gone.abort();
        const call = {
          body: request.body,
          params: request.params,
          access: granted.get(request),
          headers: request.headers,
          signal: gone.signal,
        };
        const answer = await withProgress(reply, (onProgress) =>
          handler({ ...call, onProgress } as Call<Name>),
        );
        if (answer instanceof Uint8Array) void reply.type('application/json; charset=utf-8');
        return answer;
      },
    });
  };
}

function bearerOf({ headers }: FastifyRequest): string | undefined {
  return /^Bearer (\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

async function authorise(
  request: FastifyRequest,
  links: Links,
  needed: Role,
  evenDeleted: boolean,
): Promise<Access> {
  const token = bearerOf(request);
  if (!token) throw new HttpError(401, "This needs the token from the diagram's link.");
  const [found] = await links.resolve([{ id: (request.params as { id: string }).id, token }]);
  if (!found)
    throw new HttpError(404, 'This link opens no diagram. It may have been revoked, or the diagram deleted.');
  if (found.deletedAt && !evenDeleted) throw new HttpError(410, 'This diagram is deleted. Restore it first.');
  if (!allows(found.role, needed)) throw new HttpError(403, `This needs the diagram's ${needed} link.`);
  return { ...found, token };
}
