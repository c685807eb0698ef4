import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { unprivilegedAccount, type Account } from './account';
import { buildIn, EMBEDDED_MAJOR, type Build } from './build';
import { installedFolders } from './installed';
import { npmCopy } from './npm-copy';
import { StartupError } from './startup-error';

const OLDEST_MAJOR = 15;
/** In a durable cluster's folder: where its programs were. Without it, they were the npm copy. */
const MADE_BY = 'made-by';

/** The build that `ENTIFORM_POSTGRES_BIN` names. @throws StartupError if it will not do. */
export function namedBuild(bin: string): Build {
  const build = buildIn(resolve(bin), unprivilegedAccount());
  if (typeof build === 'string') {
    throw new StartupError(
      `ENTIFORM_POSTGRES_BIN is ${bin}, but ${build}. Name the folder that has postgres, initdb and pg_ctl.`,
    );
  }
  if (build.major < OLDEST_MAJOR || build.major > EMBEDDED_MAJOR) {
    throw new StartupError(
      `ENTIFORM_POSTGRES_BIN is ${bin}, which has PostgreSQL ${build.major}. Sandboxes need ${OLDEST_MAJOR} to ${EMBEDDED_MAJOR}.`,
    );
  }
  return build;
}

/** An installed build of the embedded major version, or else the npm copy. */
export async function defaultBuild(account: Account | undefined): Promise<Build> {
  return firstIn(installedFolders(), account) ?? orGiveUp(await npmCopy(account));
}

/**
 * Data stays with the build that made it for as long as that one runs, since builds differ in their minor version and
 * options. Any other of the major version comes next: the data uses no locale of the system's or of ICU's.
 */
export async function durableBuild(folder: string, account: Account | undefined): Promise<Build> {
  const record = join(folder, MADE_BY);
  if (!existsSync(join(folder, 'data'))) {
    const installed = firstIn(installedFolders(), account);
    await writeFile(record, installed?.bin ?? '');
    return installed ?? orGiveUp(await npmCopy(account));
  }
  const maker = await readFile(record, 'utf8').catch(() => '');
  if (maker) return firstIn([maker], account) ?? defaultBuild(account);
  const copy = await npmCopy(account);
  return typeof copy === 'string' ? (firstIn(installedFolders(), account) ?? orGiveUp(copy)) : copy;
}

function firstIn(folders: Iterable<string>, account: Account | undefined): Build | undefined {
  for (const bin of folders) {
    if (!existsSync(join(bin, process.platform === 'win32' ? 'postgres.exe' : 'postgres'))) continue;
    const build = buildIn(bin, account);
    if (typeof build !== 'string' && build.major === EMBEDDED_MAJOR) return build;
  }
  return undefined;
}

function orGiveUp(copy: Build | string): Build {
  if (typeof copy !== 'string') return copy;
  throw new StartupError(
    `${copy} Install PostgreSQL ${EMBEDDED_MAJOR}, or set DATABASE_URL and SANDBOX_DATABASE_URL to use your own.`,
  );
}
