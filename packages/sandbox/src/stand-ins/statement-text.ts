import {
  rawObject,
  rawStatementTitle,
  readStatement,
  shownName,
  takeName,
  type QualifiedName,
} from '@entiform/core';

/** The table that a statement adds to or changes, as opposed to those that it reads. */
export function subjectOf(sql: string): QualifiedName | undefined {
  return readStatement(sql, (cursor) => {
    if (cursor.take('alter table')) cursor.take('if exists');
    else if (!cursor.take('insert into')) {
      cursor.expect('create');
      while (cursor.take('or replace', 'unique', 'constraint'));
      const before = cursor.expect('policy', 'trigger', 'index', 'rule') === 'rule' ? 'to' : 'on';
      while (!cursor.take(before)) cursor.next();
    }
    cursor.take('only');
    return takeName(cursor);
  });
}

/** Every word of some SQL in lower case, those in strings and function bodies too. */
export function wordsOf(sql: string): Set<string> {
  return new Set(sql.toLowerCase().match(/[\p{L}\d_]+/gu));
}

/** @example describeRaw('CREATE TRIGGER touch BEFORE UPDATE ON film ...') // The trigger touch on film */
export function describeRaw(sql: string): string {
  const made = rawObject(sql);
  if (!made?.name) return `The statement “${rawStatementTitle({ sql })}”`;
  const table = subjectOf(sql);
  return `The ${made.kind.toLowerCase()} ${made.name}${table ? ` on ${shownName(table)}` : ''}`;
}
