import { existsSync } from 'node:fs';
import { isLoopback, newToken, startServer } from '@entiform/server';
import { UsageError, parseArguments, type Installation } from '../command';
import { say } from '../output/messages';
import { ENVIRONMENT_HELP, SERVER_OPTIONS, serverConfig, stopAsked } from '../serving';

export const help = `Usage: entiform serve [--port N] [--host H] [--data-dir D]

Starts the app and prints its URL. Ctrl-C stops it.

  --port N      Also PORT. Default 4780; 0 takes a free port
  --host H      Also HOST. Default 127.0.0.1; 0.0.0.0 lets other machines connect
  --data-dir D  Also ENTIFORM_DATA_DIR. Default: entiform, in your data folder

${ENVIRONMENT_HELP}`;

export async function run(args: string[], installation: Installation): Promise<0> {
  const { values, positionals } = parseArguments(args, SERVER_OPTIONS);
  if (positionals[0] !== undefined) throw new UsageError(`Unexpected argument "${positionals[0]}".`);
  const config = serverConfig(values);
  const stopping = stopAsked();
  const privateToken = mayPrintSecrets(config) ? newToken() : undefined;
  const server = await startServer({ ...config, ...installation, privateToken });
  console.log(`Entiform is running at ${server.url}`);
  say(
    `Diagrams are kept in ${config.databaseUrl ? 'the database at DATABASE_URL' : config.dataDir}. Ctrl-C stops it.`,
  );
  if (privateToken) say(`Your private link, which lists every diagram: ${server.url}/#${privateToken}`);
  await stopping;
  await server.stop();
  return 0;
}

/** To a person at a terminal, or where only this machine can use them. A container's terminal is logged too. */
function mayPrintSecrets({ host, publicUrl, trustedProxies }: ReturnType<typeof serverConfig>): boolean {
  if (process.env.container ?? process.env.KUBERNETES_SERVICE_HOST) return false;
  if (isLoopback(host) && !publicUrl && !trustedProxies) return true;
  return process.stderr.isTTY && !existsSync('/.dockerenv');
}
