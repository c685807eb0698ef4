import type { StandIn } from '@entiform/api';
import {
  nameOf,
  quoteIdentifier,
  quoteQualified,
  shownName,
  type Id,
  type QualifiedName,
} from '@entiform/core';
import type pg from 'pg';
import { likelyExtension, missingColumn, type Missing } from './missing';
import { builtin } from './plain-types';
import type { Addition } from './repair';
import { wordsOf } from './statement-text';

/** Something to create, in the hope that a statement then runs. */
export interface Guess {
  addition: Addition;
  standIn: StandIn;
  /** The name of the column or function, whose type could have been another. */
  word?: string;
}

export interface Need {
  error: pg.DatabaseError;
  missing: Missing | undefined;
  sql: string;
  element: Id;
  /** The tables that stand in for others, and so may lack a column. */
  standInTables: QualifiedName[];
  /** Whether made-up results would do. Under a check, they would only refuse rows. */
  takesAnyResult: boolean;
}

/** A stand-in function's result, by its type. */
const RESULTS: Record<string, string> = {
  text: 'left(md5(random()::text), 12)',
  uuid: 'gen_random_uuid()',
  bigint: '(random() * 2e9)::bigint',
  boolean: 'true',
  jsonb: `'{}'::jsonb`,
  timestamptz: 'now()',
  float8: 'random()',
  'text[]': `'{}'::text[]`,
};
const BY_NAME: [RegExp, string][] = [
  [/(?:^|_)u?u?id(?:_|$)/, 'uuid'],
  [/_at$|time|date/, 'timestamptz'],
  [/meta|data$|json|claims/, 'jsonb'],
  [/^(?:is|has|can)_/, 'boolean'],
  [/distance|area|length|score/, 'float8'],
];

function likeliestFirst(name: string): string[] {
  const likeliest = BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? 'text';
  return [...new Set([likeliest, ...Object.keys(RESULTS)])];
}

/** The ways to supply what an error says is missing, the likeliest first. */
export function guesses({ error, missing, sql, element, standInTables, takesAnyResult }: Need): Guess[] {
  const guess = (addition: Addition, message: string, more?: Partial<StandIn>): Guess => ({
    addition,
    word: missing?.kind === 'function' ? missing.name : missingColumn(error),
    standIn: { kind: 'stand-in', element, message, ...more },
  });
  const statement = (text: string): Addition => ({ op: 'addStatement', sql: text, before: element });

  const extension = likelyExtension(error);
  if (extension) {
    const place = missing && 'schema' in missing ? ` WITH SCHEMA ${quoteIdentifier(missing.schema)}` : '';
    const message = `The design uses the extension ${extension} and does not create it, so the sandbox does.`;
    return [guess(statement(`CREATE EXTENSION ${quoteIdentifier(extension)}${place}`), message)];
  }
  const column = missingColumn(error);
  if (column !== undefined) {
    const words = wordsOf(sql);
    const tables = standInTables.filter(({ name }) => words.has(name.toLowerCase()));
    return likeliestFirst(column).flatMap((type) =>
      tables.map((table) =>
        guess(
          {
            op: 'addColumn',
            table,
            name: column,
            type: type === 'text[]' ? builtin('text', { array: 1 }) : builtin(type),
          },
          `${shownName(table)}.${column} lives elsewhere. A column of type ${type} stands in for it.`,
        ),
      ),
    );
  }
  if (!missing || missing.kind === 'other') return [];
  const [name, quoted] = [shownName(missing), quoteQualified(missing)];
  const told = (noun: string, standIn: string): string =>
    `The ${noun} ${name} is not in the sandbox. ${standIn} stands in for it.`;
  switch (missing.kind) {
    case 'schema':
      return [
        guess(
          { op: 'addSchema', name: missing.name },
          `The schema ${missing.name} lives elsewhere. An empty one stands in for it.`,
        ),
      ];
    case 'relation': {
      const table = nameOf(missing);
      const asTable = guess({ op: 'addTable', table }, told('table', 'An empty one'), { tables: [table] });
      const asSequence = guess(statement(`CREATE SEQUENCE ${quoted}`), told('sequence', 'A new one'));
      return /nextval\s*\(/i.test(sql) && !/\bfrom\b/i.test(sql) ? [asSequence] : [asTable];
    }
    case 'type':
      return [guess(statement(`CREATE DOMAIN ${quoted} AS text`), told('type', 'Text'))];
    case 'collation':
      return [guess(statement(`CREATE COLLATION ${quoted} FROM "C"`), told('collation', '"C"'))];
    case 'text search configuration':
      return [
        guess(
          statement(`CREATE TEXT SEARCH CONFIGURATION ${quoted} (COPY = simple)`),
          told(missing.kind, 'A simple one'),
        ),
      ];
    case 'function': {
      const parameters = missing.parameters.map((each) =>
        each
          .replace(/^(.+) => /, (_, label: string) => `${quoteIdentifier(label)} `)
          .replace(/\bunknown$/, 'text'),
      );
      return (takesAnyResult ? likeliestFirst(missing.name) : []).map((type) =>
        guess(
          // PL/pgSQL is never inlined, so the call can be seen in a plan.
          statement(
            `CREATE FUNCTION ${quoted}(${parameters.join(', ')}) RETURNS ${type} LANGUAGE plpgsql STABLE AS $$BEGIN RETURN ${RESULTS[type] ?? ''}; END$$`,
          ),
          told('function', `One that makes up a result of type ${type}`),
          { call: `${missing.name}(` },
        ),
      );
    }
  }
}
