import type pg from 'pg';
import { attempt } from './attempt';
import { addressesOf, hostsOf, isSocket, type Host } from './hosts';
import { settingsOf, type Settings } from './settings';

/** Whether each attempt at an address is encrypted. The other modes make one, which is. */
const ATTEMPTS: Record<string, boolean[]> = { disable: [false], allow: [false, true], prefer: [true, false] };

/**
 * Opens the connection that psql would open with this URL, in this environment. Its loss fails its queries instead of
 * ending the process.
 *
 * @throws ConnectionSettingError for a setting that is malformed or cannot be honoured.
 */
export async function connect(url: string, queryTimeoutMs?: number): Promise<pg.Client> {
  const settings = { ...settingsOf(url), queryTimeoutMs };
  const hosts = hostsOf(settings);
  const { target_session_attrs: target = 'any' } = settings;
  const failures = new Map<string, Error>();
  for (const wanted of target === 'prefer-standby' ? ['standby', 'any'] : [target]) {
    for (const host of hosts) {
      const note = (error: Error): void => {
        failures.set(`${hosts.length > 1 ? `${host.name}:${host.port}: ` : ''}${error.message}`, error);
      };
      const outcome = await connectTo(host, settings, wanted, note);
      if (outcome === 'refused') throw together(failures);
      if (outcome) return outcome;
    }
  }
  throw together(failures);
}

export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** A server that answers and refuses ends the search; one that is away or of the wrong kind does not. */
async function connectTo(
  host: Host,
  settings: Settings,
  wanted: string,
  note: (error: Error) => void,
): Promise<pg.Client | 'refused' | undefined> {
  const addresses = await addressesOf(host, settings).catch((error: unknown) => note(error as Error));
  nextAddress: for (const address of addresses ?? []) {
    const attempts = isSocket(address) ? [false] : (ATTEMPTS[settings.sslmode] ?? [true]);
    for (const encrypted of attempts) {
      const outcome = await attempt(settings, host, address, encrypted);
      if (!('next' in outcome)) {
        if (await isOfKind(outcome, wanted).catch((error: unknown) => note(error as Error))) return outcome;
        await outcome.end();
        note(new Error(`the server is not ${wanted}, as target_session_attrs asks`));
        return undefined;
      }
      // That a server has no TLS is no fault where none is required.
      if (attempts.length === 1 || !outcome.error.message.includes('does not support SSL'))
        note(outcome.error);
      if (outcome.next === 'address') continue nextAddress;
      if (outcome.next === 'nothing') break;
    }
    return 'refused';
  }
  return undefined;
}

async function isOfKind(client: pg.Client, wanted: string): Promise<boolean> {
  if (wanted === 'any') return true;
  const { rows } = await client.query<Record<string, boolean>>(`
    SELECT standby, NOT standby AS "primary", fixed AS "read-only", NOT fixed AS "read-write"
    FROM pg_catalog.pg_is_in_recovery() standby, CAST(pg_catalog.current_setting('transaction_read_only') AS boolean) fixed`);
  return rows[0]?.[wanted] === true;
}

/** A lone failure keeps its class and its code. */
function together(failures: Map<string, Error>): Error {
  const [first, ...others] = failures.values();
  if (first && others.length === 0) return first;
  return new Error([...failures.keys()].join('; '), { cause: others.at(-1) });
}
