import {
  isNumeric,
  objectName,
  quoteQualified,
  typeFamily,
  typeSql,
  type Column,
  type EnumType,
  type Schema,
  type Table,
  type TableForeignKey,
  type TableIndex,
  type TableKey,
} from '../../postgres';
import { nextvalSql, SERIAL_TYPES } from '../ddl/column-sql';
import { dbmlComment, dbmlExpression, dbmlName, dbmlQualified, dbmlString } from './dbml-text';

type Setting = string | false | undefined;

/**
 * A schema as DBML. What DBML has no form for is named in a comment, next to where it would stand.
 *
 * @example
 * printDbml(map(diagram).schema)
 * // Table customer {
 * //   id bigint [pk, increment]
 */
export function printDbml({ enums, tables, views, sequences, rawStatements }: Schema): string {
  const others = [
    ...sequences.map((sequence) => `the sequence ${quoteQualified(sequence)}`),
    ...views.map((view) => `the view ${quoteQualified(view)}`),
    ...rawStatements.map(({ sql }) =>
      Array.from(sql.slice(0, 160).replace(/\s+/g, ' ')).slice(0, 80).join(''),
    ),
  ];
  const blocks = [...enums.map(enumLines), ...tables.map(tableLines), refLines(tables), others.map(leftOut)];
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}

function leftOut(what: string): string {
  return dbmlComment(`Not in DBML: ${what}`);
}

function block(head: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
}

function withSettings(head: string, ...settings: Setting[]): string {
  const stated = settings.filter(Boolean);
  return stated.length > 0 ? `${head} [${stated.join(', ')}]` : head;
}

const note = (comment: string | undefined): Setting => comment && `note: ${dbmlString(comment)}`;
const list = (items: readonly string[]): string =>
  items.length === 1 ? items.join() : `(${items.join(', ')})`;

function enumLines(type: EnumType): string[] {
  if (type.values.length === 0) return [leftOut(`the empty enum ${quoteQualified(type)}`)];
  const lines = block(
    `Enum ${dbmlQualified(type)}`,
    type.values.map(({ label }) => dbmlName(label)),
  );
  return type.comment ? [dbmlComment(type.comment), ...lines] : lines;
}

function tableLines(table: Table): string[] {
  const {
    columns,
    primaryKey,
    uniques,
    checks,
    indexes,
    exclusions,
    partitionBy,
    partitionOf,
    inherits = [],
  } = table;
  if (columns.length === 0) return [leftOut(`the table ${quoteQualified(table)}, which has no columns`)];
  const isInline = (key: TableKey, label: string): boolean =>
    key.columns.length === 1 &&
    !key.comment &&
    key.name === objectName(table.name, label === 'key' ? key.columns : [], label);
  const inlineKey = primaryKey && isInline(primaryKey, 'pkey') ? primaryKey : undefined;
  const inlineUniques = uniques.filter((key) => isInline(key, 'key'));
  const keyLine = (key: TableKey, kind: string): string =>
    withSettings(list(key.columns.map(dbmlName)), kind, `name: ${dbmlString(key.name)}`, note(key.comment));
  const keys = [...(primaryKey ? [primaryKey] : []), ...uniques];
  const omissions = [
    ...columns.flatMap(({ name, generation, collation }) => [
      generation?.kind === 'computed' && `${name} is generated as ${generation.sql}`,
      generation?.kind === 'identity' && generation.always && `${name} is always generated`,
      collation && `${name} has the collation ${collation}`,
    ]),
    ...[...keys, ...indexes].flatMap((key) => [
      key.nullsNotDistinct && `${key.name} has NULLS NOT DISTINCT`,
      key.include && `${key.name} includes ${key.include.join(', ')}`,
    ]),
    ...keys.map(({ name, deferrable }) => deferrable && `${name} is deferrable`),
    ...indexes.flatMap(({ name, where, parts }) => [
      where && `${name} holds only rows where ${where}`,
      parts.some((part) => part.descending ?? part.nulls ?? part.opclass ?? part.collation) &&
        `the sort order or operator class of ${name}`,
    ]),
    ...exclusions.map(({ name }) => `the exclusion constraint ${name}`),
    table.outside && 'it is an outside table, which lives elsewhere',
    partitionBy && `partitioned by ${partitionBy}`,
    partitionOf && `a partition of ${quoteQualified(partitionOf.parent)} ${partitionOf.bound}`,
    ...inherits.map((parent) => `inherits ${quoteQualified(parent)}`),
  ];
  return block(`Table ${dbmlQualified(table)}`, [
    ...columns.map((column) =>
      columnLine(
        column,
        inlineKey?.columns[0] === column.name,
        inlineUniques.some((key) => key.columns[0] === column.name),
      ),
    ),
    ...block('indexes', [
      ...(primaryKey && !inlineKey ? [keyLine(primaryKey, 'pk')] : []),
      ...uniques.filter((key) => !inlineUniques.includes(key)).map((key) => keyLine(key, 'unique')),
      ...indexes.map(indexLine),
    ]),
    ...block(
      'checks',
      checks.map(({ sql, name }) => withSettings(dbmlExpression(sql), `name: ${dbmlString(name)}`)),
    ),
    ...(table.comment ? [`Note: ${dbmlString(table.comment)}`] : []),
    ...omissions.flatMap((omission) => (omission ? leftOut(omission) : [])),
  ]);
}

