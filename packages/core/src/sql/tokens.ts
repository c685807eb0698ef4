export interface Token {
  kind: 'word' | 'quotedName' | 'string' | 'number' | 'parameter' | 'operator' | 'punctuation' | 'invalid';
  /** A word in lower case, a quoted name or plain string without its quotes, anything else as written. */
  value: string;
  /** UTF-16 offsets in the text. */
  start: number;
  end: number;
}

const SPACE_OR_LINE_COMMENT = /(?:[ \t\n\r\f\v]+|--[^\n\r]*)+/y;
const ESCAPE_STRING_START = /[eE]'/y;
const PREFIXED_STRING_START = /(?:[bBxXnN]|[uU]&)'/y;
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
const SIMPLE_TOKENS: [Token['kind'], RegExp][] = [
  ['word', /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y],
  ['number', /0[xXoObB][\da-fA-F_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?/y],
  ['parameter', /\$\d+/y],
  ['punctuation', /::|:=|[(),;.:[\]]/y],
];
const OPERATOR = /(?:(?!--|\/\*)[+\-*/<>=~!@#%^&|`?])+/y;

/**
 * Splits SQL into tokens by PostgreSQL's lexical rules, leaving out space and comments. It never throws: an
 * unclosed quote or comment, or a stray character, is an `invalid` token.
 */
export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  for (let token = nextToken(sql, 0); token; token = nextToken(sql, token.end)) tokens.push(token);
  return tokens;
}

/** The first token at or after an offset, for a caller that must step over text that is not SQL. */
export function nextToken(sql: string, from: number): Token | undefined {
  for (let at = from; at < sql.length;) {
    const skipped = matchAt(SPACE_OR_LINE_COMMENT, sql, at);
    const end = skipped
      ? at + skipped.length
      : sql.startsWith('/*', at)
        ? blockCommentEnd(sql, at)
        : undefined;
    if (end === undefined) return readToken(sql, at);
    at = end;
  }
  return undefined;
}

function matchAt(pattern: RegExp, sql: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(sql)?.[0];
}

function blockCommentEnd(sql: string, start: number): number | undefined {
  let depth = 0;
  for (let at = start; at < sql.length; at++) {
    const step = sql.startsWith('/*', at) ? 1 : sql.startsWith('*/', at) ? -1 : 0;
    if (step === 0) continue;
    depth += step;
    at++;
    if (depth === 0) return at + 1;
  }
  return undefined;
}

function readToken(sql: string, start: number): Token {
  const unclosed: Token = { kind: 'invalid', value: sql.slice(start, start + 2), start, end: sql.length };
  const asWritten = (kind: Token['kind'], end: number | undefined): Token =>
    end === undefined ? unclosed : { kind, value: sql.slice(start, end), start, end };

  const first = sql.charAt(start);
  if (first === "'" || first === '"') {
    const end = quoteEnd(sql, start, false);
    if (end === undefined) return unclosed;
    const value = sql.slice(start + 1, end - 1).replaceAll(first + first, first);
    return { kind: first === "'" ? 'string' : 'quotedName', value, start, end };
  }
  if (sql.startsWith('/*', start)) return unclosed;
  if (matchAt(ESCAPE_STRING_START, sql, start)) return asWritten('string', quoteEnd(sql, start + 1, true));
  const prefix = matchAt(PREFIXED_STRING_START, sql, start);
  if (prefix) return asWritten('string', quoteEnd(sql, start + prefix.length - 1, false));
  const tag = matchAt(DOLLAR_TAG, sql, start);
  if (tag) {
    const close = sql.indexOf(tag, start + tag.length);
    return asWritten('string', close < 0 ? undefined : close + tag.length);
  }
  for (const [kind, pattern] of SIMPLE_TOKENS) {
    const text = matchAt(pattern, sql, start);
    if (text === undefined) continue;
    const value = kind === 'word' ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
    return { kind, value, start, end: start + text.length };
  }
  const operator = matchAt(OPERATOR, sql, start);
  return operator ? asWritten('operator', start + operatorLength(operator)) : asWritten('invalid', start + 1);
}

function quoteEnd(sql: string, open: number, backslashEscapes: boolean): number | undefined {
  const quote = sql[open];
  for (let at = open + 1; at < sql.length; at++) {
    if (backslashEscapes && sql[at] === '\\') at++;
    else if (sql[at] === quote && sql[++at] !== quote) return at;
  }
  return undefined;
}

/** `a<-1` compares with a negative number: only operators with an unusual character may end in a sign. */
function operatorLength(text: string): number {
  let length = text.length;
  if (!/[~!@#%^&|`?]/.test(text)) while (length > 1 && '+-'.includes(text.charAt(length - 1))) length--;
  return length;
}
