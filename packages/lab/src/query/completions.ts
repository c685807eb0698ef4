import {
  DEFAULT_SCHEMA,
  isPunctuation,
  quoteIdentifier,
  quoteQualified,
  RESERVED_KEYWORDS,
  tokenize,
  typeSql,
  type Schema,
  type Table,
  type Token,
  type View,
} from '@entiform/core';

export interface SqlCompletion {
  kind: 'table' | 'column' | 'keyword';
  label: string;
  insert?: string;
  detail?: string;
}

type Relation = Table | View;

const KEYWORDS =
  `SELECT,FROM,WHERE,JOIN,LEFT JOIN,ON,AND,OR,NOT,IN,EXISTS,BETWEEN,LIKE,ILIKE,IS NULL,IS NOT NULL,GROUP BY,HAVING,
ORDER BY,DESC,LIMIT,OFFSET,DISTINCT,AS,WITH,UNION ALL,INSERT INTO,VALUES,UPDATE,SET,DELETE FROM,RETURNING`.split(
    /,\n?/,
  );
const BEFORE_TABLE = ['from', 'join', 'into', 'update', 'table', 'truncate'];

const isName = (token: Token | undefined): boolean =>
  token?.kind === 'quotedName' || (token?.kind === 'word' && !RESERVED_KEYWORDS.has(token.value));

/** What may be typed at `offset`: tables after FROM, an alias's columns after its dot, else the columns in reach. */
export function completeSql(schema: Schema, text: string, offset: number): SqlCompletion[] {
  const all = tokenize(text);
  if (all.some(({ kind, start, end }) => kind === 'string' && start < offset && offset < end)) return [];
  const start = all.findLastIndex((token) => isPunctuation(token, ';') && token.end <= offset) + 1;
  const end = all.findIndex((token) => isPunctuation(token, ';') && token.start >= offset);
  const tokens = all.slice(start, end < 0 ? undefined : end);
  const before = tokens.filter(
    (token) => token.end < offset || (token.end === offset && token.kind !== 'word'),
  );
  const relations = [...schema.tables, ...schema.views];
  const named = namedRelations(tokens, relations);

  if (isPunctuation(before.at(-1), ':')) return [];
  if (isPunctuation(before.at(-1), '.')) {
    const qualifier = before.at(-2)?.value ?? '';
    const relation = named.get(qualifier) ?? relations.find(({ name }) => name === qualifier);
    const inSchema = relations.filter((each) => each.schema === qualifier);
    return relation
      ? columnsOf(relation)
      : inSchema.map(({ name }) => ({ kind: 'table', label: name, insert: quoteIdentifier(name) }));
  }
  const tables = relations.map((relation): SqlCompletion => ({
    kind: 'table',
    label: relation.name,
    insert: quoteQualified(relation),
    detail: relation.schema === DEFAULT_SCHEMA ? undefined : relation.schema,
  }));
  if (BEFORE_TABLE.includes(before.at(-1)?.value ?? '')) return tables;
  const keywords = KEYWORDS.map((label): SqlCompletion => ({ kind: 'keyword', label }));
  return [...[...new Set(named.values())].flatMap(columnsOf), ...keywords, ...tables];
}

function columnsOf(relation: Relation): SqlCompletion[] {
  return relation.columns.map(({ name, type }) => ({
    kind: 'column',
    label: name,
    insert: quoteIdentifier(name),
    detail: `${typeSql(type)} · ${relation.name}`,
  }));
}

/** By alias, or else by name. */
function namedRelations(tokens: readonly Token[], relations: readonly Relation[]): Map<string, Relation> {
  const named = new Map<string, Relation>();
  let inFrom = false;
  for (const [at, token] of tokens.entries()) {
    if (token.kind === 'word' && ['from', 'select', 'where', 'group', 'order'].includes(token.value))
      inFrom = token.value === 'from';
    if (!BEFORE_TABLE.includes(token.value) && !(inFrom && isPunctuation(token, ','))) continue;
    const qualified = isPunctuation(tokens[at + 2], '.');
    const nameAt = at + (qualified ? 3 : 1);
    const schema = qualified ? tokens[at + 1]?.value : DEFAULT_SCHEMA;
    const relation = relations.find((each) => each.schema === schema && each.name === tokens[nameAt]?.value);
    const alias = tokens[nameAt + (tokens[nameAt + 1]?.value === 'as' ? 2 : 1)];
    if (relation)
      named.set(alias && isName(alias) && alias.value !== 'set' ? alias.value : relation.name, relation);
  }
  return named;
}