function typeText({ type, generation }: Column): string {
  if (type.kind === 'enum') return dbmlQualified({ ...type, name: type.name + '[]'.repeat(type.array ?? 0) });
  const sql = typeSql(type);
  if (generation?.kind === 'serial') return SERIAL_TYPES.get(sql) ?? sql;
  return /^[a-z]\w*\(\d+(?:,\d+)?\)$/.test(sql) ? sql : dbmlName(sql);
}

function defaultText({ default: value, generation, type }: Column): string | undefined {
  if (generation?.kind === 'sequence') return dbmlExpression(nextvalSql(generation.sequence));
  if (value?.kind !== 'literal') return value && dbmlExpression(value.sql);
  // A DBML number is a double, which would lose a trailing zero or a long number's last digits.
  const isNumber =
    isNumeric(type) && /^-?[\d.]+$/.test(value.value) && String(Number(value.value)) === value.value;
  const isBoolean = typeFamily(type) === 'boolean' && /^(?:true|false)$/.test(value.value);
  return isNumber || isBoolean ? value.value : dbmlString(value.value);
}

function columnLine(column: Column, primary: boolean, unique: boolean): string {
  const value = defaultText(column);
  return withSettings(
    `${dbmlName(column.name)} ${typeText(column)}`,
    primary && 'pk',
    column.generation?.kind === 'identity' && 'increment',
    unique && 'unique',
    !primary && !column.nullable && 'not null',
    value && `default: ${value}`,
    note(column.comment),
  );
}

function indexLine({ parts, unique, where, name, method, comment }: TableIndex): string {
  const items = parts.map((part) =>
    part.column === undefined ? dbmlExpression(part.sql) : dbmlName(part.column),
  );
  return withSettings(
    list([...new Set(items)]),
    // Without its condition, a partial unique index would refuse rows that the real one takes.
    unique && !where && 'unique',
    `name: ${dbmlString(name)}`,
    method !== 'btree' && `type: ${dbmlName(method)}`,
    note(comment),
  );
}

function refLines(tables: readonly Table[]): string[] {
  const seen = new Set<string>();
  return tables.flatMap((table) =>
    table.foreignKeys.flatMap((key) => {
      const from = `${dbmlQualified(table)}.${list(key.columns.map(dbmlName))}`;
      const to = `${dbmlQualified(key.target)}.${list(key.references.map(dbmlName))}`;
      const ends = [from, to].sort().join('\n');
      if (from === to || seen.has(ends))
        return leftOut(`${key.name}, as a pair of columns has one reference at most`);
      seen.add(ends);
      const line = withSettings(
        // Of a one-to-one's two ends, the second holds the key.
        `Ref ${dbmlName(key.name)}: ${isOneToOne(table, key) ? `${to} - ${from}` : `${from} > ${to}`}`,
        key.onDelete !== 'no action' && `delete: ${key.onDelete}`,
        key.onUpdate !== 'no action' && `update: ${key.onUpdate}`,
      );
      return key.deferrable ? [line, leftOut(`${key.name} is deferrable`)] : line;
    }),
  );
}

function isOneToOne({ primaryKey, uniques, columns: all }: Table, { columns }: TableForeignKey): boolean {
  const isCounted = all.some(({ name, generation }) => generation && columns.includes(name));
  return (
    !isCounted &&
    [primaryKey, ...uniques].some(
      (key) => key?.columns.length === columns.length && key.columns.every((name) => columns.includes(name)),
    )
  );
}
