import { isPunctuation, tokenize, type ColumnPath, type Constraint, type Index } from '@entiform/core';
import { insideParentheses, splitClauses } from '../../code/column-definition';
import { commaItems, readIndexClauses, readIndexParts } from '../../code/index-sql';
import { readExclusion } from '../typescript/exclusion';

type WithoutId<Rule> = Rule extends unknown ? Omit<Rule, 'id'> : never;
export type StatedRule = WithoutId<Constraint | (Index & { kind: 'index' })>;
type PathOf = (column: string) => ColumnPath | undefined;

/** The text before the first parentheses, in them, and after them. */
function aroundList(sql: string): [string, string, string] {
  const [head, list, ...rest] = splitClauses(
    sql,
    (token, previous) => isPunctuation(token, '(') || isPunctuation(previous, ')'),
  );
  return [
    head?.sql ?? '',
    insideParentheses(list?.sql ?? ''),
    sql.slice(rest[0]?.tokens[0]?.start ?? sql.length),
  ];
}

function deferrableIn(sql: string): 'deferred' | 'immediate' | undefined {
  return /\binitially\s+deferred\s*$/i.test(sql)
    ? 'deferred'
    : /\bdeferrable\b[\w\s]*$/i.test(sql)
      ? 'immediate'
      : undefined;
}

/** A `CREATE INDEX` or an `ALTER TABLE ... ADD CONSTRAINT` as a rule, if it is one statement about columns that exist. */
export function readRuleSql(text: string, pathOf: PathOf): StatedRule | undefined {
  const sql = text.trim().replace(/;$/, '');
  const tokens = tokenize(sql);
  if (tokens.some((token) => isPunctuation(token, ';'))) return undefined;
  const missing: string[] = [];
  const path = (name: string): ColumnPath =>
    pathOf(tokenize(name)[0]?.value ?? '') ?? String(missing.push(name));
  const at = (word: string): number =>
    tokens.findIndex(({ kind, value }) => kind === 'word' && value === word);
  let rule: StatedRule | undefined;
  if (at('create') === 0 && [1, 2].includes(at('index'))) {
    const [, list, rest] = aroundList(sql);
    const name = tokens[at('on') - 1];
    const method = at('using') < 0 ? undefined : tokens[at('using') + 1]?.value;
    rule = {
      kind: 'index',
      name: name?.kind === 'word' && ['index', 'concurrently'].includes(name.value) ? undefined : name?.value,
      unique: at('unique') === 1 || undefined,
      method: method === 'btree' ? undefined : method,
      parts: readIndexParts(list, path),
      ...readIndexClauses(rest, path),
    };
  } else if (at('alter') === 0 && at('constraint') > 0 && at('add') === at('constraint') - 1) {
    const [name, first] = tokens.slice(at('constraint') + 1);
    const body = readConstraintSql(sql.slice(first?.start), path, pathOf);
    rule = body && { ...body, name: name?.value };
  }
  return missing.length === 0 ? rule : undefined;
}

function readConstraintSql(
  sql: string,
  path: (name: string) => ColumnPath,
  pathOf: PathOf,
): StatedRule | undefined {
  const [head, list, rest] = aroundList(sql);
  if (/^check$/i.test(head) && rest === '') return { kind: 'check', sql: list };
  if (!/^unique\b/i.test(head)) return readExclude(sql, pathOf);
  const { include, physical } = readIndexClauses(rest, path);
  const nullsNotDistinct = /\bnot\b/i.test(head) || undefined;
  return {
    kind: 'unique',
    columns: commaItems(list).map(path),
    nullsNotDistinct,
    include,
    physical,
    deferrable: deferrableIn(rest),
  };
}

export function readExclude(sql: string, pathOf: PathOf): StatedRule | undefined {
  const body = /^\s*exclude\b(.*)/is.exec(sql)?.[1];
  const exclusion = body === undefined ? undefined : readExclusion(body, pathOf);
  return exclusion && { kind: 'exclusion', ...exclusion, deferrable: deferrableIn(sql) };
}
