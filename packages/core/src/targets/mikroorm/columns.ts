import type { BigintAs } from '../../diagram';
import type { ColumnProperty, EmbeddedProperty, EnumUse, FormulaProperty } from '../../mapping/mapping';
import {
  baseType,
  DEFAULT_SCHEMA,
  isNumeric,
  quoteLiteral,
  quoteQualified,
  typeFamily,
  typeSql,
  type Column,
  type Table,
} from '../../postgres';
import { columnDefaultSql, defaultSql } from '../../print/ddl/column-sql';
import { code, decorator, type Decorator, type Options, type Value } from '../../print/typescript/values';
import { useCompanion } from '../classes/companions';
import { formulaFunction } from '../classes/formula-source';
import { addNote, isPrimary, type Member, type MemberSource, type Named, type Site } from '../classes/plan';
import { printedConstant } from '../classes/printed-values';
import { withDomain } from '../classes/raw-objects';
import { bigintAs, jsonType } from '../classes/stated-types';
import { enumDefault, enumName, orNull, valueType } from '../classes/value-types';
import { mikroValueType, needsTextForm, typeOptions, type TypeOptions } from './column-types';
import { TEXT_FORM } from './companions';
import { comparableSql } from './comparable-sql';
import { leaveAlone } from './left-alone';
import { takeListedValues } from './listed-values';
import { isMikroOrm6 } from './target';

export const CORE = '@mikro-orm/core';

export function mikro(
  site: Pick<Site, 'plan' | 'imports'>,
  name: string,
  ...args: (Value | undefined)[]
): Decorator {
  return decorator(
    site.imports.value(name, isMikroOrm6(site.plan) ? CORE : '@mikro-orm/decorators/legacy'),
    ...args,
  );
}

/** What MikroORM's default naming strategy makes of a property's name. */
export function underscored(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();
}

function columnsIn({ members, property }: Member): Column[] {
  return property.kind === 'column' ? [property.column] : members.flatMap(columnsIn);
}

/** The prefix that MikroORM is to add: none where an override gave a column a name without it. */
function prefixOf(outer: string, member: Member<EmbeddedProperty>): string {
  const { prefix } = member.property;
  return columnsIn(member).every(({ name }) => name.startsWith(outer + prefix) && name !== outer + prefix)
    ? prefix
    : '';
}

function prefixWithin({ within }: Site): string {
  return within.reduce((outer, member) => outer + prefixOf(outer, member), '');
}

export function writeEmbedded(
  site: Site,
  member: Member<EmbeddedProperty>,
  embeddable: Named | undefined,
): MemberSource {
  const prefix = prefixOf(prefixWithin(site), member);
  const nullable = member.property.nullable || member.optional;
  const type = embeddable?.name ?? 'never';
  const options = {
    prefix: prefix === `${underscored(member.name)}_` ? undefined : prefix || false,
    nullable: nullable || undefined,
  };
  return {
    type: orNull(type, nullable),
    decorators: [mikro(site, 'Embedded', code(`() => ${type}`), options)],
  };
}

