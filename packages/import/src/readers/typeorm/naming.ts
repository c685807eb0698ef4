import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';

// The names that TypeORM gives what the code leaves unnamed. Its ideas of letter case are its own, and differ from ours.

export interface NamingStrategy {
  column: (property: string, stated: string | undefined, prefixes: readonly string[]) => string;
  joinColumn: (relation: string, referencedProperty: string) => string;
  joinTableColumn: (table: string, referencedColumn: string) => string;
}

export function snake(name: string): string {
  return name.replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
}

function camel(name: string): string {
  return name.replace(/^[A-Z]|[\s_-]\w/g, (found) =>
    found.length === 1 ? found.toLowerCase() : found.charAt(1).toUpperCase(),
  );
}

function title(name: string): string {
  return name.replace(
    /(\w)(\S*)/g,
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
  );
}

export const DEFAULT_NAMING: NamingStrategy = {
  column: (property, stated = property, prefixes) =>
    prefixes.length > 0 ? camel(prefixes.join('_')) + title(stated) : stated,
  joinColumn: (relation, referenced) => camel(`${relation}_${referenced}`),
  joinTableColumn: (table, referenced) => camel(`${table}_${referenced}`),
};

/** `SnakeNamingStrategy` of the package typeorm-naming-strategies. */
export const SNAKE_NAMING: NamingStrategy = {
  column: (property, stated, prefixes) => snake([...prefixes, ''].join('_')) + (stated ?? snake(property)),
  joinColumn: (relation, referenced) => snake(`${relation}_${referenced}`),
  joinTableColumn: (table, referenced) => snake(`${table}_${referenced}`),
};

/** TypeORM takes what stands before a dot in a table's name for its schema. */
export function splitTableName(name: string): { schema?: string; table: string } {
  const [first = '', second] = name.split('.');
  return second === undefined ? { table: first } : { schema: first, table: second };
}

/** A join table's name that is too long has each word shortened: `purchase_order_…` becomes `pur_ord_…`. */
export function joinTableName(name: string): string {
  if (name.length <= 63) return name;
  const shorten = (word: string): string => {
    const terms = word.split(/(?<=[a-z\xE0-\xFF])(?=[A-Z\xC0-\xDF])| /);
    return terms.map((term) => term.slice(0, terms.length > 1 ? 2 : 3)).join('');
  };
  return name.split('_').map(shorten).join('_');
}

/** @example hashedName('PK', 'user', ['id']) // PK_cace4a159ff9f2512dd42373760 */
export function hashedName(
  prefix: 'PK' | 'UQ' | 'FK' | 'REL' | 'IDX' | 'CHK' | 'XCL',
  table: string,
  columns: readonly string[],
  condition?: string,
): string {
  const key = [table, ...columns.toSorted(), ...(condition ? [condition] : [])].join('_');
  return `${prefix}_${bytesToHex(sha1(utf8ToBytes(key))).slice(0, 29 - prefix.length)}`;
}
