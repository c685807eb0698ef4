import { isPunctuation, type ColumnPath, type Index, type IndexPart } from '@entiform/core';
import { insideParentheses, splitClauses } from './column-definition';

type PathOf = (name: string) => ColumnPath;
type Clauses = Pick<Index, 'include' | 'nullsNotDistinct' | 'physical' | 'where'>;

export function commaItems(sql: string): string[] {
  return splitClauses(sql, (token) => isPunctuation(token, ','))
    .map((clause) => clause.sql.replace(/^,\s*/, ''))
    .filter(Boolean);
}

/** `name desc nulls last, lower(email), title gin_trgm_ops`. */
export function readIndexParts(list: string, path: PathOf): IndexPart[] {
  return commaItems(list).map((item) => {
    const [, head, ...rest] = splitClauses(
      item,
      (token, previous) => (token.kind === 'word' && !isPunctuation(previous, '.')) || previous === undefined,
    );
    const key = head?.sql ?? '';
    const words = rest.map(({ sql }) => sql.toLowerCase());
    const prefixed = /^(\w+)\s*\(\d+\)$/.exec(key)?.[1];
    return {
      // MySQL's `name(20)` indexes the start of a column.
      ...(key.includes('(') && !prefixed
        ? { sql: key.startsWith('(') ? insideParentheses(key) : key }
        : { column: path(prefixed ?? key) }),
      descending: words.includes('desc') || undefined,
      nulls: words.includes('nulls') ? (words.includes('first') ? 'first' : 'last') : undefined,
      opclass: words.find((word) => /_ops(?:\s*\(.*\))?$/.test(word)),
      collation: rest.find(({ tokens }) => tokens[0]?.value === 'collate')?.tokens[1]?.value,
    };
  });
}

/** What follows an index's list of keys. */
export function readIndexClauses(text: string, path: PathOf): Clauses {
  const index: Clauses = {};
  let inPredicate = false;
  const clauses = splitClauses(text, ({ kind, value }) => {
    const starts = !inPredicate && kind === 'word' && ['include', 'nulls', 'with', 'where'].includes(value);
    inPredicate ||= starts && value === 'where';
    return starts;
  });
  for (const { sql, tokens } of clauses) {
    const word = tokens[0]?.value;
    if (word === 'include') index.include = commaItems(insideParentheses(sql)).map(path);
    else if (word === 'nulls') index.nullsNotDistinct = tokens[1]?.value === 'not' || undefined;
    else if (word === 'with') index.physical = { with: insideParentheses(sql) };
    else if (word === 'where') index.where = sql.slice(word.length).trim();
  }
  return index;
}
