import { findType, parseType, quoteIdentifier, quoteLiteral } from '@entiform/core';
import type { Node, TypeName } from 'libpg-query';
import type { Catalog } from '../catalog/catalog';
import type { DataType } from '../catalog/objects';
import { as, constantText, strings, toName, type Name } from '../syntax/ast';
import { lookedUp } from './references';

/** The grammar turns these keywords into other names, so one that arrives here was quoted and is another type. */
const KEYWORD_TYPES =
  /^(?:int|integer|bigint|smallint|boolean|real|float|dec|decimal|char|character)$|[ A-Z]/;
const INTERVAL_FIELDS = { year: 4, month: 2, day: 8, hour: 1024, minute: 2048, second: 4096 };
const ALL_INTERVAL_FIELDS = '32767';

export function readType(catalog: Catalog, typeName: TypeName | undefined): DataType {
  const name = toName(strings(typeName?.names));
  const modifiers = (typeName?.typmods ?? []).map(modifierText);
  const dimensions = Math.min(typeName?.arrayBounds?.length ?? 0, 6);
  // The array type of `text` is called `_text`, and some tools write that.
  const element = { ...name, name: name.name.slice(1) };
  const isArrayName =
    name.name.startsWith('_') &&
    !catalog.findType(name) &&
    (isBuiltin(catalog, element) || catalog.findType(element));
  const type = elementType(catalog, isArrayName ? element : name, modifiers);
  const array = dimensions || (isArrayName ? 1 : 0);
  return array ? { ...type, array } : type;
}

/** `pg_catalog` comes first on every search path; an extension's type is built in only where it is in `public`. */
export function isBuiltin(catalog: Catalog, name: Name): boolean {
  const info = KEYWORD_TYPES.test(name.name) ? undefined : findType(name.name);
  if (!info?.extension) return info !== undefined && (name.schema ?? 'pg_catalog') === 'pg_catalog';
  return (name.schema ?? 'public') === 'public' && !catalog.findType(name);
}

function elementType(catalog: Catalog, name: Name, modifiers: readonly string[]): DataType {
  const suffix = (values: readonly string[]): string => (values.length > 0 ? `(${values.join(',')})` : '');
  if (!isBuiltin(catalog, name)) {
    const written = [name.schema ?? [], name.name].flat().map(quoteIdentifier).join('.');
    return {
      kind: 'named',
      text: [lookedUp(catalog, name, written, (path) => catalog.findType(name, path)), suffix(modifiers)],
    };
  }
  const [mask = ALL_INTERVAL_FIELDS, ...precision] = modifiers;
  if (name.name === 'interval' && mask !== ALL_INTERVAL_FIELDS) {
    const [first, ...rest] = Object.entries(INTERVAL_FIELDS).flatMap(([field, bit]) =>
      Number(mask) & bit ? [field] : [],
    );
    return {
      kind: 'named',
      text: [`interval ${[first, ...rest.slice(-1)].join(' to ')}${suffix(precision)}`],
    };
  }
  // Unquoted, `bit` with no length means one bit.
  if (name.name === 'bit' && modifiers.length === 0) return { kind: 'named', text: ['"bit"'] };
  const type = parseType(name.name + suffix(name.name === 'interval' ? precision : modifiers));
  return type.kind === 'builtin' ? type : { kind: 'named', text: [type.sql] };
}

function modifierText(node: Node): string {
  const word = strings(as(node, 'ColumnRef')?.fields)[0];
  if (word !== undefined) return quoteIdentifier(word);
  const text = constantText(node) ?? '';
  return as(node, 'A_Const')?.sval ? quoteLiteral(text) : text;
}
