import { createWriteStream } from 'node:fs';
import { mkdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '@entiform/project';
import { isBackup, writeBackup, type Config } from '@entiform/server/admin';
import { parseArguments, UsageError } from '../command';
import { counted, say } from '../output/messages';
import { serverConfig } from '../serving';
import { STORE_HELP, STORE_OPTIONS } from '../stored';

export const help = `Usage: entiform backup -o FILE

Writes every diagram, with its links, history and comments, as they are at one moment. People
can go on editing. The file holds the edit and view links, so keep it private.

${STORE_HELP}
  -o, --output FILE  An earlier backup there is replaced. Default: standard output
  --force            Replace any other file too`;

export async function run(args: string[]): Promise<0> {
  const { values, positionals } = parseArguments(args, {
    ...STORE_OPTIONS,
    output: { type: 'string', short: 'o', default: '-' },
    force: { type: 'boolean', default: false },
  });
  if (positionals[0] !== undefined) throw new UsageError(`Unexpected argument "${positionals[0]}".`);
  if (values.output === '-' && process.stdout.isTTY) throw new UsageError('Name the file with -o FILE.');
  const config = serverConfig(values);
  const count = await (values.output === '-'
    ? writeBackup(config, () => process.stdout)
    : toFile(config, values.output, values.force));
  say(`Backed up ${counted(count, 'diagram')}.`);
  return 0;
}

/** The last backup stays whole until the new one is on the disk. */
async function toFile(config: Config, path: string, force: boolean): Promise<number> {
  const found = await stat(path).catch(() => undefined);
  if (found && !found.isFile()) return writeBackup(config, () => createWriteStream(path));
  if (found?.size && !force && !(await isBackup(path)))
    throw new InputError(`${path}: The file exists, and is no backup. Pass --force to replace it.`);
  const target = found ? await realpath(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  await mkdir(dirname(target), { recursive: true });
  try {
    const count = await writeBackup(config, () =>
      createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true }),
    );
    await rename(draft, target);
    return count;
  } finally {
    await rm(draft, { force: true });
  }
}
