import { map, type Diagram } from '@entiform/core';
import type { Findings } from '../code/findings';
import { ImportError } from '../import-error';
import type { TextFile } from '../input/text-file';
import type { ReaderOptions, Reading } from '../reader';

/** Reads the schema.sql of an export, or reports why it cannot be used. */
export async function readSchemaSql(
  file: TextFile,
  options: ReaderOptions,
  findings: Findings,
): Promise<Reading | undefined> {
  const { readSql } = await import('../sql/read-sql');
  try {
    return await readSql([file], { ...options, onProgress: () => undefined });
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    findings.lost(
      { place: { file: file.path, line: 1, column: 1, ...error.place }, label: 'The whole file' },
      error.message.replace(/^.*?: (?=[A-Z])/, ''),
    );
    return undefined;
  }
}

/** A column that the classes have and the SQL lacks, which shows that they were edited after it was written. */
export function columnMissingFrom(sql: Diagram, classes: Diagram): string | undefined {
  const columnsOf = (diagram: Diagram): string[] =>
    map(diagram).schema.tables.flatMap(({ schema, name, columns }) =>
      columns.map((column) => `${schema}.${name}.${column.name}`),
    );
  const known = new Set(columnsOf(sql));
  return columnsOf(classes).find((column) => !known.has(column));
}
