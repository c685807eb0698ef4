import { quoteQualified } from '../postgres';
import { report, type Context } from './context';

/** Warns of each outside table, and keeps a guess at the name of its key out of the DDL. */
export function referToOutsideTables(context: Context): void {
  const { tables } = context.schema;
  for (const table of tables.filter(({ outside }) => outside)) {
    const name = quoteQualified(table);
    report(context, {
      severity: 'warning',
      code: 'outside-table',
      element: table.origin,
      message: `${name} is an outside table, so the DDL runs only where it exists.`,
    });
    if (!table.physical?.guessedKey) continue;
    const guess = table.primaryKey?.columns.join('\0');
    for (const key of tables.flatMap(({ foreignKeys }) => foreignKeys))
      if (quoteQualified(key.target) === name && key.references.join('\0') === guess)
        key.implicitReferences = true;
  }
}
