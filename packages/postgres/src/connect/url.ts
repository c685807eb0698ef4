// libpq's URLs are not the web's: they may list several hosts or none, `+` is no space, and `#` is a plain character.

/** A connection URL, or a variable that completes it, is at fault. The message never holds a password. */
export class ConnectionSettingError extends Error {
  override readonly name = 'ConnectionSettingError';
}

// libpq ends the login at its first `@`, and would then look up the rest of such a password as a host.
const PARTS =
  /^(?<scheme>postgres(?:ql)?:\/\/)(?:(?<login>[^@/]*(?:@[^/?]*)?)@)?(?<hosts>[^/?]*)(?:\/(?<path>[^?]*))?(?:\?(?<query>.*))?$/s;
const HOST = /^(?:\[(?<address>[^\]]+)]|(?!\[)(?<name>[^:]*))(?::(?<port>.*))?$/s;

interface Parts {
  scheme: string;
  login?: string;
  hosts: string;
  path?: string;
  query?: string;
}

/** What a URL states, under libpq's keywords. Several hosts or ports are joined by commas. */
export function parseUrl(url: string): Map<string, string> {
  const { login = '', hosts, path = '', query } = partsOf(url);
  const [user = '', ...password] = login.split(':');
  const places = hosts
    .split(',')
    .map((host) => HOST.exec(host)?.groups ?? malformed('its host is malformed'));
  // Such an `@` mostly ends a password with a `/` in it, whose beginning would be taken for the host.
  if (path.includes('@')) malformed('it has an @ after the host');
  const stated = new Map<string, string>();
  for (const [keyword, text] of Object.entries({
    user,
    password: password.join(':'),
    host: places.map(({ address, name }) => address ?? name).join(),
    port: places.map(({ port }) => port).join(),
    dbname: path,
  })) {
    if (text) stated.set(keyword, decode(text, `its ${keyword}`));
  }
  for (const pair of pairsOf(query)) {
    const [key = '', text, ...more] = pair.split('=');
    if (text === undefined || more.length > 0 || !/^[\w%. -]+$/.test(key))
      malformed('a parameter is not of the form name=value');
    const keyword = decode(key, "a parameter's name");
    const value = decode(text, `its ${keyword}`);
    if (keyword === 'ssl' && value === 'true') stated.set('sslmode', 'require');
    else if (keyword === 'requiressl') stated.set('sslmode', value.startsWith('1') ? 'require' : 'prefer');
    else stated.set(keyword, value);
  }
  return stated;
}

/** The same server and login, another database. */
export function withDatabase(url: string, database: string): string {
  return joined({ ...partsOf(url), path: encodeURIComponent(database) }, ['dbname']);
}

/** The same server and database, another login. */
export function withLogin(url: string, user: string, password: string): string {
  const login = [user, password].map(encodeURIComponent).join(':');
  return joined({ ...partsOf(url), login }, ['user', 'password']);
}

function partsOf(url: string): Parts {
  const parts = PARTS.exec(url)?.groups as Parts | undefined;
  return parts ?? malformed('it does not start with postgres:// or postgresql://');
}

/** Leaves out the parameters that would win over the parts. */
function joined({ scheme, login, hosts, path = '', query }: Parts, replaced: string[]): string {
  const kept = pairsOf(query).filter(
    (pair) => !replaced.includes(decode(pair.replace(/=.*/s, ''), 'a name')),
  );
  return `${scheme}${login ? `${login}@` : ''}${hosts}/${path}${kept.length > 0 ? `?${kept.join('&')}` : ''}`;
}

function pairsOf(query: string | undefined): string[] {
  return query ? query.replace(/&$/, '').split('&') : [];
}

function decode(text: string, what: string): string {
  const bare = text.replace(/^ +| +$/g, '');
  if (bare.includes(' ')) malformed(`${what} has a space`);
  if (bare.includes('%00')) malformed(`${what} has %00`);
  try {
    return decodeURIComponent(bare);
  } catch {
    return malformed(`${what} has a % that encodes no character`);
  }
}

function malformed(why: string): never {
  throw new ConnectionSettingError(
    `that is not a URL like postgres://user:password@host:5432/database: ${why}. In a name or a password, write / @ % and a space as %2F %40 %25 %20`,
  );
}
