import { isIP } from 'node:net';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Config } from '../config';
import { HttpError } from './http-error';

const POLICY = [
  "default-src 'self'",
  // The SQL parser is WebAssembly; Monaco and React Flow write styles.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "worker-src 'self' blob:",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

const HEADERS = {
  'content-security-policy': POLICY,
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

export function isLoopback(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|::1|\[::1])$/i.test(hostname);
}

/** Keeps pages of other sites out, on HTTP and on the socket alike. */
export function addGuards(app: FastifyInstance, config: Config): void {
  // On plain HTTP to another machine, browsers ignore this one, and log an error on every page.
  const { publicUrl = '' } = config;
  const isPlain = publicUrl.startsWith('http:') && !isLoopback(new URL(publicUrl).hostname);
  const headers = isPlain ? HEADERS : { ...HEADERS, 'cross-origin-opener-policy': 'same-origin' };
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(headers);
    done(refusal(request, config));
  });
}

function refusal({ headers }: FastifyRequest, { host, publicUrl }: Config): HttpError | undefined {
  const asked = URL.parse(`http://${headers.host ?? ''}`);
  const published = publicUrl === undefined ? undefined : new URL(publicUrl);
  // Another site can point a name of its own at this machine, but not an IP address. A server that is open to the
  // network with no PUBLIC_URL cannot know its names.
  const known =
    asked &&
    (isLoopback(asked.hostname) ||
      isIP(asked.hostname.replace(/^\[|]$/g, '')) !== 0 ||
      (published ? asked.hostname === published.hostname : !isLoopback(host)));
  if (!known)
    return new HttpError(403, 'This server does not answer to that host name. Set PUBLIC_URL to allow it.');
  const { origin } = headers;
  if (origin === undefined || origin === publicUrl || URL.parse(origin)?.host === asked.host)
    return undefined;
  return new HttpError(403, 'Requests from other sites are refused. Behind a proxy, set PUBLIC_URL.');
}
