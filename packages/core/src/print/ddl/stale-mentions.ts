import type { Diagnostic, Id, RawStatement } from '../../diagram';
import { tokenize, type Schema } from '../../postgres';

/** Warns of each raw statement that still names something that has been renamed or deleted since it was imported. */
export function staleMentions(schema: Schema): Diagnostic[] {
  const statements = schema.rawStatements.filter(({ mentions }) => mentions?.length);
  if (statements.length === 0) return [];
  const names = namesByOrigin(schema);
  const rawIds = new Set(schema.rawStatements.map(({ id }) => id));
  return statements.flatMap((statement) =>
    (statement.mentions ?? []).flatMap(({ element, name }): Diagnostic[] => {
      const current = names.get(element) ?? [];
      if (rawIds.has(element) || current.includes(name) || !stillNames(statement.sql, name)) return [];
      const fate = current[0] === undefined ? 'has been deleted' : `is now called ${current[0]}`;
      const remove = { label: 'Delete the statement', edits: [{ op: 'remove' as const, id: statement.id }] };
      return [
        {
          severity: 'warning',
          code: 'stale-raw-statement',
          message: `The raw statement "${rawStatementTitle(statement)}" mentions ${name}, which ${fate}.`,
          element: statement.id,
          ...(current.length === 0 && { fix: remove }),
        },
      ];
    }),
  );
}

/** @example rawStatementTitle(statement) // CREATE TRIGGER touch BEFORE UPDATE ON film… */
export function rawStatementTitle({ sql }: Pick<RawStatement, 'sql'>): string {
  const line = sql.slice(0, 400).trim().replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 60).replace(/ \S*$/, '')}…` : line;
}

/** Looks in strings too: a function's body is one. Once the user has corrected the SQL, the warning goes. */
function stillNames(sql: string, name: string, inString = false): boolean {
  return tokenize(sql).some(({ kind, value }) => {
    if (value === name) return true;
    return kind === 'string' && !inString && stillNames(value.replace(/^\$\w*\$|\$\w*\$$/g, ''), name, true);
  });
}

function namesByOrigin(schema: Schema): Map<Id, string[]> {
  const names = new Map<Id, string[]>();
  const add = ({ origin, name }: { origin: Id; name: string }): void => {
    const known = names.get(origin);
    if (known) known.push(name);
    else names.set(origin, [name]);
  };
  [...schema.namespaces, ...schema.enums, ...schema.sequences, ...schema.tables, ...schema.views].forEach(
    add,
  );
  for (const { values } of schema.enums) for (const { origin, label } of values) add({ origin, name: label });
  for (const { columns, indexes } of [...schema.tables, ...schema.views])
    [...columns, ...indexes].forEach(add);
  for (const { primaryKey, uniques, checks, exclusions, foreignKeys } of schema.tables) {
    [primaryKey ?? [], uniques, checks, exclusions, foreignKeys].flat().forEach(add);
  }
  return names;
}
