import { readConfig, startServer } from '@entiform/server';
import { UsageError, parseArguments, type Installation } from '../command';
import { say } from '../output/messages';

export const help = `Usage: entiform serve [--port N] [--host H] [--data-dir D]

Starts the app and prints its URL. Ctrl-C stops it.

  --port N      Also PORT. Default 4780; 0 takes a free port
  --host H      Also HOST. Default 127.0.0.1; 0.0.0.0 lets other machines connect
  --data-dir D  Also ENTIFORM_DATA_DIR. Default: entiform, in your data folder

Environment:
  DATABASE_URL           A PostgreSQL for diagrams, in place of the embedded one
  SANDBOX_DATABASE_URL   A PostgreSQL for sandboxes; its role needs CREATEDB and CREATEROLE
  ENTIFORM_POSTGRES_BIN  The bin folder of a PostgreSQL 15 to 18 to run the sandboxes with
  REDIS_URL              A Redis that joins several servers
  PUBLIC_URL             The address that shared links carry
  TRUST_PROXY            The addresses of proxies whose X-Forwarded-For is believed
  RATE_LIMIT             Requests a minute from one address. Default 6000; 0 for no limit
  SOCKET_LIMIT           Open diagrams from one address. Default 2000; 0 for no limit
  LOG_LEVEL              silent, error, warn (the default), info or debug`;

export async function run(args: string[], installation: Installation): Promise<0> {
  const { values, positionals } = parseArguments(args, {
    port: { type: 'string' },
    host: { type: 'string' },
    'data-dir': { type: 'string' },
  });
  if (positionals[0] !== undefined) throw new UsageError(`Unexpected argument "${positionals[0]}".`);
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new UsageError('--port takes a number from 0 to 65535.');
  }
  const { env } = process;
  const config = readConfig({
    ...env,
    PORT: values.port ?? env.PORT,
    HOST: values.host ?? env.HOST,
    ENTIFORM_DATA_DIR: values['data-dir'] ?? env.ENTIFORM_DATA_DIR,
  });

  // Heard from before the start, and more than once: package managers pass on a Ctrl-C that we also get directly.
  const stopAsked = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const server = await startServer({ ...config, ...installation });
  console.log(`Entiform is running at ${server.url}`);
  say(
    `Diagrams are kept in ${config.databaseUrl ? 'the database at DATABASE_URL' : config.dataDir}. Ctrl-C stops it.`,
  );
  await stopAsked;
  await server.stop();
  return 0;
}