export function writeColumn(
  site: Site,
  { property, name, optional, shadowed }: Member<ColumnProperty>,
): MemberSource {
  const { column, field } = property;
  const { table, role, discriminator } = site.owner.mapped;
  const use = site.plan.compilation.mapping.enumUses.get(column);
  const stored = column.name.slice(prefixWithin(site).length);
  const fieldName =
    column.name === underscored(prefixWithin(site) + name) && stored === underscored(name)
      ? undefined
      : stored;
  const isBigVersion = field?.role === 'version' && baseType(column.type)?.name === 'bigint';
  // It counts a version up in JavaScript.
  const big = isBigVersion ? 'number' : bigintAs(site.plan, column.type, column);
  const plain = big ?? jsonType(site, field) ?? valueType(site, column.type, use, mikroValueType);
  const nullable = (property.nullable || optional) && column.nullable;
  const typed = columnType(site, column, use);
  if (isMikroOrm6(site.plan) && !shadowed) addItems(site, column, use, typed);
  const kind = typed.options.items ? 'Enum' : 'Property';
  typed.options.type = bigintType(site, big) ?? typed.options.type;
  if (shadowed === true || role === 'view') {
    const options = {
      fieldName,
      ...typed.options,
      nullable: column.nullable || undefined,
      persist: shadowed && false,
    };
    return {
      type: orNull(plain, nullable),
      mark: shadowed ? '?' : '!',
      decorators: [mikro(site, kind, options)],
    };
  }

  const primary = isPrimary(table, column);
  const read = withDomain(site.plan.compilation.schema, column);
  const filled = filling(site, column, use);
  // A joined subclass's key is expected to repeat the root's default.
  const ignoresDefault =
    filled.misread || (primary && site.owner.mapped.strategy === 'joined' && column.default !== undefined);
  const ignored = [...(typed.misread ? ['type'] : []), ...(ignoresDefault ? ['default'] : [])];
  const isInOptional =
    site.within.some((each) => each.property.nullable || each.optional) ||
    site.owner.mapped.parent?.strategy === 'singleTable';
  // A timestamp that has no default in the database gets its first value from the class.
  const isSetByClass =
    (field?.role === 'createdAt' || field?.role === 'updatedAt') &&
    column.default?.kind === 'expression' &&
    /^null$/i.test(column.default.sql);
  const now = code(plain === 'Date' ? '() => new Date()' : '() => new Date().toISOString().slice(0, 10)');
  const options: Options = {
    fieldName,
    ...typed.options,
    collation: isMikroOrm6(site.plan) ? undefined : read.collation,
    primary: (primary && kind === 'Enum') || undefined,
    nullable: (read.nullable && (property.nullable || optional || !isInOptional)) || undefined,
    ...filled.options,
    returning: primary ? rereadsKey(table, [column]) : undefined,
    // Where a composite key is not whole before the insert, 6 puts the generated part in the place of the first.
    onCreate:
      isMikroOrm6(site.plan) &&
      primary &&
      (column.default ?? column.generation) &&
      table.primaryKey?.columns.length !== 1
        ? code(`() => ${site.imports.value('raw', CORE)}('default')`)
        : isSetByClass
          ? now
          : undefined,
    version: field?.role === 'version' || undefined,
    onUpdate: field?.role === 'updatedAt' ? now : undefined,
    lazy: (field?.lazy === true && !primary) || undefined,
    index: column === discriminator?.column ? false : undefined,
    comment: column.comment,
    ignoreSchemaChanges: ignored.length > 0 ? ignored : undefined,
  };
  if (
    (field?.insertable === false || field?.updatable === false) &&
    !column.generation &&
    role !== 'template'
  ) {
    const message = `MikroORM cannot leave a column out of inserts or updates, so it writes ${site.owner.mapped.name}.${name} whenever that is set.`;
    addNote(site.plan, { code: 'column-is-writable', element: property.origin, message });
  }
  const isFilled =
    column.default !== undefined || column.generation !== undefined || column === discriminator?.column;
  const mayBeLeftOut =
    isFilled && !nullable && !options.lazy && !(primary && name === 'id') && plain !== 'unknown';
  return {
    type: mayBeLeftOut ? `${site.typeImports.type('Opt', CORE)}<${plain}>` : orNull(plain, nullable),
    mark: options.lazy ? '?' : '!',
    decorators: [mikro(site, primary && kind !== 'Enum' ? 'PrimaryKey' : kind, options)],
  };
}

function bigintType({ imports }: Site, form: BigintAs | undefined): Value | undefined {
  return form && form !== 'bigint' ? code(`new ${imports.value('BigIntType', CORE)}('${form}')`) : undefined;
}

/** Where the database fills in part of a composite key, it forgets the first part unless the insert returns that too. */
export function rereadsKey(table: Table, columns: readonly Column[]): true | undefined {
  const [first, ...rest] = table.primaryKey?.columns ?? [];
  const isFilled = (column: Column): boolean => (column.default ?? column.generation) !== undefined;
  const hasFilledPart = table.columns.some((each) => rest.includes(each.name) && isFilled(each));
  return (hasFilledPart && columns[0]?.name === first) || undefined;
}

/** Makes an enum of what MikroORM 6 takes for one. That includes a discriminator, even one with no such check. */
function addItems(site: Site, column: Column, use: EnumUse | undefined, typed: TypeOptions): void {
  const { table, discriminator } = site.owner.mapped;
  const values = takeListedValues(site.plan, table, column);
  const isWholeEnum =
    use && JSON.stringify(values) === JSON.stringify(use.enum.values.map(({ label }) => label));
  if (!values && column !== discriminator?.column) return;
  typed.options = {
    type: typed.options.type,
    columnType: typeSql(column.type),
    items: isWholeEnum ? code(`() => ${enumName(site, use, 'value')}`) : (values ?? []),
  };
  typed.misread ||= !values;
}

function columnType(site: Site, { type }: Column, use: EnumUse | undefined): TypeOptions {
  if (type.kind !== 'enum' || !use) {
    const typed = typeOptions(type);
    const base = baseType(type);
    if (base && needsTextForm(base))
      typed.options.type = code(useCompanion(site.plan, TEXT_FORM, site.imports, 'value'));
    return typed;
  }
  const isLocal = type.schema === DEFAULT_SCHEMA && site.owner.mapped.table.schema === DEFAULT_SCHEMA;
  const nativeEnumName = isLocal ? type.name : `${type.schema}.${type.name}`;
  return {
    options: {
      type: type.array && isMikroOrm6(site.plan) ? 'array' : undefined,
      items: code(`() => ${enumName(site, use, 'value')}`),
      nativeEnumName,
      array: type.array ? true : undefined,
    },
    misread: !isLocal && quoteQualified(type).includes('"'),
  };
}

