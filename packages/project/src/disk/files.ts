import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from './input-error';

/** With line feeds for line ends, since git may check a file out with others. Undefined if there is nothing to lose. */
export async function existingText(path: string): Promise<string | undefined> {
  const found = await unlessMissing(stat(path));
  if (found?.isDirectory()) throw new InputError(`${path}: This is a folder, not a file.`);
  return found?.isFile() && found.size > 0 ? withLineFeeds(await readFile(path, 'utf8')) : undefined;
}

/** Undefined in place of the error that there is no such file. */
export async function unlessMissing<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    return undefined;
  }
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r+\n/g, '\n');
}

/** A full disk or a kill leaves the old file whole. A device or pipe, such as /dev/stdout, is written directly. */
export async function writeWhole(path: string, content: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (found && !found.isFile()) return writeFile(path, content);
  const target = found ? await realpath(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  await mkdir(dirname(target), { recursive: true });
  try {
    // Whatever lies there may be a link, which a write would follow.
    await rm(draft, { force: true });
    await writeFile(draft, content);
    if (found) await chmod(draft, found.mode);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw Object.assign(error as Error, { path });
  }
}
