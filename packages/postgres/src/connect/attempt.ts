import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import pg from 'pg';
import { nameInPasswordFile, type Host } from './hosts';
import type { Settings } from './settings';
import { tlsOptions } from './tls';
import { filedPassword } from './user-files';

/** psql would wait for ever, which a server must not. */
const DEFAULT_TIMEOUT_S = 10;

export interface Failure {
  error: Error;
  /** What libpq goes on to: the same address with or without TLS, the next address, or nothing. */
  next: 'encryption' | 'address' | 'nothing';
}

/** What the server has asked for. */
interface Demand {
  method: 'none' | 'password' | 'md5' | 'scram-sha-256';
  bound: boolean;
}

/** One connection to one address, with TLS or without. */
export async function attempt(
  settings: Settings,
  host: Host,
  address: string,
  encrypted: boolean,
): Promise<pg.Client | Failure> {
  const socket = new Socket();
  const seconds = Number(settings.connect_timeout ?? DEFAULT_TIMEOUT_S);
  const binds = encrypted && settings.channel_binding !== 'disable';
  const state = { reached: false, late: false, proven: false, loggedIn: false };
  let demand: Demand = { method: 'none', bound: false };
  socket.once('connect', () => (state.reached = true));
  const giveUp = (): void => {
    state.late = true;
    socket.destroy();
  };
  const timer = seconds > 0 ? setTimeout(giveUp, Math.min(seconds * 1000, 2 ** 31 - 1)) : undefined;
  try {
    // pg reads a variable of the environment for whatever is left empty.
    const client = new pg.Client({
      stream: () => socket,
      host: address,
      port: host.port,
      user: settings.user,
      database: settings.dbname,
      options: settings.options ?? (process.env.PGOPTIONS && ' '),
      application_name: settings.application_name ?? settings.fallback_application_name ?? 'entiform',
      keepAlive: Number(settings.keepalives) !== 0,
      keepAliveInitialDelayMillis: Number(settings.keepalives_idle ?? 0) * 1000,
      ssl: encrypted && tlsOptions(settings, host.name),
      sslnegotiation: encrypted && settings.sslnegotiation === 'direct' ? 'direct' : 'postgres',
      enableChannelBinding: binds,
      query_timeout: settings.queryTimeoutMs,
      password() {
        checkDemand(settings, demand);
        const line = [nameInPasswordFile(host), String(host.port), settings.dbname, settings.user];
        return settings.password ?? filedPassword(line, settings.passfile);
      },
    });
    // A lost connection fails its queries; unheard, its event would end the process.
    client.on('error', () => undefined);
    const { connection } = client;
    connection
      .once(encrypted ? 'sslconnect' : 'connect', () => guardFirstAnswer(connection.stream))
      .on('authenticationCleartextPassword', () => (demand = { method: 'password', bound: false }))
      .on('authenticationMD5Password', () => (demand = { method: 'md5', bound: false }))
      .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
        demand = { method: 'scram-sha-256', bound: binds && mechanisms.includes('SCRAM-SHA-256-PLUS') };
      })
      .on('authenticationSASLFinal', () => (state.proven = true))
      .on('authenticationOk', () => (state.loggedIn = true));
    await client.connect();
    if (demand.method === 'scram-sha-256' && !state.proven) demand = { method: 'none', bound: false };
    checkDemand(settings, demand);
    return client;
  } catch (thrown) {
    socket.destroy();
    const error = thrown as NodeJS.ErrnoException;
    if (state.late)
      return { error: new Error(`no answer came in ${seconds} s (connect_timeout)`), next: 'address' };
    // 57P03: the server is starting or stopping.
    if ((!state.reached && error.syscall === 'connect') || error.code === '57P03')
      return { error, next: 'address' };
    const ours = demand.method !== 'none' && !(error instanceof pg.DatabaseError);
    return { error, next: ours || state.loggedIn ? 'nothing' : 'encryption' };
  } finally {
    clearTimeout(timer);
  }
}

/** pg throws at a request for Kerberos or SSPI, in a listener, which would end the process. `read` calls that listener. */
function guardFirstAnswer(stream: Duplex): void {
  stream.once('readable', () => {
    try {
      stream.read();
    } catch (cause) {
      stream.destroy(
        new Error('the server asks for a login that is not supported, such as gss or sspi', { cause }),
      );
    }
  });
}

/** Runs before a password is sent, and again at the end for a server that has asked for none. */
function checkDemand({ require_auth, channel_binding }: Settings, { method, bound }: Demand): void {
  const asked = `the server asks for ${method === 'none' ? 'no password' : `a login by ${method}`}`;
  const listed = require_auth?.replaceAll('!', '').split(',').includes(method);
  if (require_auth && listed === require_auth.startsWith('!'))
    throw new Error(`${asked}, which require_auth=${require_auth} rules out`);
  if (channel_binding === 'require' && !bound)
    throw new Error(`channel_binding=require needs scram-sha-256 over TLS, but ${asked} without binding`);
}
