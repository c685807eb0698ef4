import type { Id } from '../../diagram';
import { embedSql, quoteIdentifier, quoteLiteral, type Statement } from '../../postgres';

/** Joins the clauses that are present with spaces. */
export function clauses(...parts: (string | false | undefined)[]): string {
  let text = '';
  for (const part of parts) if (part) text += text ? ` ${part}` : part;
  return text;
}

/** @example columnList(['id', 'order']) // (id, "order") */
export function columnList(columns: readonly string[]): string {
  return `(${columns.map(quoteIdentifier).join(', ')})`;
}

export function storageClauses(
  physical: { with?: string; tablespace?: string } | undefined,
  tablespaceKeyword = 'TABLESPACE',
): string {
  return clauses(
    physical?.with && `WITH (${embedSql(physical.with)})`,
    physical?.tablespace && `${tablespaceKeyword} ${quoteIdentifier(physical.tablespace)}`,
  );
}

/**
 * The object's comment as a statement, if it has one.
 *
 * @example commentOn('TABLE orders', table) // COMMENT ON TABLE orders IS 'One per purchase'
 */
export function commentOn(
  target: string,
  { origin, comment }: { origin: Id; comment?: string },
): Statement[] {
  return comment ? [{ origin, sql: `COMMENT ON ${target} IS ${quoteLiteral(comment)}` }] : [];
}
