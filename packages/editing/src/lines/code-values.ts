import { TokenCursor, type Default, type Token } from '@entiform/core';

// The tokens and constants that TypeScript and Prisma have in common.

const TOKEN =
  /(?<string>'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`)|(?<number>-?\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?)n?|(?<word>[\p{L}_$][\p{L}\p{N}_$]*)|(?<invalid>['"`].*)|=>|\S/gu;
const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function unquoted(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
}

/** Unlike in SQL, words keep their letter case, and every kind of quote makes a string. */
export function codeCursor(text: string): TokenCursor {
  const tokens = Array.from(text.matchAll(TOKEN), ({ 0: value, index, groups = {} }): Token => {
    const span = { start: index, end: index + value.length };
    if (groups.string) return { kind: 'string', value: unquoted(value), ...span };
    if (groups.number) return { kind: 'number', value: groups.number.replaceAll('_', ''), ...span };
    return { kind: groups.word ? 'word' : groups.invalid ? 'invalid' : 'punctuation', value, ...span };
  });
  return new TokenCursor(text, tokens);
}

export interface Value {
  kind: 'string' | 'number' | 'name' | 'call' | 'list' | 'object';
  /** A constant's value, or the name of a variable or function. */
  text: string;
  /** The items of a list or object, or the arguments of a call. */
  items: Value[];
  /** The name before its colon. */
  key?: string;
}

export function readValue(cursor: TokenCursor): Value {
  if (cursor.take('[')) return { kind: 'list', text: '', items: readItems(cursor, ']') };
  if (cursor.take('{')) return { kind: 'object', text: '', items: readItems(cursor, '}') };
  const kind = cursor.peek()?.kind;
  if (kind === 'string' || kind === 'number') return { kind, text: cursor.next().value, items: [] };
  const text = cursor
    .qualifiedName()
    .map(({ value }) => value)
    .join('.');
  return cursor.take('(')
    ? { kind: 'call', text, items: readItems(cursor, ')') }
    : { kind: 'name', text, items: [] };
}

function readItems(cursor: TokenCursor, closer: string): Value[] {
  const items: Value[] = [];
  while (!cursor.take(closer)) {
    const key = cursor.syntax(1) === ':' ? cursor.next().value : undefined;
    cursor.take(':');
    items.push({ ...readValue(cursor), key });
    if (!cursor.sees(closer)) cursor.expect(',');
  }
  return items;
}

function jsonText({ kind, text, items }: Value): string | undefined {
  if (kind === 'string') return JSON.stringify(text);
  if (kind !== 'list' && kind !== 'object')
    return kind === 'number' || ['true', 'false', 'null'].includes(text) ? text : undefined;
  const values = items.map(jsonText);
  if (values.includes(undefined)) return undefined;
  if (kind === 'list') return `[${values.join()}]`;
  return `{${items.map(({ key }, at) => `${JSON.stringify(key ?? '')}:${values[at]}`).join()}}`;
}

/** A constant as a column's default. A name stands for a member of an enum: `Role.Admin` or `ADMIN`. */
export function constantDefault(value: Value, isArray: boolean): Default | undefined {
  const { kind, text, items } = value;
  const scalar = (item: Value): string => (item.kind === 'name' ? item.text.replace(/.*\./, '') : item.text);
  if (kind === 'call' || (kind === 'name' && ['null', 'undefined'].includes(text))) return undefined;
  if (kind !== 'list' && kind !== 'object') return { kind: 'literal', value: scalar(value) };
  const element = (item: Value): string =>
    /^[\w.-]+$/.test(scalar(item)) && !/^null$/i.test(item.text)
      ? scalar(item)
      : `"${scalar(item).replace(/["\\]/g, '\\$&')}"`;
  const isPlain = items.every((item) => ['string', 'number', 'name'].includes(item.kind));
  const literal = isArray ? (isPlain ? `{${items.map(element).join()}}` : undefined) : jsonText(value);
  return literal === undefined ? undefined : { kind: 'literal', value: literal };
}
