import { DEFAULT_SCHEMA, type QualifiedName } from '../schema';
import { ExpressionSyntaxError, TokenCursor } from './token-cursor';

/** What `read` makes of a statement's first words. Undefined if they are of another form. */
export function readStatement<T>(sql: string, read: (cursor: TokenCursor) => T | undefined): T | undefined {
  try {
    return read(new TokenCursor(sql));
  } catch (error) {
    if (error instanceof ExpressionSyntaxError) return undefined;
    throw error;
  }
}

export function takeName(cursor: TokenCursor): QualifiedName {
  const parts = cursor.qualifiedName().map(({ value }) => value);
  return { schema: parts.at(-2) ?? DEFAULT_SCHEMA, name: parts.at(-1) ?? '' };
}
