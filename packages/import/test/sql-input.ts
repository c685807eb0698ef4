import { map, printDdl } from '@entiform/core';
import { importFiles, type ImportOptions, type ImportResult } from '../src';

type Content = string | Uint8Array;

/** Imports one script, as `schema.sql`, or several files by their paths. */
export function importSql(input: Content | Record<string, Content>, options?: ImportOptions) {
  const files = typeof input === 'string' || input instanceof Uint8Array ? { 'schema.sql': input } : input;
  return importFiles(
    Object.entries(files).map(([path, content]) => ({
      path,
      bytes: typeof content === 'string' ? Buffer.from(content) : content,
    })),
    options,
  );
}

export function ddlOf({ diagram }: ImportResult) {
  return printDdl(map(diagram).schema);
}

export function problemsOf({ report }: ImportResult) {
  return report
    .filter(({ problem }) => problem)
    .map(({ line, column, outcome, reason }) => `${line}:${column} ${outcome}: ${reason}`);
}

/** Each table with its columns, as `t(a, b)`. */
export function tablesOf({ diagram }: ImportResult) {
  return map(diagram).schema.tables.map(
    ({ name, columns }) => `${name}(${columns.map((column) => column.name).join(', ')})`,
  );
}
