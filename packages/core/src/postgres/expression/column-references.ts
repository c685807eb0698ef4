import { quoteIdentifier } from '../text/quote';
import type { ColumnReference, Span } from './expression';
import { parseExpression } from './parse-expression';

/** The references to the expression's own table, whose name settles the qualified ones. Empty if it does not parse. */
export function columnReferences(sql: string, table?: string): ColumnReference[] {
  const parsed = parseExpression(sql);
  if (!parsed.ok) return [];
  return parsed.columns.filter(
    ({ qualifier, uncertain }) => !uncertain || (qualifier && qualifier.value === table),
  );
}

/** The distinct columns that an expression names, in order. */
export function columnNames(sql: string): string[] {
  return [...new Set(columnReferences(sql).map(({ name }) => name))];
}

/** Replaces stretches that do not overlap, given in any order. */
export function replaceSpans(text: string, replacements: readonly (Span & { text: string })[]): string {
  return replacements
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end, text: inserted }) => result.slice(0, start) + inserted + result.slice(end),
      text,
    );
}

/**
 * Renames columns and leaves strings, functions, types and spacing as they are.
 *
 * @example renameColumns("lower(name) <> 'name'", new Map([['name', 'order']])) // lower("order") <> 'name'
 */
export function renameColumns(
  sql: string,
  renames: ReadonlyMap<string, string>,
  table?: { from: string; to: string },
): string {
  const replacements = columnReferences(sql, table?.from).flatMap(({ token, qualifier }) =>
    [
      { token, to: renames.get(token.value) },
      { token: qualifier ?? token, to: qualifier && qualifier.value === table?.from ? table.to : undefined },
    ].flatMap(({ token: { start, end, value }, to }) =>
      to === undefined || to === value ? [] : [{ start, end, text: quoteIdentifier(to) }],
    ),
  );
  return replaceSpans(sql, replacements);
}
