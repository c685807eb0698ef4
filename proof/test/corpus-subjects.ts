import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { importFiles } from '@entiform/import';
import type { Subject } from './harness/subject';

/** Lines that act on the cluster or only mean something to psql. */
const NOT_SCHEMA = /^\s*(\\.*|(DROP|CREATE) DATABASE\b.*;\s*)$/gim;

/** Each SQL file as imported, to be proven against a database built from the file itself. */
export function subjects(...paths: string[]): Promise<Subject[]> {
  return Promise.all(
    paths.map(async (path) => {
      const bytes = readFileSync(path);
      const { diagram } = await importFiles([{ path: basename(path), bytes }]);
      return {
        name: basename(path),
        diagram,
        ddl: bytes.toString().replace(NOT_SCHEMA, ''),
        withoutRows: true,
      };
    }),
  );
}
