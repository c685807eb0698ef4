import { createHash } from 'node:crypto';
import type { Settings } from '@entiform/core';
import { importFiles, type FormatId, type ImportResult, type InputFile } from '@entiform/import';

/** Enough for the classes as they are and as an update would leave them. */
const KEPT = 3;

let recent: { key: string; result: ImportResult }[] = [];

/**
 * `importFiles`, done once for the same sources: following the classes, planning an update and writing it all ask.
 * The result is shared, so it must not be changed.
 */
export async function importClasses(
  files: readonly InputFile[],
  options: { from?: FormatId; naming: Settings['naming'] },
): Promise<ImportResult> {
  const key = `${options.naming} ${digestOf(files)}`;
  const known = recent.find(
    (each) => each.key === key && (options.from ?? each.result.format) === each.result.format,
  );
  const latest = known ?? { key, result: await importFiles(files, options) };
  recent = [latest, ...recent.filter((each) => each !== latest)].slice(0, KEPT);
  return latest.result;
}

/** Whatever their order. */
export function digestOf(files: readonly InputFile[]): string {
  const hash = createHash('sha256');
  for (const { path, bytes } of files.toSorted((a, b) => (a.path < b.path ? -1 : 1)))
    hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  return hash.digest('hex');
}
