import { perObject, type RawStatement } from '../../diagram';
import type { TokenCursor } from '../../postgres';
import {
  DEFAULT_SCHEMA,
  quoteQualified,
  readStatement,
  readTypeName,
  takeName,
  tokenize,
  type Column,
  type ColumnType,
  type QualifiedName,
  type Schema,
} from '../../postgres';

// What the raw statements create, as far as it changes how an ORM reads the tables.

export interface Domain {
  /** As written. */
  base: string;
  notNull: boolean;
  hasDefault: boolean;
  collation?: string;
}

export interface Routine {
  /** The types as written. */
  parameters: string[];
  returns: string;
}

interface RawObjects {
  /** Both by qualified name, as SQL. */
  domains: Map<string, Domain>;
  routines: Map<string, Routine[]>;
  /** Tables that only a raw statement creates. */
  tables: QualifiedName[];
  /** The tables to which one adds a column, constraint or index. */
  extended: { table: QualifiedName; statement: RawStatement }[];
}

function readDomain(cursor: TokenCursor): Domain {
  cursor.take('as');
  const domain: Domain = { base: readTypeName(cursor), notNull: false, hasDefault: false };
  while (cursor.peek()) {
    if (cursor.take('not null')) domain.notNull = true;
    else if (cursor.take('default')) domain.hasDefault = true;
    else if (cursor.take('collate')) domain.collation = takeName(cursor).name;
    else if (cursor.take('(')) cursor.skipToClose();
    else cursor.next();
  }
  return domain;
}

function readRoutine(cursor: TokenCursor): Routine {
  const parameters: string[] = [];
  const results: string[] = [];
  const endsType = (): boolean => [',', ')', 'default', '='].includes(cursor.syntax());
  cursor.expect('(');
  while (!cursor.take(')')) {
    const mode = cursor.syntax();
    cursor.take('in', 'out', 'inout');
    let type = '';
    if (!cursor.attempt(() => (type = readTypeName(cursor)) !== '' && endsType())) {
      cursor.next();
      type = readTypeName(cursor);
    }
    if (!endsType()) cursor.fail();
    if (mode !== 'out') parameters.push(type);
    if (mode === 'out' || mode === 'inout') results.push(type);
    while (!cursor.take(',') && !cursor.sees(')')) {
      if (cursor.take('(')) cursor.skipToClose();
      else cursor.next();
    }
  }
  return { parameters, returns: cursor.take('returns') ? readTypeName(cursor) : (results[0] ?? 'void') };
}

function noteObjects(cursor: TokenCursor, statement: RawStatement, found: RawObjects): void {
  if (cursor.take('create domain')) found.domains.set(quoteQualified(takeName(cursor)), readDomain(cursor));
  else if (cursor.take('create function', 'create or replace function')) {
    const name = quoteQualified(takeName(cursor));
    found.routines.set(name, [...(found.routines.get(name) ?? []), readRoutine(cursor)]);
  } else if (cursor.take('create table', 'create unlogged table', 'create foreign table')) {
    cursor.take('if not exists');
    found.tables.push(takeName(cursor));
  } else if (cursor.take('create index', 'create unique index')) {
    while (!cursor.take('on only', 'on')) cursor.next();
    found.extended.push({ table: takeName(cursor), statement });
  } else if (cursor.take('alter table')) {
    cursor.take('if exists');
    cursor.take('only');
    const table = takeName(cursor);
    if (cursor.take('add')) found.extended.push({ table, statement });
  }
}

/** The statement itself, or for a `DO` block each one in it. */
function statementsIn(sql: string): string[] {
  if (!/^\s*do\b/i.test(sql)) return [sql];
  const body =
    tokenize(sql)
      .find(({ kind }) => kind === 'string')
      ?.value.replace(/^\$\w*\$|\$\w*\$$/g, '') ?? '';
  return tokenize(body)
    .filter(({ kind, value }) => kind === 'word' && (value === 'create' || value === 'alter'))
    .map(({ start }) => body.slice(start).split(';', 1).join());
}

export const rawObjects = perObject((statements: Schema['rawStatements']): RawObjects => {
  const found: RawObjects = { domains: new Map(), routines: new Map(), tables: [], extended: [] };
  for (const statement of statements) {
    for (const sql of statementsIn(statement.sql)) {
      // A function's body is of no interest here, and may be long.
      readStatement(sql.split(/\bas\s+\$/i, 1).join(), (cursor) => noteObjects(cursor, statement, found));
    }
  }
  return found;
});

/** The name of a type or function as PostgreSQL prints it: `Public."Mood"` is `"Mood"`. */
export function printedName(sql: string): string {
  const tokens = tokenize(sql);
  const isName = tokens.length === 1 || (tokens.length === 3 && tokens[1]?.value === '.');
  const [name, , schema] = tokens.map(({ value }) => value).reverse();
  if (!isName || name === undefined) return sql;
  return quoteQualified({
    schema: schema === undefined || schema === 'pg_catalog' ? DEFAULT_SCHEMA : schema,
    name,
  });
}

export function domainOf({ rawStatements }: Schema, type: ColumnType): Domain | undefined {
  return type.kind === 'custom' && !type.array
    ? rawObjects(rawStatements).domains.get(printedName(type.sql))
    : undefined;
}

/** A column as the ORMs read it back, which is with its domain's NOT NULL and collation. */
export function withDomain(schema: Schema, column: Column): Pick<Column, 'nullable' | 'collation'> {
  const domain = domainOf(schema, column.type);
  const element = domain ?? domainOf(schema, { ...column.type, array: undefined });
  const isName = column.type.kind === 'custom' && column.type.sql === 'name';
  return {
    nullable: column.nullable && !domain?.notNull,
    collation: column.collation ?? (isName ? 'C' : element?.collation),
  };
}
