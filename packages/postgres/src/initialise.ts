import { randomBytes } from 'node:crypto';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { handOver } from './account';
import { exitOf, failureIn, launch, type Launcher } from './launch';
import { StartupError } from './startup-error';

const STAGING = 'initialising-';

/** Makes `data` and `password` in `folder`. The data is renamed into place last, so it is whole or absent. */
export async function initialise(launcher: Launcher, folder: string, durable: boolean): Promise<void> {
  for (const entry of await readdir(folder)) {
    if (entry.startsWith(STAGING)) await rm(join(folder, entry), { recursive: true, maxRetries: 10 });
  }
  const password = randomBytes(24).toString('hex');
  const staging = await mkdtemp(join(folder, STAGING));
  await mkdir(join(staging, 'data'), { mode: 0o700 });
  await writeFile(join(staging, 'password'), password, { mode: 0o600 });
  if (launcher.account) await handOver(staging, launcher.account);

  const initdb = launch(launcher, 'initdb', staging, (at) => [
    `--pgdata=${join(at, 'data')}`,
    `--pwfile=${join(at, 'password')}`,
    '--username=postgres',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    ...unicodeFlags(launcher.major),
    ...(durable ? [] : ['--no-sync']),
  ]);
  try {
    if ((await exitOf(initdb)) !== 0) {
      throw new StartupError(`PostgreSQL could not set up ${folder}: ${failureIn(launcher.log)}`);
    }
    await writeFile(join(folder, 'password'), password, { mode: 0o600, flush: true });
    await rename(join(staging, 'data'), join(folder, 'data'));
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

/** The built-in provider needs no locale from the operating system, and sorts alike on all of them. It came in 17. */
function unicodeFlags(major: number): string[] {
  if (major >= 17) return ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  return process.platform === 'linux' ? ['--lc-ctype=C.UTF-8'] : [];
}
