import { tokenize, type Token } from './tokens';

// Users' SQL goes into statements through these functions, so that it cannot change the meaning of what is around it.

/** Operators that PostgreSQL's grammar accepts in a column's default only between parentheses. */
const NEEDS_PARENTHESES = new Set(
  'all and any at between collate ilike in is isnull like not notnull or overlaps similar some'.split(' '),
);

/**
 * A user's SQL, ready to have more text after it: a closing `--` comment gets its line end.
 *
 * @example `CHECK (${embedSql('a > 0 -- why')})` // the parenthesis is on the next line
 */
export function embedSql(sql: string): string {
  const text = sql.trim();
  if (!text.includes('--')) return text;
  return text.includes('--', tokenize(text).at(-1)?.end ?? 0) ? `${text}\n` : text;
}

/** The same for a whole statement or query, which people often end with a semicolon. */
export function embedStatement(sql: string): string {
  if (!sql.includes(';')) return embedSql(sql);
  const last = tokenize(sql).findLast((token) => !isPunctuation(token, ';'));
  const tail = sql.slice(last?.end ?? 0);
  return embedSql(tokenize(tail).length > 0 ? sql.slice(0, last?.end ?? 0) : sql);
}

export function embedDefault(sql: string): string {
  const bare = outerTokens(sql).every(({ kind, value }) => kind !== 'word' || !NEEDS_PARENTHESES.has(value));
  return bare ? embedSql(sql) : `(${embedSql(sql)})`;
}

/** An index takes a function call as it is, and any other expression between parentheses. */
export function embedIndexExpression(sql: string): string {
  const [name, open, ...rest] = outerTokens(sql);
  const isCall = name?.kind === 'word' && !['not', 'row'].includes(name.value) && isPunctuation(open, '(');
  return isCall && rest.length === 1 ? embedSql(sql) : `(${embedSql(sql)})`;
}

export function isPunctuation(token: Token | undefined, value: string): boolean {
  return token?.kind === 'punctuation' && token.value === value;
}

/** The tokens that no parentheses enclose, the outermost parentheses included. */
function outerTokens(sql: string): Token[] {
  let depth = 0;
  return tokenize(sql).filter((token) => {
    if (isPunctuation(token, '(')) return depth++ === 0;
    if (isPunctuation(token, ')')) depth--;
    return depth === 0;
  });
}
