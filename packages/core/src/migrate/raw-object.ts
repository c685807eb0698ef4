import { isPunctuation, tokenize, type Token } from '../postgres';

/** What a raw statement makes, as far as its first words tell. */
export interface RawObject {
  /** In capitals: `FUNCTION`, `MATERIALIZED VIEW`, `COMMENT`, `GRANT`. */
  kind: string;
  /** The last part of the name, unquoted. */
  name: string;
  /** What follows the kind in `DROP` and `ALTER`: `touch ON film`, `rate(integer)`. */
  target: string;
  /** The statement that undoes it. */
  undo: string;
  /** For a routine: all that `CREATE OR REPLACE` cannot change, and the statement in that form. */
  routine?: { head: string; replace: string };
}

const PASSED_OVER = new Set(['or', 'replace', 'constraint', 'unique', 'unlogged', 'recursive']);
const KINDS = [
  ...'function procedure aggregate trigger policy rule domain type extension view index table sequence schema statistics collation publication server'.split(
    ' ',
  ),
  ...[
    'materialized view',
    'foreign table',
    'foreign data wrapper',
    'event trigger',
    'text search configuration',
    'text search dictionary',
  ],
].map((kind) => kind.split(' '));
/** The word before the table that an object of this kind belongs to. */
const BEFORE_TABLE: Partial<Record<string, string>> = { TRIGGER: 'on', POLICY: 'on', RULE: 'to' };
const AFTER_HEAD = new Set([
  'as',
  'language',
  'immutable',
  'stable',
  'volatile',
  'strict',
  'security',
  'begin',
  'return',
  'parallel',
  'set',
]);

const isWord = (token: Token | undefined, word: string): boolean =>
  token?.kind === 'word' && token.value === word;

/** @example rawObject('CREATE TRIGGER touch BEFORE UPDATE ON film ...')?.undo // DROP TRIGGER touch ON film */
export function rawObject(sql: string): RawObject | undefined {
  const tokens = tokenize(sql);
  const text = (from: number, to: number): string =>
    to > from ? sql.slice(tokens[from]?.start, tokens[to - 1]?.end) : '';
  const endOfName = (at: number): number => (isPunctuation(tokens[at + 1], '.') ? endOfName(at + 2) : at + 1);
  const find = (word: string, from = 0): number =>
    tokens.findIndex((token, at) => at >= from && isWord(token, word));
  if (isWord(tokens[0], 'comment')) {
    const target = text(
      2,
      tokens.findLastIndex((token) => isWord(token, 'is')),
    );
    return { kind: 'COMMENT', name: '', target, undo: `COMMENT ON ${target} IS NULL` };
  }
  if (isWord(tokens[0], 'grant') && find('to') > 0) {
    const end = find('with', find('to'));
    const undo = `REVOKE ${text(1, find('to'))} FROM ${text(find('to') + 1, end < 0 ? tokens.length : end)}`;
    return { kind: 'GRANT', name: '', target: '', undo };
  }
  if (!isWord(tokens[0], 'create')) return undefined;
  const kindAt = tokens.findIndex(({ value }, at) => at > 0 && !PASSED_OVER.has(value));
  const words = KINDS.find((each) => each.every((word, offset) => isWord(tokens[kindAt + offset], word)));
  if (!words) return undefined;
  const kind = words.join(' ').toUpperCase();
  const start = kindAt + words.length + (isWord(tokens[kindAt + words.length], 'if') ? 3 : 0);
  if (isWord(tokens[start], 'on')) return undefined;
  const end = endOfName(start);
  const made = (target: string): RawObject => ({
    kind,
    name: tokens[end - 1]?.value ?? '',
    target,
    undo: `DROP ${kind} ${target}`,
  });

  const beforeTable = BEFORE_TABLE[kind];
  if (beforeTable) {
    const table = find(beforeTable, end) + 1;
    return made(`${text(start, end)} ON ${text(table, endOfName(table))}`);
  }
  if (kind === 'INDEX') {
    // It lies in its table's schema.
    const table = find('on', end) + (isWord(tokens[find('on', end) + 1], 'only') ? 2 : 1);
    return made(text(table, endOfName(table) - 1) + text(start, end));
  }
  if (!['FUNCTION', 'PROCEDURE', 'AGGREGATE'].includes(kind)) return made(text(start, end));
  const { parameters, close } = parameterList(tokens, end);
  const object = made(`${text(start, end)}(${parameters.map(([from, to]) => text(from, to)).join(', ')})`);
  const body = tokens.findIndex(
    ({ kind: type, value }, at) => at > close && type === 'word' && AFTER_HEAD.has(value),
  );
  const head = tokens
    .slice(start, body)
    .map(({ value }) => value)
    .join(' ');
  return { ...object, routine: { head, replace: `CREATE OR REPLACE ${text(kindAt, tokens.length)}` } };
}

/** Each parameter's tokens up to its default, which `DROP` does not take. */
function parameterList(
  tokens: readonly Token[],
  open: number,
): { parameters: [number, number][]; close: number } {
  const parameters: [number, number][] = [];
  let [depth, from] = [0, open + 1];
  let to: number | undefined;
  for (let at = open; at < tokens.length; at++) {
    const token = tokens[at];
    if (isPunctuation(token, '(') || isPunctuation(token, '[')) depth++;
    if (isPunctuation(token, ')') || isPunctuation(token, ']')) depth--;
    if (depth === 1 && (isWord(token, 'default') || token?.value === '=')) to ??= at;
    if (depth > 1 || (depth === 1 && !isPunctuation(token, ','))) continue;
    if (at > from) parameters.push([from, to ?? at]);
    if (depth === 0) return { parameters, close: at };
    [from, to] = [at + 1, undefined];
  }
  return { parameters, close: tokens.length };
}
