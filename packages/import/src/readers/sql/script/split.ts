import { isPunctuation, nextToken, type Token } from '@entiform/core';

/** A part of a script as psql would send it or act on it. `start` and `end` are offsets in the script. */
export type Piece = { start: number; end: number } &
  /** `cut`: it has no semicolon, and ends because a line starts another. */
  (
    | { kind: 'statement'; tokens: Token[]; depth: number; cut: boolean }
    /** Rows, or a change to them. Its tokens are not kept: a dump may hold millions. */
    | { kind: 'data'; verb: string }
    | { kind: 'command'; name: string; argument: string }
  );

const DATA_VERBS = new Set(['insert', 'update', 'delete', 'merge', 'copy', 'truncate']);
const ANOTHER_STATEMENT = /create\s+(?!on\b)\w|(?:alter|drop)\s+table\s+|comment\s+on\s+(?:table|column)\s/iy;
/** These send the statement before them, as a semicolon does. */
const SENDING_COMMAND = /\\g(?:exec|set|x)?\b/y;

/** The piece that starts at or after an offset. */
export function nextPiece(script: string, from: number): Piece | undefined {
  let first = nextToken(script, from);
  while (first && isPunctuation(first, ';')) first = nextToken(script, first.end);
  if (!first) return undefined;
  if (isBackslash(first)) return readCommand(script, first.start);
  return first.kind === 'word' && DATA_VERBS.has(first.value)
    ? readData(script, first)
    : readStatement(script, first);
}

function isBackslash({ kind, value }: Token): boolean {
  return kind === 'invalid' && value === '\\';
}

function lineEnd(script: string, from: number): number {
  const end = script.indexOf('\n', from);
  return end < 0 ? script.length : end;
}

/** Rows follow `FROM stdin` up to a line of `\.`. */
function rowsEnd(script: string, from: number): number {
  const terminator = /^\\\.[ \t]*$/gm;
  terminator.lastIndex = lineEnd(script, from);
  return terminator.test(script) ? terminator.lastIndex : script.length;
}

function readCommand(script: string, start: number): Piece {
  const end = lineEnd(script, start);
  const [, name = '', argument = ''] = /^\\(\w*)(.*)/.exec(script.slice(start, end)) ?? [];
  const hasRows = name === 'copy' && /\bfrom\s+stdin\b/i.test(argument);
  return {
    kind: 'command',
    name,
    argument: argument.trim(),
    start,
    end: hasRows ? rowsEnd(script, end) : end,
  };
}

function readData(script: string, first: Token): Piece {
  let last = first;
  let hasRows = false;
  for (let token = nextToken(script, first.end); token; token = nextToken(script, token.end)) {
    // What is not well formed goes to the parser, which says where; a definition is never swallowed as data.
    const startsDefinition = token.kind === 'word' && token.value === 'create' && !isPunctuation(last, '.');
    if (token.kind === 'invalid' || startsDefinition) return readStatement(script, first);
    hasRows ||= first.value === 'copy' && last.value === 'from' && token.value === 'stdin';
    last = token;
    if (isPunctuation(token, ';')) break;
  }
  return {
    kind: 'data',
    verb: first.value,
    start: first.start,
    end: hasRows ? rowsEnd(script, last.end) : last.end,
  };
}

/** Only a rule's parentheses and a `BEGIN ATOMIC` body hold semicolons, so an unclosed parenthesis costs one statement. */
function readStatement(script: string, first: Token): Piece {
  const tokens: Token[] = [];
  let open = 0;
  let depth = 0;
  let blocks = 0;
  let end = first.end;
  let cut = false;
  for (let token: Token | undefined = first; token; token = nextToken(script, token.end)) {
    SENDING_COMMAND.lastIndex = token.start;
    if (isBackslash(token) && (SENDING_COMMAND.test(script) || script[token.start - 1] === '\n')) break;
    cut =
      token !== first &&
      blocks === 0 &&
      script[token.start - 1] === '\n' &&
      startsAnother(script, token, tokens);
    if (cut) break;
    end = token.end;
    if (token.kind === 'punctuation') {
      if (token.value === ';' && blocks === 0 && !(open > 0 && isRule(tokens))) break;
      if (token.value === '(' || token.value === '[') depth = Math.max(depth, ++open);
      if (token.value === ')' || token.value === ']') open--;
    } else if (token.kind === 'word') {
      if (token.value === 'atomic' && tokens.at(-1)?.value === 'begin') blocks++;
      else if (blocks > 0 && !isPunctuation(tokens.at(-1), '.'))
        blocks += Number(token.value === 'case') - Number(token.value === 'end');
    }
    tokens.push(token);
  }
  return { kind: 'statement', tokens, depth, cut, start: first.start, end };
}

/** These words cannot stand within a statement, but for one that defines a schema or changes a publication. */
function startsAnother(script: string, { start }: Token, [first, second]: readonly Token[]): boolean {
  ANOTHER_STATEMENT.lastIndex = start;
  return (
    ANOTHER_STATEMENT.test(script) &&
    !['schema', 'publication'].includes(second?.value ?? '') &&
    first?.value !== 'explain'
  );
}

function isRule([create, second, , fourth]: readonly Token[]): boolean {
  return create?.value === 'create' && (second?.value === 'or' ? fourth : second)?.value === 'rule';
}
