import {
  DEFAULT_SCHEMA,
  embedStatement,
  isPunctuation,
  quoteQualified,
  tokenize,
  type QualifiedName,
  type Token,
  type View,
} from '../../postgres';
import { clauses, columnList, storageClauses } from './clauses';

const ENDS_FROM_LIST = new Set(
  'except fetch for group having intersect limit offset order select union values where window with'.split(
    ' ',
  ),
);
const TAKES_FROM_ARGUMENT = new Set(['extract', 'overlay', 'substring', 'trim']);

/** @example createViewSql(view) // CREATE VIEW open_orders AS SELECT ... */
export function createViewSql(view: View): string {
  const { physical, materialized } = view;
  const head = clauses(
    materialized ? 'CREATE MATERIALIZED VIEW' : 'CREATE VIEW',
    quoteQualified(view),
    physical?.columnNames && columnList(physical.columnNames),
    storageClauses(physical),
  );
  return `${head} AS\n${embedStatement(view.sql)}${materialized && physical?.noData ? '\nWITH NO DATA' : ''}`;
}

/**
 * The tables and views in a query's `FROM` and `JOIN` clauses.
 *
 * @example relationsRead('SELECT * FROM a JOIN shop.b USING (id)') // public.a and shop.b
 */
export function relationsRead(query: string): QualifiedName[] {
  const tokens = tokenize(query);
  const found: QualifiedName[] = [];
  const commonTables = new Set<string>();
  const outer: { inFromList: boolean; inCall: boolean }[] = [];
  let level = { inFromList: false, inCall: false };
  let expectsRelation = false;
  tokens.forEach((token, at) => {
    const word = wordOf(token);
    const expected = expectsRelation;
    expectsRelation = false;
    if (isPunctuation(token, '(')) {
      outer.push(level);
      level = { inFromList: expected, inCall: TAKES_FROM_ARGUMENT.has(wordOf(tokens[at - 1])) };
      expectsRelation = expected;
    } else if (isPunctuation(token, ')')) level = outer.pop() ?? level;
    else if (isPunctuation(token, ',')) expectsRelation = level.inFromList;
    else if (word === 'from' || word === 'join' || word === 'table') {
      if (!level.inCall && wordOf(tokens[at - 1]) !== 'distinct') level.inFromList = expectsRelation = true;
    } else if (ENDS_FROM_LIST.has(word) && wordOf(tokens[at + 1]) !== 'ordinality') level.inFromList = false;
    else if (word === 'only' || word === 'lateral') expectsRelation = expected;
    else if (wordOf(tokens[at + 1]) === 'as' && isPunctuation(tokens[at + 2], '('))
      commonTables.add(token.value);
    else if (expected && isPunctuation(tokens[at + 1], '.')) {
      found.push({ schema: token.value, name: tokens[at + 2]?.value ?? '' });
    } else if (expected && !commonTables.has(token.value))
      found.push({ schema: DEFAULT_SCHEMA, name: token.value });
  });
  return found;
}

function wordOf(token: Token | undefined): string {
  return token?.kind === 'word' ? token.value : '';
}
