import { CLASS_FAULT, type Diagnostic, type Id } from '../diagram';
import type { Compilation, ExpressionUse } from '../mapping/mapping';
import { cutIdentifier, parseExpression, tokenize, typeNameProblem, type Table } from '../postgres';
import { SYSTEM_COLUMNS } from './type-names';

/** Every piece of SQL that the user typed must be whole, so that it cannot spill into the statement around it. */
export function* lintExpressions({ schema, mapping }: Compilation): Generator<Diagnostic, void, void> {
  for (const use of mapping.expressions) {
    // A formula, and whatever is said of an outside table, is no part of the DDL.
    const inDdl = !use.subqueries && !use.table?.outside;
    for (const found of lintExpression(use)) yield inDdl ? found : { ...found, ...CLASS_FAULT };
  }
  for (const table of schema.tables) yield* lintClauses(table);
  for (const { origin, name, sql } of schema.views)
    yield* unparsed(origin, `query of ${name}`, clauseProblem(sql.replace(/;\s*$/, '')));
}

function* unparsed(
  element: Id,
  what: string,
  problem: string | undefined,
): Generator<Diagnostic, void, void> {
  if (problem)
    yield {
      severity: 'error',
      code: 'bad-expression',
      element,
      message: `The ${what} does not parse: ${problem}.`,
    };
}

function* lintExpression({
  origin,
  what,
  sql,
  table,
  subqueries,
}: ExpressionUse): Generator<Diagnostic, void, void> {
  const parsed = parseExpression(sql);
  if (!parsed.ok) return yield* unparsed(origin, what, parsed.tooLarge ? clauseProblem(sql) : parsed.problem);
  const fail = (code: string, why: string): Diagnostic => ({
    severity: 'error',
    code,
    element: origin,
    message: `The ${what} ${why}.`,
  });
  if (parsed.hasSubquery && !subqueries)
    yield fail('bad-expression', 'has a subquery, which PostgreSQL does not allow there');
  const unknown = parsed.columns.find(
    ({ name, uncertain }) =>
      !uncertain &&
      !(subqueries ? SYSTEM_COLUMNS : ['tableoid']).includes(name) &&
      name !== table?.name &&
      !table?.columns.some((column) => column.name === cutIdentifier(name)),
  );
  if (!unknown) return;
  if (!table)
    return yield fail('unknown-column', `names ${unknown.name} as a column; text needs 'single quotes'`);
  const simplified = (name: string): string => name.replaceAll('_', '').toLowerCase();
  const near = table.columns.find(({ name }) => simplified(name) === simplified(unknown.name));
  const written = sql.slice(unknown.token.start, unknown.token.end);
  yield fail(
    'unknown-column',
    `names ${written}, which is no column of ${table.name}${near ? `; the column is "${near.name}"` : ''}`,
  );
}

function* lintClauses(table: Table): Generator<Diagnostic, void, void> {
  for (const { origin, name, type } of table.columns) {
    if (type.kind === 'custom') yield* unparsed(origin, `type of ${name}`, typeNameProblem(type.sql));
  }
  for (const { origin, name, parts } of [...table.indexes, ...table.exclusions]) {
    for (const part of parts) {
      if (part.opclass) yield* unparsed(origin, `operator class of ${name}`, typeNameProblem(part.opclass));
      if ('operator' in part)
        yield* unparsed(origin, `operator of ${name}`, operatorProblem(String(part.operator)));
    }
  }
  const { origin, name, partitionBy, partitionOf } = table;
  if (partitionBy) yield* unparsed(origin, `partition key of ${name}`, clauseProblem(partitionBy));
  if (partitionOf) yield* unparsed(origin, `partition bound of ${name}`, clauseProblem(partitionOf.bound));
}

function operatorProblem(operator: string): string | undefined {
  const shape = tokenize(operator)
    .map(({ kind, value }) => (kind === 'punctuation' ? value : kind))
    .join(' ');
  return /^(operator|word \( (word|quotedName) \. operator \))$/.test(shape) && !/--|\/\*/.test(operator)
    ? undefined
    : 'it must be one operator, such as = or &&';
}

function clauseProblem(sql: string): string | undefined {
  const tokens = tokenize(sql);
  let depth = 0;
  for (const { kind, value, start } of tokens) {
    if (kind === 'punctuation') depth += value === '(' ? 1 : value === ')' ? -1 : 0;
    if (kind === 'invalid' || depth < 0 || (kind === 'punctuation' && value === ';')) {
      return `"${value}" at character ${start + 1} is out of place`;
    }
  }
  if (tokens.length === 0) return 'it is empty';
  return depth > 0 ? 'a parenthesis is never closed' : undefined;
}
