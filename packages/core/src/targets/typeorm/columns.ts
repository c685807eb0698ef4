import type { ColumnProperty, EnumUse, FormulaProperty } from '../../mapping/mapping';
import {
  baseType,
  DEFAULT_SCHEMA,
  objectName,
  quoteQualified,
  typeFamily,
  typeSql,
  type Column,
  type QualifiedName,
  type Table,
  type TableKey,
} from '../../postgres';
import { columnDefaultSql, nextvalSql } from '../../print/ddl/column-sql';
import { code, decorator, type Decorator, type Options, type Value } from '../../print/typescript/values';
import { formulaFunction } from '../classes/formula-source';
import {
  addNote,
  isPrimary,
  leaveUnmanaged,
  type Member,
  type MemberSource,
  type Plan,
  type Site,
} from '../classes/plan';
import { withDomain } from '../classes/raw-objects';
import { bigintAs, jsonType } from '../classes/stated-types';
import { enumDefault, enumName, orNull, valueType } from '../classes/value-types';
import { bigintTransformer } from './bigint-transformers';
import { extensionValueType, typeOptions, typeOrmValueType } from './column-types';
import { forTypeOrm03, rawDefault, typeOrmDefault } from './defaults';
import { hasNamesake } from './namesakes';
import { isTypeOrm03 } from './target';

export function typeOrm(
  site: Pick<Site, 'imports'>,
  name: string,
  ...args: (Value | undefined)[]
): Decorator {
  return decorator(site.imports.value(name, 'typeorm'), ...args);
}

type Strategy = 'identity' | 'increment' | 'uuid';

/** The unique constraint that `unique: true` on this column's property stands for. */
export function uniqueOfColumn(
  plan: Plan,
  table: Table,
  { column, field }: ColumnProperty,
): TableKey | undefined {
  // A generated key's decorator has no such option.
  if (!field?.unique || field.uniqueName || isPrimary(table, column)) return undefined;
  const unique = table.uniques.find(
    ({ origin, columns }) => origin === field.id && columns[0] === column.name,
  );
  return unique && !hasNamesake(plan, unique) ? unique : undefined;
}

export function writeColumn(site: Site, { property, name, optional }: Member<ColumnProperty>): MemberSource {
  const { column, field } = property;
  const { table, role } = site.owner.mapped;
  const use = site.plan.compilation.mapping.enumUses.get(column);
  // It loads an absent embedded value as an object full of nulls.
  const nullable =
    property.nullable || optional || site.within.some((each) => each.property.nullable || each.optional);
  const big = bigintAs(site.plan, column.type, column);
  const transformer = bigintTransformer(site, big);
  const type = orNull(
    big ??
      jsonType(site, field) ??
      extensionValueType(column.type) ??
      valueType(site, column.type, use, typeOrmValueType),
    nullable && column.nullable,
  );
  const stored = column.name === name ? undefined : column.name;
  if (role === 'view')
    return { type, decorators: [typeOrm(site, 'ViewColumn', { name: stored, transformer })] };

  const primary = isPrimary(table, column);
  const { primaryKey } = table;
  const keyName =
    primary && primaryKey?.name && primaryKey.name !== objectName(table.name, [], 'pkey')
      ? primaryKey.name
      : undefined;
  const typed = columnType(site, column, use);
  const strategy = strategyOf(site.plan, table, column);
  const generatedIdentity =
    column.generation?.kind === 'identity' && column.generation.always ? 'ALWAYS' : undefined;
  const described = { comment: column.comment, primaryKeyConstraintName: keyName };
  // That decorator takes no transformer.
  if (primary && strategy && !transformer) {
    const options = {
      name: stored,
      type: strategy === 'uuid' || typed.type === 'integer' ? undefined : typed.type,
      generatedIdentity,
      ...described,
    };
    return {
      type,
      decorators: [
        typeOrm(site, 'PrimaryGeneratedColumn', strategy === 'increment' ? undefined : strategy, options),
      ],
    };
  }

  const isComputed = column.generation?.kind === 'computed';
  const read = withDomain(site.plan.compilation.schema, column);
  const options: Options = {
    name: stored,
    ...typed,
    collation: read.collation,
    nullable: read.nullable || undefined,
    unique: uniqueOfColumn(site.plan, table, property) && true,
    ...(strategy ? { generated: strategy, generatedIdentity } : filling(site, property, use)),
    insert: field?.insertable === false || isComputed ? false : undefined,
    update: field?.updatable === false || isComputed ? false : undefined,
    select: field?.lazy && !primary ? false : undefined,
    transformer,
    ...described,
  };
  const kind = primary ? 'PrimaryColumn' : roleDecorator(site, property, options);
  return { type, mark: options.select === false ? '?' : '!', decorators: [typeOrm(site, kind, options)] };
}

