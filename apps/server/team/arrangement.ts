import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { startCluster, withClient, type Cluster } from '@entiform/postgres';
import { parse } from 'yaml';
import { inRoot } from '../../../scripts/build/root';
import { RedisProcess } from './redis-process';

interface Service {
  command?: string[];
  environment: Record<string, string>;
  healthcheck?: { test: string[] };
}
type Services = Record<'app' | 'store' | 'sandbox' | 'redis', Service>;

/** The services of docker-compose.yml, with its variables filled in as Compose does it. */
export function composeServices(variables: Record<string, string>): Services {
  const fill = (_: string, name: string, sign: string, otherwise: string) => {
    if (sign === '?' && !variables[name]) throw new Error(otherwise);
    return variables[name] ?? otherwise;
  };
  const { services } = parse(readFileSync(inRoot('docker-compose.yml'), 'utf8'));
  return JSON.parse(JSON.stringify(services).replace(/\$\{(\w+):([-?])([^}]*)}/g, fill));
}

export function envFile(): Record<string, string> {
  const passwords = ['STORE', 'SANDBOX', 'REDIS'].map((name) => [
    `${name}_PASSWORD`,
    randomBytes(24).toString('hex'),
  ]);
  return { PUBLIC_URL: 'https://entiform.example.com', ...Object.fromEntries(passwords) };
}

/** Sets a cluster up as the `postgres` image would. */
async function startPostgres({ command = [], environment }: Service): Promise<Cluster> {
  const settings = Object.fromEntries(
    command.filter((word) => word.includes('=')).map((word) => word.split('=')),
  );
  const cluster = await startCluster({ kind: 'disposable', settings });
  await withClient(cluster.url, async (client) => {
    await client.query(
      `CREATE ROLE ${environment.POSTGRES_USER} SUPERUSER LOGIN PASSWORD '${environment.POSTGRES_PASSWORD}'`,
    );
    await client.query(`CREATE DATABASE ${environment.POSTGRES_USER}`);
  });
  return cluster;
}

/** Runs the databases and the Redis of docker-compose.yml as processes, and gives the app's settings for them. */
export async function startArrangement() {
  const services = composeServices(envFile());
  const redis = new RedisProcess(services.redis.command!.slice(1));
  const [store, sandbox] = await Promise.all([
    startPostgres(services.store),
    startPostgres(services.sandbox),
  ]);
  await redis.start();
  const hosts: Record<string, string> = {
    'store:5432': new URL(store.url).host,
    'sandbox:5432': new URL(sandbox.url).host,
    'redis:6379': `127.0.0.1:${redis.port}`,
  };
  const onLoopback = (_: string, host: string) => {
    if (!hosts[host]) throw new Error(`docker-compose.yml has no service at ${host}.`);
    return `@${hosts[host]}`;
  };
  const settings: Record<string, string> = Object.fromEntries(
    Object.entries(services.app.environment).map(([name, value]) => [
      name,
      value.replace(/@([^/]+)/, onLoopback),
    ]),
  );
  return { services, redis, settings, stop: () => Promise.all([redis.kill(), store.stop(), sandbox.stop()]) };
}
