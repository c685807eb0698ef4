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
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
const BEYOND_ASCII = /[\u0080-\uffff]/;
const SIMPLE_TOKENS: [Token['kind'], RegExp][] = [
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
    const end =
      matchEnd(SPACE_OR_LINE_COMMENT, sql, at) ??
      (sql.startsWith('/*', at) ? blockCommentEnd(sql, at) : undefined);
    if (end === undefined) return readToken(sql, at);
    at = end;
  }
  return undefined;
}

function matchEnd(pattern: RegExp, sql: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(sql) ? pattern.lastIndex : undefined;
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
  const first = sql.charAt(start);
  if (first === '(' || first === ')' || first === ',') return asWritten('punctuation', sql, start, start + 1);
  if (first === "'" || first === '"') {
    const end = quoteEnd(sql, start, false);
    if (end === undefined) return unclosed(sql, start);
    const value = sql.slice(start + 1, end - 1).replaceAll(first + first, first);
    return { kind: first === "'" ? 'string' : 'quotedName', value, start, end };
  }
  const wordEnd = matchEnd(WORD, sql, start);
  if (wordEnd !== undefined) return readWord(sql, start, wordEnd);
  if (sql.startsWith('/*', start)) return unclosed(sql, start);
  const tagEnd = matchEnd(DOLLAR_TAG, sql, start);
  if (tagEnd !== undefined) {
    const close = sql.indexOf(sql.slice(start, tagEnd), tagEnd);
    return asWritten('string', sql, start, close < 0 ? undefined : close + tagEnd - start);
  }
  for (const [kind, pattern] of SIMPLE_TOKENS) {
    const end = matchEnd(pattern, sql, start);
    if (end !== undefined) return asWritten(kind, sql, start, end);
  }
  const end = matchEnd(OPERATOR, sql, start);
  return end === undefined
    ? asWritten('invalid', sql, start, start + 1)
    : asWritten('operator', sql, start, start + operatorLength(sql.slice(start, end)));
}

/** One letter may also be the prefix of a string. PostgreSQL folds only ASCII letters to lower case. */
function readWord(sql: string, start: number, end: number): Token {
  if (end === start + 1) {
    if (matchEnd(ESCAPE_STRING_START, sql, start))
      return asWritten('string', sql, start, quoteEnd(sql, end, true));
    const opened = matchEnd(PREFIXED_STRING_START, sql, start);
    if (opened) return asWritten('string', sql, start, quoteEnd(sql, opened - 1, false));
  }
  const text = sql.slice(start, end);
  const value = BEYOND_ASCII.test(text)
    ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    : text.toLowerCase();
  return { kind: 'word', value, start, end };
}

/** @param end Undefined if it is never closed. */
function asWritten(kind: Token['kind'], sql: string, start: number, end: number | undefined): Token {
  return end === undefined ? unclosed(sql, start) : { kind, value: sql.slice(start, end), start, end };
}

function unclosed(sql: string, start: number): Token {
  return { kind: 'invalid', value: sql.slice(start, start + 2), start, end: sql.length };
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
