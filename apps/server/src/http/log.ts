import type { FastifyError, FastifyRequest, FastifyServerOptions } from 'fastify';

/**
 * JSON lines on standard error. A request is logged by its route and never by its URL, where a link whose `#` was
 * escaped on the way has its token. An error is logged without its other properties, where drivers put the values
 * and passwords that they sent.
 */
export function loggerOptions(level: string): FastifyServerOptions['logger'] {
  return {
    level,
    stream: process.stderr,
    timestamp: () => `,"time":"${new Date().toISOString()}"`,
    formatters: { level: (label: string) => ({ level: label }) },
    serializers: {
      req: ({ method, routeOptions, params, ip }: FastifyRequest) => ({
        method,
        route: routeOptions.url,
        diagram: /^[0-9a-f]{16}$/.exec((params as { id?: string } | undefined)?.id ?? '')?.[0],
        address: ip,
      }),
      err: describe,
    },
  };
}

interface LoggedError {
  [key: string]: unknown;
  type: string;
  message: string;
  stack: string;
}

function describe({ name, message, code, stack = '', cause }: FastifyError): LoggedError {
  return {
    type: name,
    message,
    code,
    stack,
    cause: cause instanceof Error ? describe(cause as FastifyError) : undefined,
  };
}
