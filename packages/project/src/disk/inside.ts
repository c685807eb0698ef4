import { realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { unlessMissing } from './files';
import { InputError } from './input-error';

/** By their names alone. A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** With `/` between folders, and `.` for the folder itself. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/') || '.';
}

/** Where a path leads once links are followed, whether or not its last parts exist. */
export async function followLinks(path: string): Promise<string> {
  return (await unlessMissing(realpath(path))) ?? join(await followLinks(dirname(path)), basename(path));
}

/** @throws InputError if the path leads out of the project, as a link in a repository may. */
export async function refuseOutside(root: string, path: string): Promise<void> {
  if (!isWithin(await followLinks(root), await followLinks(path)))
    throw new InputError(
      `${pathFrom(root, path)}: This leads outside the project, so Entiform does not use it.`,
    );
}
