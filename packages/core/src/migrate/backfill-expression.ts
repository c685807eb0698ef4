import { embedSql, tokenize } from '../postgres';
import { MigrationError, type Backfill } from './migration';

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']' };

export function refuseBackfill({ column }: Pick<Backfill, 'column'>, reason: string): never {
  throw new MigrationError(`Cannot backfill ${column}: ${reason}.`);
}

/** A backfill's text, ready to stand in a statement. Refuses what would reach beyond its place there. */
export function backfillSql(backfill: Backfill): string {
  const text = backfill.expression.trim();
  const refuse = (reason: string): never =>
    refuseBackfill(backfill, `it takes one SQL expression, but ${reason}`);
  const tokens = tokenize(text);
  if (tokens.length === 0) refuse('this is empty');
  const awaited: string[] = [];
  for (const { kind, value, start, end } of tokens) {
    const place = `at character ${start + 1}`;
    if (kind === 'invalid' && (end - start > 1 || `'"`.includes(value)))
      refuse(`the quote or comment ${place} is never closed`);
    const mark = kind === 'punctuation' ? value : '';
    const closer = CLOSERS[mark];
    if (closer) awaited.push(closer);
    const isStray =
      kind === 'invalid' ||
      kind === 'parameter' ||
      mark === ';' ||
      (mark === ',' && awaited.length === 0) ||
      ((mark === ')' || mark === ']') && awaited.pop() !== mark);
    if (isStray) refuse(`"${value}" ${place} is out of place`);
  }
  if (awaited.length > 0) refuse(`a "${awaited.at(-1)}" is missing`);
  if (embedSql(text) !== text) refuse('the comment at its end would swallow the rest of the statement');
  return tokens.length === 1 ? text : `(${text})`;
}
