import { ExpressionSyntaxError, TokenCursor } from './token-cursor';

const INTERVAL_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

export function readIntervalFields(cursor: TokenCursor): void {
  if (!cursor.take(...INTERVAL_FIELDS)) return;
  if (cursor.take('to')) cursor.expect(...INTERVAL_FIELDS);
  if (cursor.take('(')) cursor.skipToClose();
}

/** Takes a type's name with its modifiers and array bounds, and gives it as written. */
export function readTypeName(cursor: TokenCursor): string {
  const { start } = cursor;
  const first = cursor.syntax();
  if (!cursor.take('double precision', 'national character', 'national char')) cursor.qualifiedName();
  if (['character', 'char', 'nchar', 'national', 'bit'].includes(first)) cursor.take('varying');
  if (first === 'interval') readIntervalFields(cursor);
  if (cursor.take('(')) cursor.skipToClose();
  if (first === 'time' || first === 'timestamp') cursor.take('with time zone', 'without time zone');
  cursor.take('array');
  while (cursor.take('[')) {
    if (cursor.peek()?.kind === 'number') cursor.next();
    cursor.expect(']');
  }
  return cursor.sql.slice(start, cursor.end);
}

/** Why this text is not the name of a type or an operator class, with any modifiers; nothing if it is one. */
export function typeNameProblem(sql: string): string | undefined {
  const cursor = new TokenCursor(sql);
  try {
    readTypeName(cursor);
    if (cursor.peek()) cursor.fail();
    return cursor.end < sql.trimEnd().length ? 'it ends in a comment' : undefined;
  } catch (error) {
    if (error instanceof ExpressionSyntaxError) return error.message;
    throw error;
  }
}
