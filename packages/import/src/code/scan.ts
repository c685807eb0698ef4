import { IMPORT_LIMITS, megabytes } from '../reading/limits';
import { placeAt, type TextFile } from '../reading/text-file';
import type { Findings } from './findings';

const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const quoted = (quote: string, inside: string): string =>
  String.raw`${quote}(?:\\[^]|${inside})*?(?:${quote}|$)`;
const ONE_LINE = String.raw`"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?`;
const PIECE = new RegExp(
  [
    COMMENT,
    quoted('"""', '[^\\\\]'),
    quoted("'''", '[^\\\\]'),
    quoted('`', '[^\\\\]'),
    ONE_LINE,
    String.raw`[\p{L}\p{N}_$]+|\S`,
  ].join('|'),
  'gu',
);

/** The words, strings and single characters of Java, TypeScript or DBML: enough to see brackets before a parser does. */
export function* pieces(text: string): Generator<{ text: string; start: number }> {
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (!piece.startsWith('//') && !piece.startsWith('/*')) yield { text: piece, start: index };
  }
}

/** Whether a recursive parser may be given the file. If not, the report says why. */
export function withinLimits(file: TextFile, findings: Findings): boolean {
  const refuse = (offset: number, reason: string): false => {
    findings.lost({ place: placeAt(file, offset), label: 'The whole file' }, reason);
    return false;
  };
  const { sourceLength, sourceNesting } = IMPORT_LIMITS;
  if (file.text.length > sourceLength)
    return refuse(0, `It is longer than ${megabytes(sourceLength)}. Split it up.`);
  let depth = 0;
  for (const { text, start } of pieces(file.text)) {
    if (text === ')' || text === ']' || text === '}') depth = Math.max(0, depth - 1);
    else if ((text === '(' || text === '[' || text === '{') && ++depth > sourceNesting) {
      return refuse(start, `Brackets are nested more than ${sourceNesting} deep.`);
    }
  }
  return true;
}

/** A long chain of operators or type arguments has no brackets to count, and ends a parser's stack all the same. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && (error instanceof RangeError || error.name === 'InternalError');
}

export const TOO_DEEP = 'An expression or type is nested too deeply to be read.';

/** Spaces in place of stretches of text, so that every other offset and line stays as it is. */
export function blanked(text: string, spans: readonly { start: number; end: number }[]): string {
  let result = '';
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= result.length) continue;
    const from = Math.max(start, result.length);
    result += text.slice(result.length, from) + text.slice(from, end).replace(/[^\n]/g, ' ');
  }
  return result + text.slice(result.length);
}
