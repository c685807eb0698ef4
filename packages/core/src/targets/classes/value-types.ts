import type { BuiltinType, FieldType } from '../../diagram';
import type { EnumUse } from '../../mapping/mapping';
import { baseType, findType, type Column, type ColumnType, type TypeFamily } from '../../postgres';
import { code, type Code } from '../../print/typescript/values';
import { PG_INTERVAL, useCompanion } from './companions';
import { enumMemberNames } from './enum-source';
import { importPath, type Site } from './plan';
import { bigintAs } from './stated-types';

const BY_FAMILY: Partial<Record<TypeFamily, string>> = {
  integer: 'number',
  float: 'number',
  boolean: 'boolean',
  timestamp: 'Date',
  json: 'unknown',
  binary: 'Buffer',
};
const BY_NAME: Partial<Record<string, string>> = {
  bigint: 'string',
  oid: 'number',
  point: '{ x: number; y: number }',
  circle: '{ x: number; y: number; radius: number }',
};

/** The array types that the driver parses; the others come back as one string. */
const PARSED_ARRAYS = new Set([
  ...'boolean bytea smallint integer oid bigint point real numeric char bpchar varchar text cidr macaddr inet'.split(
    ' ',
  ),
  ...'timestamp date timestamptz interval json jsonb uuid money time timetz numrange'.split(' '),
  'double precision',
]);
const IN_ARRAYS: Partial<Record<string, string>> = { numeric: 'number', date: 'Date' };

function isParsedArray({ name, array }: BuiltinType): boolean {
  return array !== undefined && PARSED_ARRAYS.has(name);
}

/** The TypeScript type of a value as the `pg` driver returns it. Most types come back as text. */
export function driverType(type: BuiltinType): string {
  const { name, array } = type;
  const one = BY_NAME[name] ?? BY_FAMILY[findType(name)?.family ?? 'other'] ?? 'string';
  if (!array) return one;
  return isParsedArray(type) ? (IN_ARRAYS[name] ?? one) + '[]'.repeat(array) : 'string';
}

/** It loads as the driver's object, and a new value is given as text. */
export function intervalType({ plan, typeImports }: Site): string {
  return `${useCompanion(plan, PG_INTERVAL, typeImports, 'type')} | string`;
}

export function enumName(site: Site, use: Pick<EnumUse, 'enum'>, as: 'type' | 'value'): string {
  const named = site.plan.enums.get(use.enum);
  if (!named) return 'string';
  return as === 'type'
    ? site.typeImports.type(named.name, importPath(site.plan, named))
    : site.imports.value(named.name, importPath(site.plan, named));
}

/** The enum member that is a column's default, where the member's value is what the column stores. */
export function enumDefault(
  site: Site,
  use: EnumUse | undefined,
  { type, default: stated }: Column,
): Code | undefined {
  if (!use || type.array || stated?.kind !== 'literal' || stated.value.includes("'")) return undefined;
  const byPosition = use.storage === 'ordinal';
  if (byPosition !== isNumericEnum(site.plan.compilation.mapping.enumUses, use.enum)) return undefined;
  const member = enumMemberNames(use.enum)[
    byPosition ? Number(stated.value) : use.enum.values.findIndex(({ label }) => label === stated.value)
  ];
  return member === undefined ? undefined : code(`${enumName(site, use, 'value')}.${member}`);
}

/** `ofBuiltin` gives the whole type, array brackets included, since drivers parse the arrays of only some types. */
export function valueType(
  site: Site,
  type: ColumnType | FieldType,
  use: EnumUse | undefined,
  ofBuiltin: (type: BuiltinType, site: Site) => string,
): string {
  const brackets = '[]'.repeat(type.array ?? 0);
  const found =
    use?.enum ??
    (type.kind === 'enum' && 'enum' in type
      ? site.plan.diagram.enums.find(({ id }) => id === type.enum)
      : undefined);
  if (found)
    return (
      (use?.storage === 'ordinal' && !isNumericEnum(site.plan.compilation.mapping.enumUses, found)
        ? 'number'
        : enumName(site, { enum: found }, 'type')) + brackets
    );
  const base = baseType(type);
  return bigintAs(site.plan, type) ?? (base ? ofBuiltin(base, site) : 'string');
}

const numericEnums = new WeakMap<ReadonlyMap<unknown, EnumUse>, Set<EnumUse['enum']>>();

/** An enum that is only ever stored by position is written with numbers for values. */
export function isNumericEnum(uses: ReadonlyMap<unknown, EnumUse>, candidate: EnumUse['enum']): boolean {
  let numeric = numericEnums.get(uses);
  if (!numeric) {
    const all = [...uses.values()];
    numeric = new Set(all.filter(({ storage }) => storage === 'ordinal').map((use) => use.enum));
    for (const use of all) if (use.storage !== 'ordinal') numeric.delete(use.enum);
    numericEnums.set(uses, numeric);
  }
  return numeric.has(candidate);
}

export function orNull(type: string, nullable: boolean): string {
  return nullable && type !== 'unknown' ? `${type} | null` : type;
}
