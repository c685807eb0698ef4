import type { Diagram } from '@entiform/core';
import {
  IMPORT_LIMITS,
  ImportError,
  importFiles,
  mergeImported,
  type ImportOptions,
  type ImportResult,
  type InputFile,
} from '@entiform/import';
import { readable } from '@entiform/scene/propose';
import { changesBetween, type Change } from '../../parts/changes';
import type { SourceFile } from '../../state/view/import-source';
import type { Report } from '../../workers/channel';
import { readNewTables } from './new-tables';

export type ReadOptions = Omit<ImportOptions, 'onProgress'> & {
  /** It is only compared with, so it needs no areas. */
  bare?: boolean;
};

export interface Preview extends ImportResult {
  /** With an open diagram: that diagram after the import, and the difference. */
  merged?: { diagram: Diagram; changes: Change[] };
}

interface ReadRequest {
  files: SourceFile[];
  options: ReadOptions;
  into?: Diagram;
}

/** What the import's worker does. */
export const importService = {
  /** Loads the parser for the commonest format. */
  async warmUp(): Promise<void> {
    await importFiles([
      {
        path: 'a.sql',
        bytes: new TextEncoder().encode('CREATE TABLE a (id int PRIMARY KEY, a int REFERENCES a)'),
      },
    ]);
  },
  readNewTables,
  async read({ files, options, into }: ReadRequest, report: Report): Promise<Preview> {
    let shown = -1;
    const result = await importFiles(await loadFiles(files), {
      ...options,
      onProgress: (progress) => {
        const percent = Math.floor(progress.fraction * 100);
        if (percent !== shown) report(progress);
        shown = percent;
      },
    });
    // A diagram that has entities is arranged as its editors want it.
    if (!into?.entities.length && !options.bare) result.diagram = readable(result);
    if (!into) return result;
    const diagram = mergeImported(into, result.diagram, result.format);
    return { ...result, merged: { diagram, changes: changesBetween(into, diagram) } };
  },
};

async function loadFiles(files: readonly SourceFile[]): Promise<InputFile[]> {
  if (files.length === 0)
    throw new ImportError('empty', 'The folder holds no file in a format that can be imported.');
  if (files.reduce((total, { file }) => total + file.size, 0) > IMPORT_LIMITS.bytes) {
    const limit = `${IMPORT_LIMITS.bytes / 2 ** 20} MB`;
    throw new ImportError(
      'too-large',
      `The input holds more than ${limit}. Leave the data out, as "pg_dump --schema-only" does.`,
    );
  }
  const loaded: InputFile[] = [];
  for (const { path, file } of files.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const buffer = await file.arrayBuffer().catch(() => {
      throw new ImportError('invalid', 'The file could not be read. If it has changed, choose it again.', {
        file: path,
      });
    });
    loaded.push({ path, bytes: new Uint8Array(buffer) });
  }
  return loaded;
}
