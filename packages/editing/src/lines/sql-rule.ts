import { findType, tokenize, type TokenCursor } from '@entiform/core';
import { refuse, type KeyPart, type RuleDefinition } from './definition';
import {
  readDeferrable,
  readExpression,
  readList,
  readName,
  readReference,
  textUntil,
  wholeExpression,
} from './sql-clauses';

const NAME = String.raw`(?:"[^"]+"|[^\s(),"]+)`;
const CONSTRAINT = new RegExp(
  String.raw`^(?:constraint\s+${NAME}\s+)?(?:(?:check|(?:primary|foreign)\s+key|unique(?:\s+nulls(?:\s+not)?\s+distinct)?|exclude(?:\s+using\s+\w+)?)\s*\()`,
  'i',
);
const INDEX = new RegExp(
  String.raw`^(?:create\s+(?:unique\s+)?index\s|(?:unique\s+)?(?:index|key)(?:\s*\(|\s+(?:using\s|on\s|(${NAME})(?:\s+using\s|\s+on\s+(?!update)|\s*\(\s*(${NAME}?)[\s,()]))))`,
  'i',
);

/** Whether the line is a constraint or an index. `key varchar(20)` and `index integer` are fields. */
export function isSqlRule(text: string, isColumn: (name: string) => boolean): boolean {
  if (CONSTRAINT.test(text)) return true;
  const [index, name, first] = INDEX.exec(text) ?? [];
  if (name === undefined || first === undefined || /^unique/i.test(text)) return index !== undefined;
  return !findType(name) && !/^(check|default|enum)$/i.test(name) && isColumn(first.replaceAll('"', ''));
}

/** @example readSqlRule(new TokenCursor('unique (email, qty)')) */
export function readSqlRule(cursor: TokenCursor): RuleDefinition {
  const name = cursor.take('constraint') && cursor.next().value;
  const rule = readBody(cursor, name);
  if (cursor.peek()) refuse(`Did not understand “${cursor.sql.slice(cursor.start)}”.`);
  return rule;
}

function readBody(cursor: TokenCursor, name: string | undefined): RuleDefinition {
  if (cursor.take('check')) return { kind: 'check', name, sql: readExpression(cursor) };
  if (cursor.take('primary key')) return { kind: 'primaryKey', name, columns: readList(cursor, readName) };
  if (cursor.take('foreign key')) {
    const columns = readList(cursor, readName);
    cursor.expect('references');
    return { kind: 'foreignKey', name, columns, ...readReference(cursor) };
  }
  const start = cursor.expect('exclude', 'create unique', 'create', 'unique', 'index', 'key');
  const word = cursor.take('index', 'key');
  cursor.take('concurrently');
  cursor.take('if not exists');
  if (!['(', 'using', 'on', 'nulls'].includes(cursor.syntax())) name = cursor.next().value;
  if (cursor.take('on only', 'on') && !cursor.sees('(')) cursor.qualifiedName();

  const method = cursor.take('using') && cursor.next().value;
  const takeNulls = (): true | undefined =>
    cursor.take('nulls not distinct', 'nulls distinct') === 'nulls not distinct' || undefined;
  const nullsFirst = takeNulls();
  const parts = readList(cursor, readPart);
  const include = cursor.take('include') ? readList(cursor, readName) : undefined;
  const nullsNotDistinct = nullsFirst ?? takeNulls();
  const where = cursor.take('where') && wholeExpression(textUntil(cursor, () => false));
  if (start === 'exclude') {
    const compared = parts.map((part) => ({
      ...part,
      operator: part.operator ?? refuse('Give each part an operator, as in “room with =”.'),
    }));
    return { kind: 'exclusion', name, method, parts: compared, include, where };
  }
  if (parts.some(({ operator }) => operator)) refuse('Only an exclusion constraint takes “with”.');
  const unique = start.endsWith('unique') || undefined;
  const columns = parts.flatMap(({ column, ...rest }) =>
    column === undefined || Object.values(rest).some(Boolean) ? [] : column,
  );
  return unique && word !== 'index' && !method && !where && columns.length === parts.length
    ? { kind: 'unique', name, columns, include, nullsNotDistinct, deferrable: readDeferrable(cursor) }
    : { kind: 'index', name, unique, method, parts, include, nullsNotDistinct, where };
}

function readPart(cursor: TokenCursor): KeyPart {
  const ends = (): boolean => [',', ')', 'asc', 'desc', 'nulls', 'with'].includes(cursor.syntax());
  const part: KeyPart = {};
  const { start } = cursor;
  if (cursor.sees('(')) part.sql = readExpression(cursor);
  else if (!['(', '.'].includes(cursor.syntax(1))) part.column = readName(cursor);
  else {
    cursor.qualifiedName();
    cursor.expect('(');
    cursor.skipToClose();
    part.sql = wholeExpression(cursor.sql.slice(start, cursor.end));
  }
  if (cursor.take('collate')) part.collation = cursor.next().value;
  const opclass = textUntil(cursor, ends);
  if (tokenize(opclass)[0]?.kind === 'operator') refuse('Put an expression between parentheses of its own.');
  part.opclass = opclass || undefined;
  part.descending = cursor.take('asc', 'desc') === 'desc' || undefined;
  if (cursor.take('nulls')) part.nulls = cursor.expect('first', 'last') === 'first' ? 'first' : 'last';
  if (cursor.take('with')) part.operator = cursor.next().value;
  return part;
}
