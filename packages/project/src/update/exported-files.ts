import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { GeneratedFile } from '@entiform/core';
import { checksum, MANIFEST, manifestText, parseManifest } from '../disk/export-plan';
import { unlessMissing, withLineFeeds } from '../disk/files';
import type { LastExport } from './rewrite/round';

// In a folder that an export wrote, the files that nobody has edited are still written whole.

export interface Exported {
  manifest?: ReadonlyMap<string, unknown>;
  /** Of the manifest, and of the files other than classes that an export may write. */
  texts: Map<string, string>;
  untouched: Set<string>;
}

export async function readExport(folder: string): Promise<Exported> {
  const read = (name: string): Promise<string | undefined> =>
    unlessMissing(readFile(join(folder, name), 'utf8'));
  const text = await read(MANIFEST);
  const manifest = text === undefined ? undefined : parseManifest(text);
  const exported: Exported = { manifest, texts: new Map(), untouched: new Set() };
  for (const name of new Set([
    MANIFEST,
    'schema.sql',
    'adopt.sql',
    'support.sql',
    'NOTES.md',
    ...(manifest?.keys() ?? []),
  ])) {
    const found = await read(name);
    if (found !== undefined && !name.endsWith('.ts')) exported.texts.set(name, found);
    if (found !== undefined && checksum(found) === manifest?.get(name)) exported.untouched.add(name);
  }
  return exported;
}

export function lastExport(
  { manifest, texts, untouched }: Exported,
  files: readonly GeneratedFile[],
): LastExport {
  const changed = files.filter(({ path, content }) => checksum(content) !== manifest?.get(path));
  const unchanged = new Set(files.flatMap(({ origin }) => origin ?? []));
  for (const { origin = '' } of changed) unchanged.delete(origin);
  return {
    unchanged,
    paths: new Set(manifest?.keys()),
    ddl: untouched.has('schema.sql') ? texts.get('schema.sql') : undefined,
  };
}

interface Outcome {
  before: ReadonlyMap<string, string>;
  after: Map<string, string>;
  isAllOurs: boolean;
  /** The files in which something was left to the user. */
  unfinished: ReadonlySet<string>;
}

/** Puts the export's own files in `after` where nothing is lost by that, and returns their names. */
export function refreshExport(
  { manifest, untouched }: Exported,
  files: readonly GeneratedFile[],
  { before, after, isAllOurs, unfinished }: Outcome,
): Set<string> {
  const isOurs = (path: string): boolean => untouched.has(path) || !before.has(path);
  // A renamed class stays in its file, which others may import, so what imports it by its new file stays as edited.
  const exists = (module: string): boolean => isAllOurs || after.has(`${module.replace(/\.js$/, '')}.ts`);
  const fresh = files.filter(
    ({ path, content, origin }) =>
      isOurs(path) &&
      (origin === undefined || exists(path.slice(0, -3))) &&
      [...content.matchAll(/from '\.\/([^']+)'/g)].every(
        ([, module = '']) =>
          exists(module) ||
          files.some(
            (each) => each.origin === undefined && each.path.startsWith(module.replace(/\.js$/, '')),
          ),
      ),
  );
  for (const path of untouched)
    if (!path.endsWith('.ts') && !files.some((each) => each.path === path)) after.delete(path);
  for (const { path, content } of fresh) {
    const old = before.get(path);
    after.set(path, old !== undefined && withLineFeeds(old) === withLineFeeds(content) ? old : content);
  }
  const names = new Set([...files.map(({ path }) => path), ...(manifest?.keys() ?? [])]);
  const sums = [...names].flatMap((path): [string, unknown][] => {
    const text = after.get(path);
    if (text === undefined) return [];
    // That of an edited file is of what the export would write, so the next update knows whether the design moved on.
    const meant = isOurs(path)
      ? text
      : unfinished.has(path)
        ? undefined
        : files.find((each) => each.path === path)?.content;
    return meant === undefined
      ? manifest?.has(path)
        ? [[path, manifest.get(path)]]
        : []
      : [[path, checksum(meant)]];
  });
  const hasChanged =
    after.size !== before.size || [...after].some(([path, text]) => text !== before.get(path));
  if (hasChanged) after.set(MANIFEST, manifestText(sums));
  return new Set(fresh.map(({ path }) => path));
}
