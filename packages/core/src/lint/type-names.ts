import { locate, type BuiltinType, type Diagnostic, type Edit, type FieldType } from '../diagram';
import {
  createdOthers,
  createdTypes,
  DEFAULT_SCHEMA,
  extensionOfType,
  findType,
  hasKnownTypes,
  isPostgresType,
  nearestType,
  quoteQualified,
  spelledType,
  tokenize,
  typeNameProblem,
  typeReference,
  type Column,
  type Table,
} from '../postgres';
import { relationsRead } from '../print/ddl/view-sql';
import { about, fault, outside, type Finding, type Surroundings } from './surroundings';

const MAX_LENGTH = 10_485_760;
const COLLATIONS = ['C', 'POSIX', 'default', 'ucs_basic', 'unicode', 'pg_c_utf8', 'pg_unicode_fast'];
export const SYSTEM_COLUMNS = ['tableoid', 'ctid', 'xmin', 'xmax', 'cmin', 'cmax'];

/** Whether each column's type and collation will be there when its table is created. */
export function* lintColumns(around: Surroundings): Generator<Diagnostic> {
  const told = new Set<string>();
  for (const table of around.schema.tables) {
    if (table.outside) continue;
    for (const column of table.columns) {
      const { type, collation, origin, name } = column;
      const findings = [
        ...(type.kind === 'custom' && !column.inherited ? columnType(around, table, column, type.sql) : []),

        ...(collation ? lintCollation(around, collation) : []),
      ].filter(({ code, why }) => code !== 'outside-extension' || (!told.has(why) && told.add(why)));
      const modifier = type.kind === 'builtin' && modifierProblem(type);
      if (modifier) findings.push(fault('bad-type', modifier));
      if (SYSTEM_COLUMNS.includes(name))
        findings.push(fault('reserved-name', 'has the name of a system column that every table has'));
      if (findings.length > 0) yield* about(origin, `${table.name}.${name}`, findings);
    }
  }
}

function modifierProblem({ name, length, precision, scale }: BuiltinType): string | undefined {
  const outside = (value: number | undefined, what: string, min: number, max: number): string | undefined =>
    value !== undefined && (value < min || value > max)
      ? `has a ${what} of ${value}, and ${name} takes ${min} to ${max}`
      : undefined;
  switch (findType(name)?.modifier) {
    case 'length':
      return outside(length, 'length', 1, MAX_LENGTH * (name.endsWith('bit') ? 8 : 1));
    case 'precision':
      return (precision ?? 0) < 0 ? outside(precision, 'precision', 0, 6) : undefined;
    case 'precisionAndScale':
      return outside(precision, 'precision', 1, 1000) ?? outside(scale, 'scale', -1000, 1000);
    case undefined:
      return undefined;
  }
}

function columnType(around: Surroundings, table: Table, column: Column, sql: string): Finding[] {
  const { origin, type } = column;
  if (sql === quoteQualified(table) && !isPostgresType(sql))
    return [fault('bad-type', 'cannot have its own table as its type')];
  if (/serial/i.test(sql) && spelledType(sql) && (type.array ?? column.default ?? column.generation))
    return [fault('bad-type', `is ${sql}, so it cannot be an array or have another default`)];
  const findings = typeNameProblem(sql) ? [] : lintTypeName(around, sql, true);
  const isUnknown = findings[0]?.code === 'outside-type' && !(type.kind === 'custom' && type.base);
  const meant = isUnknown && nearestType(sql, around.diagram);
  const member = meant && locate(around.diagram, origin)?.element;
  if (!meant || !member || !('kind' in member)) return findings;
  if (member.kind !== 'field' && member.kind !== 'collection') return findings;

  const better: FieldType = { ...meant.type, ...(type.array && { array: type.array }) };
  const patch = member.kind === 'field' ? { type: better } : { element: better };
  const fix = { label: `Use ${meant.text}`, edits: [{ op: 'update', id: origin, patch } satisfies Edit] };
  // An extension that is not known here may bring a type of just this name.
  if (![...around.extensions].every(hasKnownTypes)) return findings.map((finding) => ({ ...finding, fix }));
  const why = `has the type ${sql}, which PostgreSQL does not have. Use ${meant.text}, or name the type with its schema if it exists elsewhere`;
  return [fault('mistaken-type', why, fix)];
}

/** @param inTable It is needed by `CREATE TABLE`. */
export function lintTypeName(around: Surroundings, sql: string, inTable: boolean): Finding[] {
  if (isPostgresType(sql)) return [];
  const named = typeReference(sql);
  if (around.has(named)) return [];
  const created = createdTypes(around.schema.rawStatements);
  // A range type comes with a multirange.
  const ranges = [named.name.replace('multirange', 'range'), named.name.replace(/_multirange$/, '')];
  const [statement] = [named.name, ...ranges].flatMap((name) => created.get(name) ?? []);
  if (statement) return inTable ? around.tooLate(statement, named.name) : [];
  const extension = extensionOfType(named.name);
  return extension ? around.needs(extension, named.name) : [outside('type', sql)];
}

export function lintCollation({ schema }: Surroundings, name: string): Finding[] {
  const exists = COLLATIONS.includes(name) || createdOthers(schema.rawStatements).has(name);
  return exists ? [] : [outside('collation', name)];
}

/** A view's query is not parsed, but what it selects from is plain to see. */
export function* lintViewSources(around: Surroundings): Generator<Diagnostic> {
  const { views, rawStatements } = around.schema;
  for (const { origin, name, sql } of views) {
    const missing = relationsRead(sql).filter(
      (read) =>
        !around.has(read) &&
        !createdTypes(rawStatements).has(read.name) &&
        !/^(pg_|information_schema$)/.test(read.schema === DEFAULT_SCHEMA ? read.name : read.schema) &&
        !calledOrDefined(sql).has(read.name),
    );
    yield* about(
      origin,
      `View ${name}`,
      missing.map((read) => outside('table', quoteQualified(read), 'reads')),
    );
  }
}

/** Functions and common tables, which stand where a table could. */
function calledOrDefined(sql: string): Set<string> {
  const words = tokenize(sql).map(({ value }) => value);
  return new Set(
    words.filter((_, at) => /^(\(|as (\(|not|materialized))/.test(words.slice(at + 1, at + 3).join(' '))),
  );
}
