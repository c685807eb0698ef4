import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { emptyDiagram, TARGET_IDS, type Settings } from '@entiform/core';
import { FORMAT_IDS, FORMATS, type ImportResult, type InputFile } from '@entiform/import';
import { importClasses } from '../disk/import-classes';

const ORM_FORMATS = FORMAT_IDS.filter((id) => TARGET_IDS.some((target) => target === id));

export function textOf({ bytes }: InputFile): string {
  return new TextDecoder().decode(bytes);
}

export function holdsEntity(file: InputFile): boolean {
  const text = textOf(file);
  return ORM_FORMATS.some((id) => FORMATS[id].recognises({ path: file.path, text }));
}

/** What the classes among the files say; a blank diagram if there are none. The report's paths start with `folder`. */
export async function readClasses(
  files: readonly InputFile[],
  folder: string,
  settings: Settings,
): Promise<Pick<ImportResult, 'diagram' | 'report' | 'places'>> {
  if (!files.some(holdsEntity)) return { diagram: { ...emptyDiagram(''), settings }, report: [] };
  const { diagram, report, places } = await importClasses(
    files.map(({ path, bytes }) => ({ path, bytes: inUnicode(bytes) })),
    { naming: settings.naming },
  );
  return {
    diagram: { ...diagram, name: '' },
    places,
    report: report.map((entry) => ({ ...entry, file: posix.join(folder, entry.file) })),
  };
}

/** One old file with an accent in a comment must not keep a whole project from opening. An update reads it likewise. */
function inUnicode(bytes: Uint8Array): Uint8Array {
  const hasMark = [0xfffe, 0xfeff].includes(((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0));
  return hasMark || isUtf8(bytes) ? bytes : Buffer.from(new TextDecoder('windows-1252').decode(bytes));
}
