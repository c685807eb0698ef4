import { isPunctuation, replaceSpans, tokenize, type Token } from '@entiform/core';

/** Unlike the expression parser, this looks into subqueries, where a generator may well use the row's values. */
function bareNames(sql: string): Token[] {
  return tokenize(sql).filter(
    ({ kind }, at, all) =>
      (kind === 'word' || kind === 'quotedName') &&
      !['(', '.'].some((mark) => isPunctuation(all[at + 1], mark)) &&
      !['::', '.'].some((mark) => isPunctuation(all[at - 1], mark)),
  );
}

/** Every name in the SQL that could be a column of the row. */
export function namesIn(sql: string): string[] {
  return bareNames(sql).map(({ value }) => value);
}

export function replaceName(sql: string, name: string, text: string): string {
  return replaceSpans(
    sql,
    bareNames(sql).flatMap((token) => (token.value === name ? { ...token, text } : [])),
  );
}
