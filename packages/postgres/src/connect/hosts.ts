import { lookup } from 'node:dns/promises';
import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import type { Settings } from './settings';
import { ConnectionSettingError } from './url';

export interface Host {
  /** What a certificate and the password file are matched with: a name, an address, or a socket's folder. */
  name: string;
  /** Spares looking the name up. */
  address?: string;
  port: number;
}

/** Where the common builds of PostgreSQL put their socket. */
const SOCKET_FOLDERS = process.platform === 'win32' ? [] : ['/var/run/postgresql', '/run/postgresql', '/tmp'];

export const isSocket = (place: string): boolean => place.startsWith('/');

/** In the order in which to try them. @throws ConnectionSettingError */
export function hostsOf(settings: Settings): Host[] {
  const [names = [], addresses = [], ports = []] = [settings.host, settings.hostaddr, settings.port].map(
    (list) => list?.split(','),
  );
  const count = addresses.length || names.length || 1;
  if (names.length > 0 && names.length !== count)
    throw new ConnectionSettingError(`host lists ${names.length}, but hostaddr ${count}`);
  if (ports.length > 1 && ports.length !== count)
    throw new ConnectionSettingError(`port lists ${ports.length}, but host ${count}`);
  const hosts = Array.from({ length: count }, (_, at): Host => {
    const [name = '', address = '', digits = ''] = [names[at], addresses[at], ports[at] ?? ports[0]];
    const port = digits ? Number(digits) : 5432;
    if (!/^\d*$/.test(digits) || port < 1 || port > 65535)
      throw new ConnectionSettingError('a port must be a number from 1 to 65535');
    if (address && !isIP(address)) throw new ConnectionSettingError('hostaddr must be an IP address');
    if (name.startsWith('@'))
      throw new ConnectionSettingError('a host that is an abstract socket is not supported');
    if (!name && address && settings.sslmode === 'verify-full')
      throw new ConnectionSettingError('sslmode=verify-full needs a host beside hostaddr');
    if (address) return { name: name || address, address, port };
    return { name: name || defaultHost(port), port };
  });
  return balanced(hosts, settings);
}

export async function addressesOf({ name, address }: Host, settings: Settings): Promise<string[]> {
  if (address !== undefined || isSocket(name)) return [address ?? name];
  const found = await lookup(name, { all: true });
  return balanced(
    found.map((entry) => entry.address),
    settings,
  );
}

/** The password file calls the usual socket `localhost`. */
export function nameInPasswordFile({ name }: Host): string {
  return SOCKET_FOLDERS.includes(name) ? 'localhost' : name;
}

function defaultHost(port: number): string {
  return SOCKET_FOLDERS.find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`)) ?? 'localhost';
}

function balanced<Item>(items: Item[], { load_balance_hosts }: Settings): Item[] {
  if (load_balance_hosts !== 'random') return items;
  return items
    .map((item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
