import { decodeFile, type DecodedFile } from './input/decode';
import { detectFormat, filesOfFormat, recognisedFormat } from './input/detect';
import { diagramName } from './input/diagram-name';
import { unpack } from './input/unpack';
import { mayBeUnreadKind, unreadKindError } from './input/unread-kinds';
import { FORMATS } from './readers/formats';
import { READERS } from './readers/loaders';
import { ImportError } from './reading/import-error';
import type { ReportEntry } from './reading/reader';
import type { ImportOptions, ImportResult, InputFile } from './result';

/**
 * Reads files, a folder's files or archives into a diagram, and reports on every part of them.
 *
 * @throws ImportError when none of the input can be used.
 * @example const { diagram, report } = await importFiles([{ path: 'schema.sql', bytes }]);
 */
export async function importFiles(
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { decoded, refused } = decodeAll(await unpack(files), options.encoding);
  // The helpers that lie beside code of another kind are no reason to read on.
  const unread = refused.find(({ code }) => code === 'other-dialect');
  if (unread && !decoded.some(recognisedFormat)) throw unread;
  if (decoded.length === 0) {
    throw refused[0] ?? new ImportError('empty', 'There is nothing to import.', { file: files[0]?.path });
  }
  const format = options.from ?? detectFormat(decoded);
  const chosen = new Set(filesOfFormat(decoded, format));
  const read = await READERS[format]();
  const { report, ...reading } = await read([...chosen], {
    name: diagramName(
      files.map(({ path }) => path),
      options.projectNames,
    ),
    naming: options.naming ?? 'snake_case',
    ormVersions: options.ormVersions,
    onProgress: options.onProgress ?? ((): void => undefined),
  });
  const otherFormat = `It is not ${FORMATS[format].title}, as the other files are. Import it on its own.`;
  const aboutFiles = [
    ...refused.map(({ place, message, code }) => ({
      ...skippedFile('', message.replace(/^.*?: (?=[A-Z])/, '')),
      ...place,
      ...(code === 'other-dialect' && { unreadKind: true }),
    })),
    ...decoded.flatMap((file) =>
      chosen.has(file) ? (file.note ?? []) : skippedFile(file.path, otherFormat),
    ),
  ];
  return { ...reading, format, report: [...aboutFiles, ...report] };
}

function decodeAll(
  files: readonly InputFile[],
  encoding?: string,
): { decoded: DecodedFile[]; refused: ImportError[] } {
  const decoded: DecodedFile[] = [];
  const refused: ImportError[] = [];
  for (const input of files) {
    const isOnlyChecked = files.length > 1 && mayBeUnreadKind(input.path);
    try {
      const file = decodeFile(input, encoding);
      const unread = unreadKindError(file);
      if (unread) refused.push(unread);
      else if (!isOnlyChecked && /\S/.test(file.text)) decoded.push(file);
    } catch (error) {
      if (!(error instanceof ImportError) || (error.code === 'encoding' && !isOnlyChecked)) throw error;
      if (!isOnlyChecked) refused.push(error);
    }
  }
  return { decoded, refused };
}

function skippedFile(file: string, reason: string): ReportEntry {
  return { file, line: 1, column: 1, outcome: 'skipped', subject: 'The whole file', reason, problem: true };
}