function roleDecorator(
  site: Site,
  { field, column, origin, name }: ColumnProperty,
  options: Options,
): string {
  if (!field?.role) return 'Column';
  if (field.role === 'deletedAt') return 'DeleteDateColumn';
  if (field.role === 'version') {
    const counts = baseType(column.type)?.name === 'integer';
    const advances = counts || typeFamily(column.type) !== 'integer';
    const subject = `${site.owner.mapped.name}.${name}`;
    const message = advances
      ? `TypeORM advances ${subject} but does not check it in save(), so a stale save wins; update with the version in the WHERE clause.`
      : `TypeORM neither advances nor checks ${subject}, as its version columns are always of type integer.`;
    addNote(site.plan, { code: 'version-does-not-lock', element: origin, message });
    if (counts) return 'VersionColumn';
    if (!advances) return 'Column';
  }
  // These two bring the default themselves.
  const stated = typeOrmDefault(site.plan.compilation.schema, column);
  if (column.default && stated && stated.sql === undefined) {
    const message = `TypeORM sets a timestamp only through the column's default, and ${site.owner.mapped.name}.${name} has none, so your code must set it.`;
    addNote(site.plan, { code: 'timestamp-not-set', element: origin, message });
    return 'Column';
  }
  if (stated?.sql === 'now()') options.default = undefined;
  return field.role === 'createdAt' ? 'CreateDateColumn' : 'UpdateDateColumn';
}

function columnType(site: Site, column: Column, use: EnumUse | undefined): Options & { type: string } {
  const { table } = site.owner.mapped;
  const { type } = column;
  const leaveOut = (why: string): void => leaveUnmanaged(site.plan, table, column.origin, why);
  if (type.kind === 'enum' && use) {
    if (type.schema !== table.schema)
      leaveOut(`looks for the enum ${type.name} only in the table's own schema`);
    const isDefaultName = type.name === `${table.name}_${column.name.toLowerCase()}_enum`;
    return {
      type: 'enum',
      enum: code(enumName(site, use, 'value')),
      enumName: isDefaultName ? undefined : type.name,
      array: type.array ? true : undefined,
    };
  }
  const options = typeOptions(type);
  if (!options) leaveOut(`has no type ${typeSql(type)}`);
  return options
    ? { ...options, hstoreType: options.type === 'hstore' && !options.array ? 'object' : undefined }
    : { type: 'text' };
}

/** The sequence behind the column's default, unless that is an identity. */
function sequenceOf(
  { compilation }: Plan,
  table: Table,
  { generation, name, origin, inherited }: Column,
): QualifiedName | undefined {
  if (generation?.kind === 'sequence') return generation.sequence;
  if (generation?.kind !== 'serial') return undefined;
  // An inherited serial draws from the sequence of the table that declares it.
  const declares = ({ columns }: Table): boolean =>
    columns.some((each) => each.origin === origin && !each.inherited);
  const owner = (inherited && compilation.schema.tables.find(declares)) || table;
  return { schema: owner.schema, name: objectName(owner.name, [name], 'seq') };
}

/** How TypeORM reads the column back: it knows a serial only by its sequence's name. */
export function strategyOf(plan: Plan, table: Table, column: Column): Strategy | undefined {
  if (column.generation?.kind === 'identity') return 'identity';
  const sequence = sequenceOf(plan, table, column);
  const sql = sequence
    ? `nextval('${quoteQualified(sequence)}'::regclass)`
    : typeOrmDefault(plan.compilation.schema, column)?.sql;
  const own = `${table.schema === DEFAULT_SCHEMA ? '' : `${table.schema}.`}${table.name}_${column.name}_seq`;
  if (sql?.replaceAll('"', '') === `nextval('${own}'::regclass)`) return 'increment';
  const isUuid = baseType(column.type)?.name === 'uuid' && !column.type.array;
  return isUuid && /^(gen_random_uuid|uuid_generate_v\d)\(\)$/.test(sql ?? '') ? 'uuid' : undefined;
}

function filling(site: Site, { column, field }: ColumnProperty, use: EnumUse | undefined): Options {
  const { plan, owner } = site;
  const { table, role } = owner.mapped;
  const { generation } = column;
  if (generation?.kind === 'computed') return { generatedType: 'STORED', asExpression: generation.sql };
  const sequence = sequenceOf(plan, table, column);
  if (sequence) return { default: rawDefault(nextvalSql(sequence)) };

  const settled = typeOrmDefault(plan.compilation.schema, column);
  const stated = settled && isTypeOrm03(plan) ? forTypeOrm03(column.type, settled) : settled;
  if (!stated) {
    if (role !== 'template')
      leaveUnmanaged(
        plan,
        table,
        column.origin,
        `cannot compare the default of ${column.name}, unless a function computes it`,
      );
    return { default: rawDefault(columnDefaultSql(column) ?? '') };
  }
  if (!stated.respelled) return { default: enumDefault(site, use, column) ?? stated.value };
  plan.respelled.set(column, { table, sql: stated.sql, editable: field !== undefined });
  return { default: stated.value };
}

export function writeFormula(site: Site, { property, optional }: Member<FormulaProperty>): MemberSource {
  const type = orNull(
    valueType(site, property.type, undefined, typeOrmValueType),
    property.nullable || optional,
  );
  const base = baseType(property.type);
  const options = {
    type: (base && typeOptions(base)?.type) ?? 'text',
    query: formulaFunction(site, property, 'alias'),
    transformer: bigintTransformer(site, bigintAs(site.plan, property.type)),
  };
  return {
    type,
    decorators: site.owner.mapped.role === 'view' ? [] : [typeOrm(site, 'VirtualColumn', options)],
  };
}
