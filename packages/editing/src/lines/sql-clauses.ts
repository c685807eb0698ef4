import { parseExpression, referentialActionSchema, type Deferrable, type TokenCursor } from '@entiform/core';
import { refuse, type Reference } from './definition';

// The parts that SQL's column definitions and table constraints share.

/** In the letter case that it was typed in. */
export function readName(cursor: TokenCursor): string {
  const kind = cursor.peek()?.kind;
  if (kind !== 'word' && kind !== 'quotedName') cursor.fail();
  const { value, start, end } = cursor.next();
  return kind === 'word' ? cursor.sql.slice(start, end) : value;
}

export function readList<Item>(cursor: TokenCursor, read: (cursor: TokenCursor) => Item): Item[] {
  const items: Item[] = [];
  cursor.expect('(');
  do items.push(read(cursor));
  while (cursor.take(','));
  cursor.expect(')');
  return items;
}

/** Takes text up to the end, or until `stops` holds outside all brackets and `CASE`s. */
export function textUntil(cursor: TokenCursor, stops: () => boolean): string {
  const { start } = cursor;
  for (let depth = 0; cursor.peek() && (depth > 0 || !stops()); cursor.next()) {
    if (['(', '[', 'case'].includes(cursor.syntax())) depth++;
    else if ([')', ']', 'end'].includes(cursor.syntax())) depth--;
  }
  return cursor.sql.slice(start, Math.max(start, cursor.end));
}

export function wholeExpression(sql: string): string {
  const parsed = parseExpression(sql);
  return parsed.ok ? sql : refuse(`“${sql}” does not parse: ${parsed.problem}.`);
}

/** Takes an expression between parentheses. */
export function readExpression(cursor: TokenCursor): string {
  cursor.expect('(');
  const sql = textUntil(cursor, () => cursor.sees(')'));
  cursor.expect(')');
  return wholeExpression(sql);
}

export function readDeferrable(cursor: TokenCursor): Deferrable | undefined {
  const stated = cursor.take('deferrable', 'not deferrable');
  if (cursor.take('initially deferred', 'initially immediate') === 'initially deferred') return 'deferred';
  return stated === 'deferrable' ? 'immediate' : undefined;
}

/** What follows `REFERENCES`. */
export function readReference(cursor: TokenCursor): Reference {
  const reference: Reference = { target: [readName(cursor)] };
  while (cursor.take('.')) reference.target.push(readName(cursor));
  if (cursor.sees('(')) reference.references = readList(cursor, readName);
  if (cursor.take('match full', 'match simple') === 'match full') reference.physical = { matchFull: true };
  for (let event; (event = cursor.take('on delete', 'on update'));) {
    const action = referentialActionSchema.parse(cursor.expect(...referentialActionSchema.options));
    reference[event === 'on delete' ? 'onDelete' : 'onUpdate'] = action;
  }
  return { ...reference, deferrable: readDeferrable(cursor) };
}
