import { isPunctuation, tokenize, type Default, type Field, type Token } from '@entiform/core';
import { looseType, type LooseType } from './loose-type';
import { sqlDefault } from './sql-default';

/** What a column's SQL says after its name. */
export interface ColumnDefinition
  extends Partial<LooseType>, Pick<Field, 'collation' | 'computed' | 'generation' | 'description'> {
  default?: Default;
  notNull?: boolean;
  unique?: boolean;
  checks: string[];
  /** Clauses that have no place in the diagram. */
  unread: string[];
}

const CLAUSE_WORDS = new Set(
  'default not null unique check generated collate primary references constraint auto_increment comment on'.split(
    ' ',
  ),
);

/** The stretches of SQL that begin where `starts` holds, outside all parentheses. */
export function splitClauses(
  sql: string,
  starts: (token: Token, previous: Token | undefined) => boolean,
): { sql: string; tokens: Token[] }[] {
  const clauses: Token[][] = [[]];
  let depth = 0;
  let previous: Token | undefined;
  for (const token of tokenize(sql)) {
    if (depth === 0 && starts(token, previous)) clauses.push([]);
    depth += Number(isPunctuation(token, '(')) - Number(isPunctuation(token, ')'));
    clauses.at(-1)?.push(token);
    previous = token;
  }
  return clauses.map((tokens) => ({
    sql: sql.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0),
    tokens,
  }));
}

export function insideParentheses(sql: string): string {
  return sql.slice(sql.indexOf('(') + 1, sql.lastIndexOf(')')).trim();
}

/** @example readColumnDefinition("varchar(20) default 'new' not null").default // { kind: 'literal', value: 'new' } */
export function readColumnDefinition(sql: string): ColumnDefinition {
  const [head, ...clauses] = splitClauses(
    sql,
    ({ kind, value }, previous) =>
      kind === 'word' &&
      CLAUSE_WORDS.has(value) &&
      !['not', 'by', 'default', 'set'].includes(previous?.kind === 'word' ? previous.value : ''),
  );
  const definition: ColumnDefinition = { ...(head?.sql ? looseType(head.sql) : {}), checks: [], unread: [] };
  for (const { sql: text, tokens } of clauses) {
    const words = tokens.flatMap(({ kind, value }) => (kind === 'word' ? value : []));
    const [word] = words;
    if (word === 'default') definition.default = sqlDefault(text.slice(word.length));
    else if (word === 'not' && words[1] === 'null') definition.notNull = true;
    else if (word === 'unique') definition.unique = true;
    else if (word === 'check') definition.checks.push(insideParentheses(text));
    else if (word === 'collate' && tokens[1]?.kind === 'quotedName') definition.collation = tokens[1].value;
    else if (word === 'comment') definition.description = tokens[1]?.value;
    else if (word === 'auto_increment') definition.generation = { kind: 'identity' };
    else if (word === 'generated' && words.slice(0, 5).includes('identity'))
      definition.generation = { kind: 'identity', always: words[1] === 'always' || undefined };
    else if (word === 'generated')
      definition.computed = {
        sql: insideParentheses(text),
        virtual: words.at(-1) === 'virtual' || undefined,
      };
    else if (word !== 'null' && word !== 'primary') definition.unread.push(text);
  }
  if (definition.serial) definition.generation = { kind: 'serial' };
  return definition;
}
