import type { IncomingHttpHeaders } from 'node:http';
import { SIGN_IN_PATH, type SignInOutcome } from '@entiform/api';
import { parse, serialize } from 'cookie';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { admit } from '../sign-in/admission';
import { Provider } from '../sign-in/provider';
import type { SignInConfig } from '../sign-in/settings';
import type { Caller, SignIns } from '../store/sign-ins';

export type Identify = (headers: IncomingHttpHeaders) => Promise<Caller | undefined>;

const CALLBACK_PATH = `${SIGN_IN_PATH}/callback`;
const ATTEMPT_SECONDS = 15 * 60;

/** Adds the two addresses that a browser passes through, and returns the way to tell who makes a request. */
export function addSignInRoutes(app: FastifyInstance, config: SignInConfig, signIns: SignIns): Identify {
  const provider = new Provider(config, config.origin + CALLBACK_PATH);
  const secure = config.origin.startsWith('https:');
  // The prefix keeps a neighbouring host name from setting them.
  const [session, attempt] = [
    `${secure ? '__Host-' : ''}entiform`,
    `${secure ? '__Host-' : ''}entiform-attempt`,
  ];
  const setCookie = (reply: FastifyReply, name: string, value: string, maxAge: number): unknown =>
    reply.header(
      'set-cookie',
      serialize(name, value, { httpOnly: true, sameSite: 'lax', path: '/', secure, maxAge }),
    );
  const goHome = (reply: FastifyReply, outcome: SignInOutcome): FastifyReply =>
    reply.redirect(`/?sign-in=${outcome}`);

  app.get(SIGN_IN_PATH, { schema: { hide: true } }, async ({ log, hostname, query }, reply) => {
    // The cookie must be set under the name that the provider sends people back to.
    if (hostname !== new URL(config.origin).hostname && !('moved' in (query as object)))
      return reply.redirect(`${config.origin}${SIGN_IN_PATH}?moved`);
    try {
      const { state, verifier, url } = await provider.begin();
      setCookie(reply, attempt, `${state}.${verifier}`, ATTEMPT_SECONDS);
      return await reply.redirect(url);
    } catch (error) {
      log.error({ err: error }, 'Cannot use OIDC_ISSUER');
      return goHome(reply, 'unreachable');
    }
  });

  app.get(CALLBACK_PATH, { schema: { hide: true } }, async ({ log, headers, url }, reply) => {
    const [state, verifier] = parse(headers.cookie ?? '')[attempt]?.split('.') ?? [];
    if (!state || !verifier) return goHome(reply, 'failed');
    setCookie(reply, attempt, '', 0);
    const claims = await provider
      .finish(new URL(url, config.origin).search, { state, verifier })
      .catch((error: unknown) => {
        log.warn({ err: error, reason: (error as { error?: unknown }).error }, 'A sign-in failed');
      });
    if (!claims) return goHome(reply, 'failed');
    const person = admit(claims, config);
    if (!person) return goHome(reply, 'refused');
    setCookie(reply, session, await signIns.start(person, config.seconds), config.seconds);
    return goHome(reply, 'done');
  });

  return async ({ cookie = '' }) => {
    const token = parse(cookie)[session];
    return token ? signIns.find(token) : undefined;
  };
}
