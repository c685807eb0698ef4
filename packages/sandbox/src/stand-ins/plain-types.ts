import { extensionType, typeReference, type BuiltinType, type CustomType } from '@entiform/core';

export const builtin = (name: string, more?: Partial<BuiltinType>): BuiltinType => ({
  kind: 'builtin',
  name,
  ...more,
});

/** Types of other extensions and platforms, by one that is about as wide. */
const LIKE: Partial<Record<string, string>> = {
  ulid: 'uuid',
  h3index: 'bigint',
  uint4: 'integer',
  uint8: 'bigint',
  ip4: 'inet',
  ip4r: 'cidr',
  raster: 'bytea',
  box2d: 'box',
  agtype: 'jsonb',
};

/** A built-in type of about the width of one that is missing. `keyed` asks for one that a B-tree takes. */
export function plainType(type: CustomType, keyed: boolean): BuiltinType {
  const known = extensionType(type);
  if (type.base) return type.base;
  if (known?.name === 'vector') return builtin('real', { array: 1 });
  if (known?.name === 'halfvec') return builtin('smallint', { array: 1 });
  // Both have GiST indexes, so a spatial index and a nearest-neighbour query still work.
  if (known?.extension === 'postgis' && !keyed)
    return builtin((known.modifiers[0] ?? 'point').startsWith('point') ? 'point' : 'polygon');
  return builtin(LIKE[typeReference(type.sql).name] ?? 'text');
}
