import type * as dbml from '@dbml/parse';
import {
  DEFAULT_SCHEMA,
  emptyTable,
  findType,
  quoteQualified,
  typeFamily,
  typeSql,
  type Column,
  type QualifiedName,
  type Schema,
  type Table,
  type TableIndexPart,
} from '@entiform/core';
import type { Findings, Subject } from '../../code/findings';
import { builtin, looseType } from '../../code/loose-type';
import { nextvalSequence, sqlDefault } from '../../code/sql-default';
import { stableId } from '../../reading/stable-id';
import type { DbmlSource } from './parse-dbml';

export interface DbmlReading extends DbmlSource {
  schema: Schema;
  findings: Findings;
}

export function qualified(schema: string | null, name: string): QualifiedName {
  return { schema: schema ?? DEFAULT_SCHEMA, name };
}

export function newTable(name: QualifiedName): Table {
  return emptyTable('entity', stableId('table', name.schema, name.name), name);
}

/** A table with its partials written out. Its own column wins over a partial's, and a later partial over an earlier. */
export function expanded({ tablePartials }: dbml.Database, table: dbml.Table): dbml.Table {
  const partials = table.partials.flatMap(({ name, token }) => {
    const partial = tablePartials.find((each) => each.name === name);
    return partial ? { ...partial, at: token.start.offset } : [];
  });
  const winners = new Map(
    [...partials, table].flatMap(({ fields }) => fields.map((field) => [field.name, field])),
  );
  const fields = [
    ...table.fields.map((field) => ({ fields: [field], at: field.token.start.offset })),
    ...partials,
  ]
    .sort((a, b) => a.at - b.at)
    .flatMap((part) => part.fields.filter((field) => winners.get(field.name) === field));
  return {
    ...table,
    fields,
    indexes: [table, ...partials].flatMap(({ indexes }) => indexes),
    checks: [table, ...partials].flatMap(({ checks }) => checks),
    note: table.note ?? partials.findLast(({ note }) => note)?.note,
    headerColor: table.headerColor ?? partials.findLast(({ headerColor }) => headerColor)?.headerColor,
  };
}

export function readTable(reading: DbmlReading, source: dbml.Table): Table {
  const { findings, subject } = reading;
  const table = { ...newTable(qualified(source.schemaName, source.name)), comment: source.note?.value };
  const originOf = (
    kind: string,
    key: string | number,
    { start }: dbml.TokenPosition,
    label: string,
  ): string => {
    const origin = stableId(table.origin, kind, key);
    findings.source(origin, subject(start.offset, label));
    return origin;
  };
  const whole = subject(source.token.start.offset, `Table ${source.name}`);
  findings.understood(whole);
  findings.source(table.origin, whole);

  const key = source.fields.flatMap(({ pk, name }) => (pk ? name : []));
  if (key.length > 0) table.primaryKey = { origin: stableId(table.origin, 'key'), name: '', columns: key };
  for (const field of source.fields) {
    const label = `${source.name}.${field.name}`;
    const origin = originOf('column', field.name, field.token, label);
    table.columns.push(readColumn(reading, table, field, origin, subject(field.token.start.offset, label)));
    if (field.unique && !(field.pk && key.length === 1)) {
      table.uniques.push({
        origin: originOf('unique', field.name, field.token, label),
        name: '',
        columns: [field.name],
      });
    }
  }
  for (const [at, { expression, name = '', token }] of [
    ...source.fields.flatMap(({ checks }) => checks),
    ...source.checks,
  ].entries()) {
    table.checks.push({
      origin: originOf('check', at, token, `A check of ${source.name}`),
      name,
      sql: expression,
    });
  }
  for (const [at, index] of source.indexes.entries()) {
    const label = `An index of ${source.name}`;
    const common = {
      origin: originOf('index', at, index.token, label),
      name: index.name ?? '',
      comment: index.note?.value,
    };
    // The parser lists expressions before columns.
    const parts = index.columns
      .toSorted((a, b) => a.token.start.offset - b.token.start.offset)
      .map(({ type, value, sortOrder }): TableIndexPart => ({
        ...(type === 'expression' ? { sql: value } : { column: value }),
        ...(sortOrder === 'desc' && { descending: true }),
      }));
    const columns = parts.flatMap(({ column, descending }) => (descending ? [] : (column ?? [])));
    const method = index.type?.toLowerCase() ?? 'btree';
    const isKey = columns.length === parts.length && method === 'btree';
    if (index.pk && isKey && (!table.primaryKey || table.primaryKey.columns.join() === columns.join()))
      table.primaryKey = { ...common, columns };
    else if ((index.pk ?? index.unique) && isKey) table.uniques.push({ ...common, columns });
    else table.indexes.push({ ...common, method, parts, unique: index.pk ?? index.unique });
    if (index.pk && table.primaryKey?.origin !== common.origin) {
      findings.inexact(
        subject(index.token.start.offset, label),
        'It cannot be the primary key, so it is only unique.',
      );
    }
  }
  for (const column of table.columns)
    if (table.primaryKey?.columns.includes(column.name)) column.nullable = false;
  return table;
}

