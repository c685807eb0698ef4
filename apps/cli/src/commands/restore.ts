import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { restoreBackup, type Config } from '@entiform/server/admin';
import { parseArguments, UsageError } from '../command';
import { counted, say } from '../output/messages';
import { serverConfig } from '../serving';
import { STORE_HELP, STORE_OPTIONS } from '../stored';

export const help = `Usage: entiform restore FILE

Loads a backup into a new or empty store, all or nothing; - is standard input. The links that
worked when it was made work again.

${STORE_HELP}`;

export async function run(args: string[]): Promise<0> {
  const { values, positionals } = parseArguments(args, STORE_OPTIONS);
  const [file, extra] = positionals;
  if (file === undefined) throw new UsageError('Name the backup file.');
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  const config = serverConfig(values);
  say(
    `Restored ${counted(await (file === '-' ? fromInput(config) : restoreBackup(config, file)), 'diagram')}.`,
  );
  return 0;
}

/** A backup is read twice. */
async function fromInput(config: Config): Promise<number> {
  const folder = await mkdtemp(join(tmpdir(), 'entiform-restore-'));
  try {
    await pipeline(process.stdin, createWriteStream(join(folder, 'backup')));
    return await restoreBackup(config, join(folder, 'backup'), 'Standard input');
  } finally {
    await rm(folder, { recursive: true });
  }
}