/** The options that say how the database fills the column, and whether the default's text would read back otherwise. */
export function filling(
  site: Site,
  column: Column,
  use: EnumUse | undefined,
): { options: Options; misread: boolean } {
  const { table } = site.owner.mapped;
  const { generation, default: stated, type } = column;
  const isSoleKey = table.primaryKey?.columns.length === 1 && isPrimary(table, column);
  const isInteger = typeFamily(type) === 'integer';
  // It takes a lone integer key for a serial unless told otherwise.
  const counts = (autoincrement: boolean): Options => ({
    autoincrement: autoincrement === (isSoleKey && isInteger) ? undefined : autoincrement,
  });
  const exact = (options: Options): { options: Options; misread: boolean } => ({ options, misread: false });
  switch (generation?.kind) {
    case 'identity': {
      // 6 reads back none of these.
      const { start, increment = '1', min, max } = (!isMikroOrm6(site.plan) && generation.options) || {};
      const first = increment.startsWith('-') ? '-1' : '1';
      const begins = start ?? (increment.startsWith('-') ? max : min) ?? first;
      const stating = [
        begins !== first && `start with ${begins}`,
        increment !== '1' && `increment by ${increment}`,
      ]
        .filter(Boolean)
        .join(' ');
      return exact({
        generated: `${generation.always ? '' : 'by default as '}identity${stating && ` (${stating})`}`,
        ...counts(true),
      });
    }
    case 'serial':
    case 'sequence':
      return isInteger
        ? exact(counts(true))
        : { options: { defaultRaw: columnDefaultSql(column) }, misread: true };
    case 'computed':
      return exact({ generated: generatedOption(site, column, generation.sql), ...counts(false) });
    case undefined:
      break;
  }
  if (!stated) return exact(counts(false));
  const sql = defaultSql(stated, type);
  if (stated.kind === 'expression') {
    const isPlain = /^([a-z_][a-z\d_]*\(\)|current_(timestamp|date|time)|local(timestamp|time))$/i.test(sql);
    return {
      options: { ...counts(sql.includes('nextval') && isInteger), defaultRaw: sql },
      misread: !isPlain,
    };
  }
  const printed = typeFamily(type) === 'json' ? stated.value : printedConstant(type, stated.value);
  // 6 would quote it, and PostgreSQL does not.
  if (isMikroOrm6(site.plan) && typeFamily(type) === 'decimal' && /^(\d|-\d+$)/.test(sql))
    return {
      options: { ...counts(false), defaultRaw: sql },
      misread: type.kind === 'custom' || printed !== sql || !/^(-?\d{1,9}|\d+\.\d+)$/.test(sql),
    };
  const value =
    printed === undefined ? undefined : (enumDefault(site, use, column) ?? plainDefault(column, printed));
  const raw = printed === undefined || isNumeric(type) ? sql : quoteLiteral(printed);
  const misread =
    printed === undefined ||
    type.kind === 'custom' ||
    (isNumeric(type) && printed !== stated.value) ||
    /[\n\r\u2028\u2029]|nextval/.test(printed) ||
    (isNumeric(type) && value === undefined && !/^\d{1,9}$/.test(printed));
  return {
    options: { ...counts(false), ...(value === undefined ? { defaultRaw: raw } : { default: value }) },
    misread,
  };
}

/** A constant that the `default` option can hold without changing it. */
function plainDefault({ type }: Column, printed: string): Value | undefined {
  const family = typeFamily(type);
  if (family === 'boolean') return printed === 'true';
  if (printed === 'NaN' || printed.endsWith('Infinity')) return family === 'text' ? printed : undefined;
  if (family === 'decimal') return printed;
  // It would quote this one, and PostgreSQL does not.
  if (baseType(type)?.name === 'bigint') return undefined;
  if (isNumeric(type))
    return String(Number(printed)) === printed && (!printed.startsWith('-') || family === 'integer')
      ? Number(printed)
      : undefined;
  return (family === 'text' || family === 'uuid') && !printed.includes("'") ? printed : undefined;
}

function generatedOption({ plan, owner }: Site, column: Column, expression: string): string {
  const { table, role } = owner.mapped;
  const { sql, certain } = comparableSql(plan, expression, table);
  if (!certain && role !== 'template')
    leaveAlone(
      plan,
      table,
      column,
      'byName',
      `cannot compare the expression of ${table.name}.${column.name}`,
    );
  return `(${sql}) stored`;
}

export function writeFormula(site: Site, { property, optional }: Member<FormulaProperty>): MemberSource {
  const type = orNull(
    valueType(site, property.type, undefined, mikroValueType),
    property.nullable || optional,
  );
  const base = baseType(property.type);
  const options = {
    type:
      bigintType(site, bigintAs(site.plan, property.type)) ??
      (base && typeOptions(base).options.type) ??
      'string',
  };
  return {
    type,
    mark: '?',
    decorators: [mikro(site, 'Formula', formulaFunction(site, property, 'table'), options)],
  };
}
