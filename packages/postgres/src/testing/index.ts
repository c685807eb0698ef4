import { randomBytes } from 'node:crypto';
import type pg from 'pg';
import { withClient } from '../connect/connect';
import { withDatabase, withLogin } from '../connect/url';
import { CLUSTER_BROKER, startTestCluster } from './shared-cluster';

export interface TestDatabase {
  /** A superuser's URL. */
  url: string;
  name: string;
  /** Optional: the cluster is deleted when the run ends. */
  drop(): Promise<void>;
}

let cluster: Promise<string> | undefined;

/**
 * The superuser's URL of this run's PostgreSQL, which starts at the first call. Under vitest all test files share
 * it; a plain script gets its own, which goes away when the script ends.
 */
export function testClusterUrl(): Promise<string> {
  const broker = process.env[CLUSTER_BROKER];
  return (cluster ??= broker ? askBroker(broker) : startTestCluster().then(({ url }) => url));
}

export async function createTestDatabase(): Promise<TestDatabase> {
  const admin = await testClusterUrl();
  const name = `test_${randomBytes(8).toString('hex')}`;
  await withClient(admin, (client) => client.query(`CREATE DATABASE ${name} TEMPLATE template0`));
  return {
    url: withDatabase(admin, name),
    name,
    async drop() {
      await withClient(admin, (client) => client.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`));
    },
  };
}

/** Runs `work` on an empty database, connected as a superuser, and then drops it. */
export async function withTestDatabase<T>(work: (client: pg.Client, url: string) => Promise<T>): Promise<T> {
  const database = await createTestDatabase();
  try {
    return await withClient(database.url, (client) => work(client, database.url));
  } finally {
    await database.drop();
  }
}

async function askBroker(broker: string): Promise<string> {
  const response = await fetch(broker);
  const text = await response.text();
  if (!response.ok) throw new Error(`The test database did not start: ${text}`);
  return text;
}

/** The URL of a new role that may create databases and roles. It sees no sandbox that another role made. */
export async function createTestAdministrator(): Promise<string> {
  const admin = await testClusterUrl();
  const name = `admin_${randomBytes(8).toString('hex')}`;
  const password = randomBytes(16).toString('hex');
  await withClient(admin, (client) =>
    client.query(`CREATE ROLE ${name} LOGIN CREATEDB CREATEROLE PASSWORD '${password}'`),
  );
  return withLogin(admin, name, password);
}