function readColumn(
  reading: DbmlReading,
  table: Table,
  field: dbml.Column,
  origin: string,
  subject: Subject,
): Column {
  const { type, serial } = readType(reading, table, field, subject);
  const column: Column = {
    origin,
    path: origin,
    name: field.name,
    type,
    nullable: !field.not_null,
    comment: field.note?.value,
  };
  if (serial ?? field.increment) {
    const generation = serial
      ? ({ kind: 'serial' } as const)
      : ({ kind: 'identity', always: false } as const);
    if (typeFamily(type) === 'integer') return { ...column, nullable: false, generation };
    reading.findings.inexact(subject, `PostgreSQL cannot increment a column of type ${typeSql(type)}.`);
  }
  const value = field.dbdefault;
  if (!value || (value.type === 'boolean' && value.value === 'null')) return column;
  const text = String(value.value);
  if (value.type !== 'expression') {
    // The parser gives a double, which has lost the digits of a long number and the zeros of a price.
    const written =
      value.type === 'number' &&
      /\bdefault\s*:\s*(-?[\d.]+)\s*[,\]]/i.exec(
        reading.text.slice(field.token.start.offset, field.token.end.offset),
      )?.[1];
    return {
      ...column,
      default: { kind: 'literal', value: written && Number(written) === value.value ? written : text },
    };
  }
  const sequence = nextvalSequence(text);
  if (!sequence) return { ...column, default: sqlDefault(text) };
  const id = stableId('sequence', sequence.schema, sequence.name);
  const { sequences } = reading.schema;
  if (!sequences.some((each) => each.origin === id)) sequences.push({ origin: id, ...sequence });
  return { ...column, generation: { kind: 'sequence', sequence } };
}

function readType(
  { schema, findings }: DbmlReading,
  table: Table,
  { name: column, type: { schemaName, type_name: text, args } }: dbml.Column,
  subject: Subject,
): Pick<Column, 'type'> & { serial?: boolean } {
  const element = text.replace(/(?:\[\d*\]){1,6}$/, '');
  const dimensions = text.slice(element.length).split('[').length - 1;
  const array = dimensions > 0 ? { array: dimensions } : {};
  const named = (name: string, within: string | null): QualifiedName | undefined =>
    schema.enums.find((each) => each.name === name && each.schema === (within ?? DEFAULT_SCHEMA));
  const whole = named(text, schemaName);
  const found =
    whole ??
    named(element, schemaName) ??
    (schemaName === null && !findType(element) ? named(element, table.schema) : undefined);
  if (found) return { type: { kind: 'enum', schema: found.schema, name: found.name, ...(!whole && array) } };
  if (args !== null && /^enum\(/i.test(text)) {
    const type = { schema: table.schema, name: `${table.name}_${column}` };
    const origin = stableId('inline enum', type.schema, type.name);
    const labels = new Set(args.split(',').map((label) => label.replace(/^(['"])(.*)\1$/, '$2')));
    schema.enums.push({
      origin,
      ...type,
      values: Array.from(labels, (label) => ({ origin: stableId(origin, label), label })),
    });
    return { type: { kind: 'enum', ...type } };
  }
  const loose = looseType(text);
  if (loose.translated)
    findings.understood(subject, `PostgreSQL has no ${text}, so it is ${typeSql(loose.type)}.`);
  if (loose.type.kind === 'builtin' || /^(?:interval|float)\b/i.test(text)) return loose;
  if (!/^[\p{L}\p{N}_ .,()"[\]]+$/u.test(text)) {
    findings.inexact(subject, `${text} is no type, so the column is text.`);
    return { type: builtin('text') };
  }
  findings.inexact(
    subject,
    `The type ${text} is neither built in nor an enum here. The DDL runs only where it exists.`,
  );
  return schemaName === null
    ? loose
    : { type: { kind: 'custom', sql: quoteQualified({ schema: schemaName, name: element }), ...array } };
}
