import { userInfo } from 'node:os';
import { KEYWORDS, type Keyword } from './keywords';
import { ConnectionSettingError, parseUrl } from './url';
import { readService } from './user-files';

/** libpq's keywords, with no empty value. */
export interface Settings extends Partial<Record<Keyword, string>> {
  user: string;
  dbname: string;
  sslmode: string;
  /** The caller's, not the URL's. */
  queryTimeoutMs?: number;
}

/** The `host:port` of each embedded cluster. The user's variables are about other servers. */
export const embeddedAddresses = new Set<string>();

/** Each keyword comes from the URL, or else its service, or else its variable. @throws ConnectionSettingError */
export function settingsOf(url: string): Settings {
  const stated = parseUrl(url);
  const embedded = embeddedAddresses.has(`${stated.get('host') ?? ''}:${stated.get('port') ?? ''}`);
  const env: NodeJS.ProcessEnv = embedded ? { PGSSLMODE: 'disable' } : process.env;
  const found = new Map<string, { value: string; source: string }>();
  const offer = (keyword: string, value: string | undefined, source: string): void => {
    if (value !== undefined && !found.has(keyword)) found.set(keyword, { value, source });
  };

  // This and `no-verify` are how node-postgres's users ask for what is done here anyway.
  if (stated.get('uselibpqcompat') === 'true') stated.delete('uselibpqcompat');
  for (const [keyword, value] of stated) offer(keyword, value, `the parameter ${keyword}`);
  const service = stated.get('service') ?? env.PGSERVICE;
  if (service) {
    for (const [keyword, value] of readService(service))
      offer(keyword, value, `${keyword} of the service ${service}`);
  }
  for (const [keyword, { variable }] of KEYWORDS) if (variable) offer(keyword, env[variable], variable);
  if (env.PGREQUIRESSL?.startsWith('1')) offer('sslmode', 'require', 'PGREQUIRESSL');
  const mode = found.get('sslmode');
  if (mode?.value === 'no-verify') mode.value = 'require';

  const given: Partial<Record<Keyword, string>> = {};
  for (const [keyword, { value, source }] of found) {
    const { takes } = KEYWORDS.get(keyword) ?? refuse(`${source} is not one of PostgreSQL's`);
    if (!value) continue;
    if (takes === null) refuse(`${source} is not supported`);
    if (takes && !takes.pattern.test(value)) refuse(`${source} can only be ${takes.words}`);
    given[keyword as Keyword] = value;
  }
  const user = given.user ?? systemUser();
  const settings = {
    ...given,
    user,
    dbname: given.dbname ?? user,
    sslmode: given.sslmode ?? (given.sslrootcert === 'system' ? 'verify-full' : 'prefer'),
    options: [given.options ?? [], sessionOptions(env)].flat().join(' ') || undefined,
  };
  checkTogether(settings);
  return settings;
}

function checkTogether({ sslmode, sslrootcert, sslnegotiation }: Settings): void {
  if (sslrootcert === 'system' && sslmode !== 'verify-full')
    refuse(`sslrootcert=system needs sslmode=verify-full, not ${sslmode}`);
  if (sslnegotiation === 'direct' && !/^(?:require|verify-)/.test(sslmode))
    refuse(`sslnegotiation=direct needs sslmode=require or stronger, not ${sslmode}`);
}

/** The three variables that have no keyword. */
function sessionOptions({ PGTZ, PGGEQO, PGDATESTYLE }: NodeJS.ProcessEnv): string[] {
  if (/sql|postgres|german/i.test(PGDATESTYLE ?? '')) refuse('PGDATESTYLE can only be ISO');
  return Object.entries({ timezone: PGTZ, geqo: PGGEQO, datestyle: PGDATESTYLE }).flatMap(([name, value]) =>
    value && value.toLowerCase() !== 'default' ? `-c ${name}=${value.replace(/[\s\\]/g, '\\$&')}` : [],
  );
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    return refuse('it names no user, and the account that runs this has no name');
  }
}

function refuse(why: string): never {
  throw new ConnectionSettingError(why);
}
