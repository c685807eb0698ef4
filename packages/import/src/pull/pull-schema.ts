import { ImportError } from '../reading/import-error';
import type { ReportEntry } from '../reading/reader';
import type { ImportOptions, ImportResult } from '../result';
import type { Connection } from './read-database';

/**
 * Reads a live database into a diagram. The report's places are in the script that was made from its catalog.
 *
 * @throws ImportError when the server is too old or the database is empty.
 * @example const { diagram } = await pullSchema(client);
 */
export async function pullSchema(
  connection: Connection,
  { naming = 'snake_case' }: Pick<ImportOptions, 'naming'> = {},
): Promise<ImportResult> {
  const [{ readDatabase }, { readSql }] = await Promise.all([
    import('./read-database'),
    import('../readers/sql/read-sql'),
  ]);
  const { name, script, unread } = await readDatabase(connection);
  if (!script.includes('CREATE '))
    throw new ImportError('empty', `The database ${name} has no tables or anything else in it.`);
  const { diagram, report } = await readSql([{ path: name, text: script }], {
    name,
    naming,
    onProgress: () => undefined,
  });
  const reason = 'Pull cannot read this kind of object. Import the output of pg_dump to keep it.';
  const skipped = unread.map(({ type, identity }): ReportEntry => ({
    file: name,
    line: 1,
    column: 1,
    outcome: 'skipped',
    subject: `${type} ${identity}`,
    reason,
    problem: true,
  }));
  return { diagram, format: 'sql', report: [...skipped, ...report] };
}
