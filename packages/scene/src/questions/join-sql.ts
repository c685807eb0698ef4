import { quoteIdentifier, quoteQualified, rowsOf, snakeCase, type Table } from '@entiform/core';
import type { Path } from './paths';

/**
 * The query that follows a path, and gives the rows at both its ends.
 *
 * @example joinSql(path) // SELECT o.*, c.* FROM orders o JOIN customer c ON c.id = o.customer_id LIMIT 100
 */
export function joinSql({ from, to, steps }: Path): string {
  const taken = new Set<string>();
  const first = aliasFor(from.table, taken);
  let last = first;
  const joins = steps.map(({ join: { columns, references }, forward, to: table }) => {
    const [before, alias] = [last, aliasFor(table, taken)];
    const [near, far] = forward ? [columns, references] : [references, columns];
    const pairs = far.map(
      (column, at) => `${alias}.${quoteIdentifier(column)} = ${before}.${quoteIdentifier(near[at] ?? '')}`,
    );
    last = alias;
    return `JOIN ${quoteQualified(table)} ${alias}\n  ON ${pairs.join('\n  AND ')}`;
  });
  const subclasses = [from, to].flatMap((end, at) => {
    const rows = end.parent?.table === end.table ? rowsOf(end, 'IN') : undefined;
    return rows ? `${at === 0 ? first : last}.${rows}` : [];
  });
  return [
    `SELECT ${first}.*, ${last}.*`,
    `FROM ${quoteQualified(from.table)} ${first}`,
    ...joins,
    ...(subclasses.length > 0 ? [`WHERE ${subclasses.join(' AND ')}`] : []),
    'LIMIT 100',
  ].join('\n');
}

/** A table's initials, numbered if they are taken or are a keyword. */
function aliasFor({ name }: Table, taken: Set<string>): string {
  const initials = (snakeCase(name).match(/(?<![a-z])[a-z]/g) ?? ['t']).slice(0, 4).join('');
  let alias = initials;
  for (let number = 2; taken.has(alias) || quoteIdentifier(alias) !== alias; number++)
    alias = initials + number;
  taken.add(alias);
  return alias;
}
