import { posix } from 'node:path';
import { emptyDiagram, TARGET_IDS, type Settings } from '@entiform/core';
import { FORMAT_IDS, FORMATS, importFiles, type ImportResult, type InputFile } from '@entiform/import';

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
): Promise<Omit<ImportResult, 'format'>> {
  if (!files.some(holdsEntity)) return { diagram: { ...emptyDiagram(''), settings }, report: [] };
  const result = await importFiles(
    files.map((file) => ({ ...file, path: posix.join(folder, file.path) })),
    { naming: settings.naming },
  );
  return { ...result, diagram: { ...result.diagram, name: '' } };
}
