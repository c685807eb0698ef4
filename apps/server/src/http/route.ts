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
import type { Caller } from '../store/sign-ins';
import { tokenHash } from '../store/tokens';
import { READ_BY_JOBS, type RawBody, type ReadByJob } from '../work/read-body';
import { HttpError } from './http-error';
import { withProgress } from './progress';
import type { Identify } from './sign-in-routes';

/** The diagram that the caller's token opens, and their role on it. */
export type Access = DiagramSummary & DiagramKey;

interface Call<Name extends RouteName> {
  body: Name extends ReadByJob ? RawBody : BodyOf<Name>;
  params: ParamsOf<Name>;
  access: (typeof ROUTES)[Name] extends { role: Role } ? Access : undefined;
  caller: Caller | undefined;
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

interface Guards {
  links: Links;
  privateToken: string | undefined;
  /** Undefined where the server has no sign-in. */
  identify: Identify | undefined;
}

const OPEN_WHEN_DELETED: RouteName[] = ['getDiagram', 'deleteDiagram', 'restoreDiagram'];

/** Registers handlers by their names in `ROUTES`, which also says who may call them: a handler cannot forget to check. */
export function routeAdder(app: FastifyInstance, guards: Guards): AddRoute {
  const { privateToken, identify } = guards;
  const granted = new WeakMap<FastifyRequest, { access?: Access; caller?: Caller }>();
  return <Name extends RouteName>(name: Name, handler: (call: Call<Name>) => unknown) => {
    const { method, path, role, private: isPrivate, signedIn, body, response }: Route = ROUTES[name];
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
        const caller = await identify?.(request.headers);
        if (signedIn && identify && !caller) throw new HttpError(401, 'Sign in first.');
        const access =
          role && (await authorise(request, guards, caller, role, OPEN_WHEN_DELETED.includes(name)));
        granted.set(request, { access, caller });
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
          ...granted.get(request),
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
  { links, identify }: Guards,
  caller: Caller | undefined,
  needed: Role,
  evenDeleted: boolean,
): Promise<Access> {
  const token = bearerOf(request);
  if (!token) throw new HttpError(401, "This needs the token from the diagram's link.");
  const [found] = await links.resolve([{ id: (request.params as { id: string }).id, token }], caller);
  if (!found && identify && !caller)
    throw new HttpError(401, 'Sign in first. If the link still opens nothing, it has been revoked.');
  if (!found)
    throw new HttpError(404, 'This link opens no diagram. It may have been revoked, or the diagram deleted.');
  if (found.deletedAt && !evenDeleted) throw new HttpError(410, 'This diagram is deleted. Restore it first.');
  if (!allows(found.role, needed)) throw new HttpError(403, `This needs the diagram's ${needed} link.`);
  return { ...found, token };
}
