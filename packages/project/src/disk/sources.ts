import { existsSync, type Dirent } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { IMPORT_LIMITS, isIgnoredFolder, type InputFile } from '@entiform/import';
import ignore from 'ignore';
import { unlessMissing } from './files';

const SOURCE = /^(?!\.).*\.[cm]?ts$|^(?:schema|support|adopt)\.sql$/;
const NO_SOURCE_FOLDER = /^(?:\..*|dist)$/;

/** One `.gitignore`. It is undecided about a path that it has no rule for. */
type Rules = (path: string, isFolder: boolean) => boolean | undefined;

export interface Sources {
  /** In order of their paths, which are relative to the folder. */
  files: InputFile[];
  /** Those that were looked into. */
  folders: string[];
}

const stamps = new WeakMap<InputFile, string>();

/**
 * The TypeScript under a folder, with the SQL that an export puts beside it. It leaves out dependencies, `dist`, hidden
 * folders and what git ignores, and follows no link. A folder that does not exist has none.
 *
 * `withLinkedFiles` reads a link to a file too, as the import command does. A file that has not changed since `earlier` is not read again, and is the same object.
 */
export async function readSources(
  folder: string,
  earlier?: Sources,
  withLinkedFiles = false,
): Promise<Sources> {
  const top = resolve(folder);
  const known = new Map(earlier?.files.map((file) => [file.path, file]));
  const sources: Sources = { files: [], folders: [] };
  const read = async (file: string): Promise<void> => {
    const path = relative(top, file).replaceAll(sep, '/');
    const status = await stat(file);
    if (!status.isFile()) return;
    const { size, ctimeMs, ino } = status;
    const [stamp, old] = [`${size} ${ctimeMs} ${ino}`, known.get(path)];
    // Four bytes a character at most: no reader would take it.
    if (size > 4 * IMPORT_LIMITS.sourceLength) return;
    const found = old && stamps.get(old) === stamp ? old : { path, bytes: await readFile(file) };
    stamps.set(found, stamp);
    sources.files.push(found);
  };
  sources.folders = await foldersUnder(top, async (entry, path) => {
    if (entry.isFile() || (withLinkedFiles && entry.isSymbolicLink())) await read(path);
  });
  sources.files.sort((a, b) => (a.path < b.path ? -1 : 1));
  return sources;
}

/** The folders that `readSources` looks into. */
export async function foldersUnder(
  top: string,
  onSource?: (entry: Dirent, path: string) => Promise<void>,
): Promise<string[]> {
  const folders: string[] = [];
  const walk = async (here: string, outer: Rules[]): Promise<void> => {
    const entries = await readdir(here, { withFileTypes: true });
    folders.push(here);
    const rules = entries.some(({ name }) => name === '.gitignore') ? [...outer, await rulesIn(here)] : outer;
    const wanted = entries.filter((entry) =>
      entry.isDirectory()
        ? !isIgnoredFolder(entry.name) && !NO_SOURCE_FOLDER.test(entry.name)
        : onSource && SOURCE.test(entry.name),
    );
    for (const entry of wanted) {
      const path = join(here, entry.name);
      if (isIgnored(rules, path, entry.isDirectory())) continue;
      if (entry.isDirectory()) await unlessMissing(walk(path, rules));
      else if (onSource) await unlessMissing(onSource(entry, path));
    }
  };
  const above = await Promise.all(foldersInRepositoryAbove(top).map(rulesIn));
  // A folder that is asked for is read, though it be ignored.
  await unlessMissing(walk(top, isIgnored(above, top, true) ? [] : above));
  return folders;
}

function isIgnored(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  return rules.reduce<boolean>((outer, inner) => inner(path, isFolder) ?? outer, false);
}

async function rulesIn(folder: string): Promise<Rules> {
  const patterns = ignore().add((await unlessMissing(readFile(join(folder, '.gitignore'), 'utf8'))) ?? '');
  return (path, isFolder) => {
    const { ignored, unignored } = patterns.test(
      relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''),
    );
    return ignored || unignored ? ignored : undefined;
  };
}

/** Outermost first. None outside a repository. */
function foldersInRepositoryAbove(folder: string): string[] {
  const above: string[] = [];
  for (let here = folder; !existsSync(join(here, '.git')); above.unshift((here = dirname(here))))
    if (dirname(here) === here) return [];
  return above;
}
