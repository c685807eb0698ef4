import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { StartupError } from '@entiform/postgres';
import * as z from 'zod';

// A backup is gzipped lines of JSON: a header, then for each table a line that names it and a line for each row, and
// last the SHA-256 of all the lines before. Rows are in the shape of the header's migration, which never changes.

const FORMAT = 'entiform-backup';
const VERSION = 1;
const START = `{"format":"${FORMAT}",`;

const headerSchema = z.object({ version: z.int(), migration: z.int().positive() });
const markSchema = z.union([
  z.tuple([z.literal('table'), z.string()]),
  z.tuple([z.literal('sha256'), z.string()]),
]);

export type Entry = { migration: number } | { table: string } | { row: string };

export async function* backupLines(entries: AsyncIterable<Entry>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  for await (const entry of entries) {
    const line =
      'row' in entry
        ? entry.row
        : JSON.stringify(
            'table' in entry
              ? ['table', entry.table]
              : { format: FORMAT, version: VERSION, ...entry, madeAt: new Date().toISOString() },
          );
    hash.update(`${line}\n`);
    yield `${line}\n`;
  }
  yield `${JSON.stringify(['sha256', hash.digest('hex')])}\n`;
}

export async function isBackup(path: string): Promise<boolean> {
  try {
    for await (const line of linesOf(path)) return line.startsWith(START);
  } catch {
    // Whatever it is, it is not one.
  }
  return false;
}

/** @throws StartupError, which may come only after the last entry. So nothing counts until the end is reached. */
export async function* readBackup(path: string, shown: string): AsyncGenerator<Entry> {
  const refusal = (why: string): StartupError => new StartupError(`${shown}: ${why} Nothing was changed.`);
  const hash = createHash('sha256');
  let [count, isWhole] = [0, false];
  try {
    for await (const line of linesOf(path)) {
      if (isWhole) throw new Error('there is more after its end');
      if (count++ === 0) {
        if (!line.startsWith(START)) throw refusal('This is not an Entiform backup.');
        const { version, migration } = headerSchema.parse(JSON.parse(line));
        if (version > VERSION) throw refusal('A newer Entiform made this backup. Upgrade to restore it.');
        yield { migration };
      } else if (line.startsWith('[')) {
        const [kind, value] = markSchema.parse(JSON.parse(line));
        if (kind === 'table') yield { table: value };
        else if (!(isWhole = value === hash.copy().digest('hex')))
          throw new Error('its checksum does not match');
      } else yield { row: line };
      hash.update(`${line}\n`);
    }
    if (!isWhole) throw new Error(count === 0 ? 'it is empty' : 'it ends too soon');
  } catch (error) {
    if (error instanceof StartupError || (error instanceof Error && 'syscall' in error)) throw error;
    const why =
      error instanceof z.ZodError || error instanceof SyntaxError
        ? `line ${count} is malformed`
        : (error as Error).message;
    throw refusal(
      /header check/.test(why) ? 'This is not an Entiform backup.' : `The backup is damaged: ${why}.`,
    );
  }
}

/** Four times what the largest diagram takes as a row. */
const MAX_LINE_BYTES = 400 * 2 ** 20;

/** A backup that a browser or an archiver has unpacked is read too. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let isPlain = false;
  for await (const first of createReadStream(path, { end: 0 })) isPlain = String(first) === '{';
  const file = createReadStream(path);
  let [parts, size]: [Buffer[], number] = [[], 0];
  for await (const chunk of (isPlain
    ? file
    : pipeline(file, createGunzip(), () => undefined)) as AsyncIterable<Buffer>) {
    let from = 0;
    for (let end; (end = chunk.indexOf(10, from)) >= 0; from = end + 1) {
      yield Buffer.concat([...parts, chunk.subarray(from, end)]).toString();
      [parts, size] = [[], 0];
    }
    parts.push(chunk.subarray(from));
    if ((size += chunk.length - from) > MAX_LINE_BYTES) throw new Error('a line is too long');
  }
  if (size > 0) yield Buffer.concat(parts).toString();
}
