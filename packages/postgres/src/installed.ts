import { spawnSync } from 'node:child_process';
import { delimiter, isAbsolute, join } from 'node:path';
import { EMBEDDED_MAJOR as MAJOR } from './build';

/** The folders where the machine may have a PostgreSQL of the embedded major version, the user's own choice first. */
export function* installedFolders(): Generator<string> {
  // A relative entry would run whatever the current folder holds.
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  yield* path;
  const configured = spawnSync('pg_config', ['--bindir'], {
    cwd: '/',
    encoding: 'utf8',
    env: { ...process.env, PATH: path.join(delimiter) },
  });
  if (configured.status === 0) yield configured.stdout.trim();
  if (process.platform === 'win32') {
    yield join(process.env.ProgramFiles ?? 'C:\\Program Files', 'PostgreSQL', String(MAJOR), 'bin');
    return;
  }
  yield* [
    `/usr/lib/postgresql/${MAJOR}/bin`,
    `/usr/pgsql-${MAJOR}/bin`,
    `/opt/homebrew/opt/postgresql@${MAJOR}/bin`,
    `/usr/local/opt/postgresql@${MAJOR}/bin`,
    `/home/linuxbrew/.linuxbrew/opt/postgresql@${MAJOR}/bin`,
    `/Applications/Postgres.app/Contents/Versions/${MAJOR}/bin`,
  ];
}
