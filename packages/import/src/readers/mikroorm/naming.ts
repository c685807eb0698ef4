import { md5 } from '@noble/hashes/legacy';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';

// The names that MikroORM gives what the code leaves unnamed.

export type Major = '6' | '7';

export interface NamingStrategy {
  table: (className: string) => string;
  column: (property: string) => string;
  joinColumn: (name: string, referenced: string, isComposite: boolean) => string;
}

const underscore = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();

export const UNDERSCORE: NamingStrategy = {
  table: underscore,
  column: underscore,
  joinColumn: (name, referenced) => `${underscore(name)}_${referenced}`,
};

const ENTITY_CASE: NamingStrategy = {
  table: (name) => name,
  column: (name) => name,
  joinColumn: (name, referenced, isComposite) =>
    name.charAt(0).toLowerCase() + name.slice(1) + (isComposite ? `_${referenced}` : ''),
};

export const STRATEGIES = new Map([
  ['UnderscoreNamingStrategy', UNDERSCORE],
  ['EntityCaseNamingStrategy', ENTITY_CASE],
]);

function fnv1a(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < text.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}

/** @example ruleName('7', 'book', ['author_id'], 'foreign') // book_author_id_foreign */
export function ruleName(
  major: Major,
  table: string,
  columns: readonly string[],
  kind: 'foreign' | 'index' | 'unique' | 'check',
): string {
  const name = [table, ...columns.map((column) => column.replaceAll('.', '_')), kind].join('_');
  if (name.length <= 63 || (major === '6' && kind === 'check')) return name;
  const hash = major === '6' ? bytesToHex(md5(utf8ToBytes(name))) : fnv1a(name);
  return `${name.slice(0, 55 - kind.length)}_${hash.slice(0, 5)}_${kind}`;
}

/** Only 7 has a name of its own for a primary key, where the usual one would be too long. */
export function primaryKeyName(major: Major, table: string): string | undefined {
  const name = `${table}_pkey`;
  return major === '7' && name.length > 63
    ? `${name.slice(0, 48)}_${fnv1a(name).slice(0, 5)}_pkey`
    : undefined;
}

/** What stands before a dot is the schema. */
export function splitName(name: string): { schema?: string; name: string } {
  const dot = name.indexOf('.');
  return dot < 0 ? { name } : { schema: name.slice(0, dot), name: name.slice(dot + 1) };
}
