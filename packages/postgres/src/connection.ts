import pg from 'pg';

const CONNECT_TIMEOUT_MS = 10_000;

/** Opens a connection whose loss fails its queries instead of ending the process. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** The same server and login, another database. */
export function withDatabase(url: string, database: string): string {
  const next = new URL(url);
  next.pathname = `/${encodeURIComponent(database)}`;
  return next.href;
}

/** The same server and database, another login. */
export function withLogin(url: string, user: string, password: string): string {
  const next = new URL(url);
  // Parameters win over the authority in pg, and are the only form that a URL without a host allows.
  next.username = '';
  next.password = '';
  next.searchParams.set('user', user);
  next.searchParams.set('password', password);
  return next.href;
}
