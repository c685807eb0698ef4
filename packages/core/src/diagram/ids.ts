import * as z from 'zod';

/** The stable identity of an element. Unique in the whole diagram; references go by it, never by name. */
export const idSchema = z.string().regex(/^[A-Za-z0-9_-]{1,64}$/, 'An id is 1 to 64 letters, digits, - or _');
export type Id = string;

/**
 * The way from an entity to one or more of its columns: member ids joined by `/`.
 *
 * - `field`: the field's column
 * - `embedded/field`: one column of an embedded value; `embedded` alone is all of them
 * - `relation/targetField`: one join column; `relation` alone is all of them
 * - {@link DISCRIMINATOR_PATH}: the discriminator of a single-table hierarchy
 */
export const columnPathSchema = z.string().min(1);
export type ColumnPath = string;

export const DISCRIMINATOR_PATH: ColumnPath = '$discriminator';

const ID_ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567';
const ID_LENGTH = 10;

/** Asking for random bytes costs the same for many as for few, and lint makes an id for each fix that adds something. */
const randomBytes = new Uint8Array(100 * ID_LENGTH);
let used = randomBytes.length;

/** A random id with 50 bits, so that people who edit apart do not collide. */
export function newId(): Id {
  if (used === randomBytes.length) {
    crypto.getRandomValues(randomBytes);
    used = 0;
  }
  let id = '';
  while (id.length < ID_LENGTH) id += ID_ALPHABET.charAt((randomBytes[used++] ?? 0) % ID_ALPHABET.length);
  return id;
}

/** Whether `path` is `prefix` or lies under it. */
export function pathStartsWith(path: ColumnPath, prefix: ColumnPath): boolean {
  return path.startsWith(prefix) && (path.length === prefix.length || path[prefix.length] === '/');
}
