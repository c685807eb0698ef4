import { importFiles } from '@entiform/import';
import type { Subject } from './subject';

/** A script as imported, to be proven against a database built from the script itself. */
export async function fromScript(sql: string): Promise<Pick<Subject, 'diagram' | 'ddl'>> {
  const { diagram } = await importFiles([{ path: 'script.sql', bytes: Buffer.from(sql) }]);
  return { diagram, ddl: sql };
}
