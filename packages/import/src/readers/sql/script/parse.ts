import { hasSqlDetails, parseSync, type Node } from 'libpg-query';
import type { Source } from '../syntax/source';

export type Parsed =
  | { node: Node; error?: undefined }
  /** `offset` is in the source's text. After a `crash`, the parser must be loaded again. */
  | { error: string; offset: number; crash?: boolean };

export function parseStatement(source: Source): Parsed {
  const sql = source.slice();
  const start = source.tokens[0]?.start ?? 0;
  try {
    const [first, second] = parseSync(sql).stmts ?? [];
    if (first?.stmt && !second) return { node: first.stmt };
    return { error: 'expected one statement', offset: start };
  } catch (error) {
    if (!hasSqlDetails(error))
      return { error: 'the statement is too complex to parse', offset: start, crash: true };
    const message = error.message.length > 120 ? `${error.message.slice(0, 120)}…` : error.message;
    return {
      error: message.replace(/\s+/g, ' '),
      offset: start + codePointOffset(sql, error.sqlDetails?.cursorPosition ?? 0),
    };
  }
}

function codePointOffset(text: string, codePoints: number): number {
  let offset = 0;
  for (let seen = 0; seen < codePoints && offset < text.length; seen++)
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}
