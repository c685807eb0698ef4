import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ConnectionSettingError } from './url';

const WINDOWS = process.platform === 'win32';

/** Where libpq looks for a file: under `unix` in the home folder, or under `windows` in its own. */
export function userFile(unix: string, windows: string): string {
  return WINDOWS ? join(process.env.APPDATA ?? homedir(), 'postgresql', windows) : join(homedir(), unix);
}

/** Whether others have any of the permissions in `mask`. */
export function isExposed(file: string, mask = 0o077): boolean {
  return !WINDOWS && (statSync(file).mode & mask) !== 0;
}

/** From the first line of a password file that matches host, port, database and user. @throws if there is none. */
export function filedPassword(wanted: string[], file = userFile('.pgpass', 'pgpass.conf')): string {
  const missing = 'the server asks for a password';
  if (!existsSync(file)) throw new Error(missing);
  if (isExposed(file))
    throw new Error(`${missing}, and ${file} is not used while others have access to it (chmod 600)`);
  const unescaped = (field: string): string => field.replace(/\\(.)/g, '$1');
  for (const line of linesOf(file)) {
    const fields = [...line.matchAll(/(?:^|:)((?:\\.|[^:])*)/g)].map(([, field = '']) => field);
    const password = fields[wanted.length];
    if (line.startsWith('#') || password === undefined) continue;
    if (!wanted.every((value, at) => fields[at] === '*' || unescaped(fields[at] ?? '') === value)) continue;
    if (password) return unescaped(password);
    break;
  }
  throw new Error(`${missing}, and ${file} has none for ${wanted.join(':')}`);
}

/** The keywords and values of a section of the user's service file, or else of the system's. */
export function readService(name: string): [string, string][] {
  const { PGSERVICEFILE, PGSYSCONFDIR } = process.env;
  const files = [PGSERVICEFILE ?? userFile('.pg_service.conf', '.pg_service.conf')];
  if (PGSYSCONFDIR) files.push(join(PGSYSCONFDIR, 'pg_service.conf'));
  for (const file of files.filter((candidate) => existsSync(candidate))) {
    const lines = linesOf(file).map((line) => line.trim());
    const start = lines.findIndex((line) => line.startsWith(`[${name}]`));
    if (start < 0) continue;
    const entries: [string, string][] = [];
    for (const [at, line] of lines.entries()) {
      if (at <= start || !line || line.startsWith('#')) continue;
      if (line.startsWith('[')) break;
      const [, keyword, value = ''] = /^(?!service=)(\w+)=(.*)$/.exec(line) ?? [];
      if (!keyword) throw new ConnectionSettingError(`line ${at + 1} of ${file} is not a parameter=value`);
      entries.push([keyword, value]);
    }
    return entries;
  }
  throw new ConnectionSettingError(`the service ${name} is not in ${files.join(' or ')}`);
}

function linesOf(file: string): string[] {
  return readFileSync(file, 'utf8').split(/\r?\n/);
}
