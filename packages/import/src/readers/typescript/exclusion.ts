import { tokenize, type ColumnPath, type Exclusion } from '@entiform/core';
import { insideParentheses, splitClauses } from '../../code/column-definition';
import { commaItems } from '../../code/index-sql';

/** @example readExclusion('USING gist (room WITH =, during WITH &&) WHERE (active)', pathOf) */
export function readExclusion(
  sql: string,
  pathOf: (column: string) => ColumnPath | undefined,
): Pick<Exclusion, 'method' | 'parts' | 'where' | 'include'> | undefined {
  const [head, ...clauses] = splitClauses(
    sql,
    ({ kind, value }) => kind === 'word' && (value === 'where' || value === 'include'),
  );
  if (!head?.sql.includes('(')) return undefined;
  const items = (text: string): string[] => commaItems(insideParentheses(text));
  const parts = items(head.sql).flatMap((item) => {
    const [element, operator] = splitClauses(item, ({ kind, value }) => kind === 'word' && value === 'with');
    if (!element || !operator) return [];
    const last = element.tokens.at(-1);
    const opclass =
      element.tokens.length > 1 && last?.kind === 'word' && last.value.endsWith('_ops') ? last : undefined;
    const text = (opclass ? item.slice(0, opclass.start) : element.sql).trim();
    const [only, more] = tokenize(text);
    const column = only && !more ? pathOf(only.value) : undefined;
    return {
      ...(column === undefined ? { sql: text.startsWith('(') ? insideParentheses(text) : text } : { column }),
      opclass: opclass?.value,
      operator: operator.sql.slice('with'.length).trim(),
    };
  });
  const clause = (word: string): string | undefined =>
    clauses.find(({ tokens }) => tokens[0]?.value === word)?.sql;
  const [where, include] = [clause('where'), clause('include')];
  return {
    method: head.tokens[0]?.value === 'using' ? head.tokens[1]?.value : 'btree',
    parts,
    where: where && insideParentheses(where),
    include:
      include === undefined
        ? undefined
        : items(include).flatMap((item) => pathOf(tokenize(item)[0]?.value ?? '') ?? []),
  };
}
