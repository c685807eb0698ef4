import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { InputFile } from '@entiform/import';

/** The file itself, or the wanted ones in a folder. */
export async function filesAt(
  path: string,
  isWanted = (name: string) => /\.sql$/i.test(name),
): Promise<InputFile[]> {
  const inside = (await stat(path)).isDirectory()
    ? (await readdir(path, { recursive: true })).filter(isWanted)
    : [''];
  const paths = inside.sort().map((name) => join(path, name));
  return Promise.all(paths.map(async (each) => ({ path: each, bytes: await readFile(each) })));
}
