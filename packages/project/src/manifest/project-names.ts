import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readPackage } from './package-file';

/** What the project around a path may be called, the best first: the nearest package or repository, then each folder. */
export async function projectNamesAt(path: string): Promise<string[]> {
  const folders: string[] = [];
  for (let folder = resolve(path); folder !== dirname(folder); folder = dirname(folder)) folders.push(folder);
  const root = folders.find((folder) =>
    ['package.json', '.git'].some((mark) => existsSync(join(folder, mark))),
  );
  // A broken package.json is no reason to refuse an import that needs only a name.
  const found = root && (await readPackage(join(root, 'package.json')).catch(() => undefined));
  const own = root ? [(found && found.name?.replace(/^@.*\//, '')) || '', basename(root)] : [];
  return [...own, ...folders.slice(1).map((folder) => basename(folder))];
}
