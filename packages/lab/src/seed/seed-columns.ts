import {
  baseType,
  columnDefaultSql,
  extensionType,
  flatProperties,
  parseType,
  quoteIdentifier,
  quoteLiteral,
  quoteQualified,
  sameName,
  snakeCase,
  typeFamily,
  withDescendants,
  type ClassMapping,
  type Column,
  type ColumnProperty,
  type ColumnType,
  type ReferenceProperty,
  type Schema,
  type Table,
} from '@entiform/core';
import { ROW } from './dice';
import type { RowCounts } from './row-counts';
import type { Nullability, SeedColumn, TypeFacts } from './seed-table';

export interface SeedContext {
  schema: Schema;
  counts: RowCounts;
  /** By the SQL of a custom type. */
  types: ReadonlyMap<string, TypeFacts>;
}

export interface PropertyUse {
  owner: ClassMapping;
  property: ColumnProperty | ReferenceProperty;
}

/** The classes that lie in this class's table. */
export function classesIn(root: ClassMapping): ClassMapping[] {
  return withDescendants(root).filter(({ table }) => table === root.table);
}

export function propertyUses(root: ClassMapping): PropertyUse[] {
  return classesIn(root).flatMap((owner) =>
    flatProperties(owner.properties).flatMap((property) =>
      property.kind === 'column' || property.kind === 'reference' ? { owner, property } : [],
    ),
  );
}

/** A subclass's column is nullable in the table whatever its class says. */
export function nullability(uses: readonly PropertyUse[], inTable: boolean, counts: RowCounts): Nullability {
  if (uses.length === 0 || uses.some(({ owner }) => owner.strategy !== 'singleTable' || !owner.parent))
    return { nullable: inTable };
  return {
    nullable: inTable && uses.every(({ property }) => property.nullable),
    scope: uses.map(({ owner }) => counts.range(owner)),
  };
}

export function seedColumns(root: ClassMapping, { schema, counts, types }: SeedContext): SeedColumn[] {
  const usesOf = new Map<Column, PropertyUse[]>();
  for (const use of propertyUses(root)) {
    if (use.property.kind === 'column')
      usesOf.set(use.property.column, [...(usesOf.get(use.property.column) ?? []), use]);
  }
  return root.table.columns.map((column) => {
    const { name, origin, generation, path } = column;
    const uses = usesOf.get(column) ?? [];
    const field = uses.map(({ property }) => (property.kind === 'column' ? property.field : undefined))[0];
    const facts = column.type.kind === 'custom' ? types.get(column.type.sql) : undefined;
    const type = valueType(column.type, facts);
    const enumType = type.kind === 'enum' ? schema.enums.find((each) => sameName(each, type)) : undefined;
    const required = root.table.primaryKey?.columns.includes(name) || (facts?.notNull && !type.array);
    return {
      name,
      origin,
      type,
      standsFor: column.standsFor,
      ...nullability(uses, column.nullable && !required, counts),
      labels: enumType?.values.map(({ label }) => label) ?? (facts?.labels.length ? facts.labels : undefined),
      fields: facts?.fields?.length ? facts.fields.map(parseType) : undefined,
      testData: field?.testData ?? {},
      usualValue: column.default?.kind === 'literal' ? column.default.value : undefined,
      hasDefault: column.default !== undefined,
      nullGroup: path.includes('/') && field ? (name.split('_')[0] ?? name) : name,
      counter: counterOf(root.table, column, field?.generation?.kind === 'table'),
      computed: generation?.kind === 'computed' ? generation.sql : undefined,
      fixed: column === root.discriminator?.column ? discriminatorSql(root, counts) : undefined,
    };
  });
}

function valueType(type: ColumnType, facts: TypeFacts | undefined): ColumnType {
  // The catalog names a type without the modifiers that say what its values are.
  if (!facts || extensionType(type)) return baseType(type) ?? type;
  const base = parseType(facts.base);
  return { ...base, array: type.array ?? base.array };
}

function counterOf(table: Table, column: Column, fromTable: boolean): string | undefined {
  const kind = column.generation?.kind;
  if (kind === 'identity' || kind === 'serial') {
    return `nextval(pg_get_serial_sequence(${quoteLiteral(quoteQualified(table))}, ${quoteLiteral(column.name)}))`;
  }
  const sql = columnDefaultSql(column);
  return fromTable || (column.default?.kind !== 'literal' && /\bnextval\s*\(/i.test(sql ?? ''))
    ? sql
    : undefined;
}

function discriminatorSql(root: ClassMapping, counts: RowCounts): string {
  const cases = classesIn(root).flatMap((each) => {
    const last = counts.range(each).from + counts.own(each) - 1;
    return each.discriminator?.value === undefined
      ? []
      : `WHEN ${ROW} <= ${last} THEN ${quoteLiteral(each.discriminator.value)}`;
  });
  return cases.length > 0 ? `CASE ${cases.join(' ')} END` : 'NULL';
}

const BEGINNING = /creat|insert|start|begin|order_?date|rental_date|valid_from/;
const SEQUEL =
  /updat|modif|delet|(?:^|_)end|finish|closed|complet|cancel|return|shipped|deliver|paid|due|required_?date|valid_to/;

/** A row is updated after it was created and ends after it starts, though few schemas say so. Where one does, `checked`, its word stands. */
export function timeOrder(columns: readonly SeedColumn[], checked: ReadonlySet<string>): string[] {
  const moments = columns.filter(({ type }) => ['date', 'timestamp'].includes(typeFamily(type) ?? ''));
  const beginnings = moments.filter(({ name }) => BEGINNING.test(snakeCase(name)));
  return moments.flatMap(({ name }) => {
    const words = snakeCase(name);
    const wanted = /updat|modif|delet/.test(words) ? /creat|insert/ : /start|begin|from/;
    const beginning = beginnings.find((each) => wanted.test(snakeCase(each.name))) ?? beginnings[0];
    return beginning && !checked.has(name) && SEQUEL.test(words) && !BEGINNING.test(words)
      ? `${quoteIdentifier(name)} > ${quoteIdentifier(beginning.name)}`
      : [];
  });
}
