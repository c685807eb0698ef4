import type * as z from 'zod';
import { isPlain, type Plain } from './plain-data';
import type { Split } from './shape';

/** The map entries for one property: `validation.min` and `validation.max`, or just `type`. */
export function flatten(
  key: string,
  value: unknown,
  split: Split | undefined,
  into: Map<string, unknown>,
): void {
  if (value === undefined) return;
  if (!split || !isPlain(value)) {
    into.set(key, value);
    return;
  }
  const before = into.size;
  for (const [name, inner] of Object.entries(value))
    flatten(`${key}.${name}`, inner, split.keys?.get(name), into);
  if (into.size === before) into.set(key, {});
}

/** Puts one map entry back. The result is the same in whatever order the entries come. */
export function unflatten(key: string, value: unknown, split: Split, into: Plain): void {
  const dot = split.keys ? key.indexOf('.') : -1;
  const name = dot < 0 ? key : key.slice(0, dot);
  if (name === '__proto__') return;
  const inner = split.keys?.get(name);
  if (inner) {
    const holder = (into[name] ??= {}) as Plain;
    if (dot >= 0) unflatten(key.slice(dot + 1), value, inner, holder);
  } else if (dot < 0) into[name] = value;
}

const REPAIR_ROUNDS = 8;

/**
 * The value less whatever makes it invalid, such as an option set on an inverse side that someone else removed.
 * Undefined if something it must have is missing.
 */
export function repaired(schema: z.ZodType<Plain>, value: Plain): Plain | undefined {
  let current: unknown = value;
  for (let round = 0; round < REPAIR_ROUNDS && current !== undefined; round++) {
    const result = schema.safeParse(current);
    if (result.success) return current as Plain;
    for (const issue of result.error.issues) {
      const paths =
        issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
      for (const path of paths) current = without(current, path);
    }
  }
  return undefined;
}

/** Removes what is at `path`; if nothing is, the object that lacks it. Arrays go as a whole. */
function without(value: unknown, [key, ...rest]: PropertyKey[]): unknown {
  if (typeof key !== 'string' || !isPlain(value) || !Object.hasOwn(value, key)) return undefined;
  const { [key]: old, ...others } = value;
  const inner = without(old, rest);
  return inner === undefined ? others : { ...others, [key]: inner };
}
