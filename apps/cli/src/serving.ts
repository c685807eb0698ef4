import { readConfig } from '@entiform/server/admin';
import { UsageError } from './command';

// What the commands that start the app have in common.

export const SERVER_OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  'data-dir': { type: 'string' },
} as const;

export const ENVIRONMENT_HELP = `Environment:
  DATABASE_URL           A PostgreSQL for diagrams, in place of the embedded one
  SANDBOX_DATABASE_URL   A PostgreSQL for sandboxes; its role needs CREATEDB and CREATEROLE
  ENTIFORM_POSTGRES_BIN  The bin folder of a PostgreSQL 15 to 18 to run the sandboxes with
  SANDBOX_MEMORY_MB      For one statement in an embedded sandbox. Default 1024; 0 for no limit
  REDIS_URL              A Redis that joins several servers
  PUBLIC_URL             The address that shared links carry
  TRUST_PROXY            The addresses of proxies whose X-Forwarded-For is believed
  RATE_LIMIT             Requests a minute from one address. Default 6000; 0 for no limit
  SOCKET_LIMIT           Open diagrams from one address. Default 2000; 0 for no limit
  DIAGRAM_LIMIT          Diagrams in the store. Default 10000; 0 for no limit
  STORAGE_LIMIT          Megabytes of diagrams and history. Default 20000; 0 for no limit
  MEMORY_LIMIT           Megabytes for open diagrams. Default by the machine; 0 for no limit
  OIDC_ISSUER            An OpenID Connect provider to sign in with. It needs OIDC_CLIENT_ID,
                         OIDC_CLIENT_SECRET, and OIDC_ALLOWED_DOMAINS or OIDC_ALLOWED_GROUPS
  LOG_LEVEL              silent, error, warn (the default), info or debug`;

export function serverConfig(
  values: Partial<Record<keyof typeof SERVER_OPTIONS, string>>,
): ReturnType<typeof readConfig> {
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new UsageError('--port takes a number from 0 to 65535.');
  }
  const { env } = process;
  return readConfig({
    ...env,
    PORT: values.port ?? env.PORT,
    HOST: values.host ?? env.HOST,
    ENTIFORM_DATA_DIR: values['data-dir'] ?? env.ENTIFORM_DATA_DIR,
  });
}

/** Call it before the start. It listens more than once: package managers pass on a Ctrl-C that we also get directly. */
export function stopAsked(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}
