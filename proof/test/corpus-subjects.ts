import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { importFiles } from '@entiform/import';
import { scriptsOf } from '@entiform/import/load-script';
import type { Subject } from './harness/subject';

/** Each SQL file as imported, to be proven against a database built from the file itself. */
export function subjects(paths: string[], outsidePath: string | null): Promise<Subject[]> {
  const outside = outsidePath ? readFileSync(outsidePath, 'utf8') : undefined;
  return Promise.all(
    paths.map(async (path) => {
      const files = [{ path: basename(path), bytes: readFileSync(path) }];
      const { diagram } = await importFiles(files);
      const statements = scriptsOf(files)
        .flat()
        .filter((sql) => !/^insert\b/i.test(sql));
      return { name: basename(path), diagram, ddl: statements, outside, withoutRows: true };
    }),
  );
}
