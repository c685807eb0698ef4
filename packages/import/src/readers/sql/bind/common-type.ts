import { builtin, dataTypeSql, sameType } from '../catalog/data-type';
import type { DataType } from '../catalog/objects';
import type { Field } from './scope';

export type Typing = Pick<Field, 'type' | 'exact' | 'collation' | 'untyped'>;

/** Within each list, PostgreSQL converts a type to any later one. */
const WIDENINGS = [
  ['smallint', 'integer', 'bigint', 'numeric', 'real', 'double precision'],
  ['date', 'timestamp', 'timestamptz'],
  ['varchar', 'text'],
];

/** The type with no length or precision, as most expressions give it. */
export function unmodified(type: DataType | undefined): DataType | undefined {
  if (type?.kind !== 'builtin') return type;
  return { ...builtin(type.name === 'char' ? 'bpchar' : type.name), ...(type.array && { array: 1 }) };
}

/** The type of a `UNION`, `CASE` or `COALESCE` over these. */
export function commonType(branches: readonly Typing[]): Typing {
  const typed = branches.filter(({ untyped }) => !untyped);
  const types = typed.flatMap(({ type }) => type ?? []);
  const [first] = types;
  if (!first) return typed.length === 0 ? { type: builtin('text'), exact: true } : {};
  const exact = typed.every((branch) => branch.exact);
  const collation = typed.find((branch) => branch.collation)?.collation;
  if (types.every((type) => sameType(type, first))) {
    const keepsModifiers =
      types.length === branches.length && types.every((type) => dataTypeSql(type) === dataTypeSql(first));
    return { type: keepsModifiers ? first : unmodified(first), exact, collation };
  }
  const names = types.map((type) => (type.kind === 'builtin' && !type.array ? type.name : ''));
  const widest = WIDENINGS.find((list) => names.every((name) => list.includes(name)))?.findLast((name) =>
    names.includes(name),
  );
  // Of `varchar` and `text`, each converts to the other, so the first one met stays.
  const name = widest === 'text' ? names[0] : widest;
  return name ? { type: builtin(name), exact, collation } : { type: unmodified(first) };
}
