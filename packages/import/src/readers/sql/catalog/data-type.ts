import { typeSql, type BuiltinType } from '@entiform/core';
import { references, render, targetOf } from './fragment';
import type { CatalogObject, DataType } from './objects';

export function builtin(name: string): BuiltinType {
  return { kind: 'builtin', name };
}

/** The enum, domain or table that a type is, or is an array of. */
export function typeObject(type: DataType | undefined): CatalogObject | undefined {
  const [reference] = type?.kind === 'named' ? references(type.text) : [];
  return reference && targetOf(reference);
}

/** The built-in type at the bottom of a chain of domains. */
export function baseType(type: DataType): BuiltinType | undefined {
  const seen = new Set<DataType>();
  let array: number | undefined;
  for (let current: DataType | undefined = type; current && !seen.has(current);) {
    if (current !== type) array ??= current.array;
    if (current.kind === 'builtin') return array ? { ...current, array } : current;
    seen.add(current);
    const object = typeObject(current);
    current = object?.kind === 'raw' ? object.valueType : undefined;
  }
  return undefined;
}

export function dataTypeSql(type: DataType): string {
  return type.kind === 'builtin' ? typeSql(type) : render(type.text) + '[]'.repeat(type.array ?? 0);
}

/** Whether two types are the same but for length, precision and the like. */
export function sameType(a: DataType, b: DataType): boolean {
  return Boolean(a.array) === Boolean(b.array) && identity(a) === identity(b);
}

function identity(type: DataType): CatalogObject | string {
  if (type.kind === 'builtin') return type.name === 'char' ? 'bpchar' : type.name;
  return (
    typeObject(type) ??
    render(type.text)
      .replace(/^public\.|\(.*/g, '')
      .replace(/^interval .*/, 'interval')
  );
}
