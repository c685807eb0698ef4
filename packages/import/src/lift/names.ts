import {
  camelCase,
  DEFAULT_SCHEMA,
  pascalCase,
  plural,
  singular,
  type Id,
  type Schema,
  type TableForeignKey,
} from '@entiform/core';

/** Hands out names that differ from each other. */
export class NamePool {
  private readonly taken = new Set<string>();
  private readonly counters = new Map<string, number>();

  /** The first candidate that is free, or else the first with a number after it. */
  take(...candidates: string[]): string {
    const usable = candidates.filter((candidate) => candidate !== '');
    const base = usable[0] ?? 'unnamed';
    let name = usable.find((candidate) => !this.taken.has(candidate)) ?? base;
    for (let count = this.counters.get(base) ?? 2; this.taken.has(name); count++) {
      name = `${base}${count}`;
      this.counters.set(base, count + 1);
    }
    this.taken.add(name);
    return name;
  }
}

/** By origin. Tables choose first, and those in `public` before the others. */
export function classNames({ tables, views, enums }: Schema): Map<Id, string> {
  const pool = new NamePool();
  const names = new Map<Id, string>();
  for (const [objects, suffix] of [
    [tables, ''],
    [enums, 'Enum'],
    [views, 'View'],
  ] as const) {
    const rank = ({ schema }: { schema: string }): number => Number(schema !== DEFAULT_SCHEMA);
    for (const { origin, schema, name } of objects.toSorted((a, b) => rank(a) - rank(b))) {
      const word = pascalCase(singular(name));
      const own = /^\p{L}/u.test(word) ? word : `${suffix || 'Table'}${word}`;
      const qualified = schema === DEFAULT_SCHEMA ? '' : pascalCase(schema) + own;
      names.set(
        origin,
        pool.take(own, qualified, own + suffix, /^\p{L}/u.test(word) ? pascalCase(name) : ''),
      );
    }
  }
  return names;
}

export function propertyName(column: string): string {
  const name = camelCase(column);
  return /^\p{L}/u.test(name) ? name : `column${pascalCase(column)}`;
}

/** `billing_address_id` holds a `billingAddress`. A column that only repeats the key's name holds the target. */
export function relationName({ columns, references }: TableForeignKey, targetClass: string): string {
  const target = camelCase(targetClass);
  const [first = '', ...others] = columns.map((column, at) => {
    const own = propertyName(column);
    const key = pascalCase(references[at] ?? '');
    const role = own.replace(/(?<=.)(?:Id|Uuid|Fk|Key|Code|Ref)(?=\d*$)|^(?:id|fk)(?=\p{Lu})/u, '');
    if (role !== own && columns.length === 1) return camelCase(role);
    if (own === propertyName(references[at] ?? '') || own === 'id') return '';
    return key !== '' && own.endsWith(key)
      ? own.slice(0, -key.length)
      : columns.length === 1
        ? own
        : camelCase(role);
  });
  // Of a composite key, a tenant's column usually repeats the referenced name and the last one tells the role.
  const roles = new Set([first, ...others].filter((role) => role !== ''));
  return roles.size === 1 ? [...roles].join() : target;
}

/** What the target calls the other end. Where it has several from one class, the relation's name tells them apart. */
export function inverseNames(
  relation: string,
  ownerClass: string,
  { toOne, ambiguous }: { toOne: boolean; ambiguous: boolean },
): string[] {
  const owner = toOne ? camelCase(ownerClass) : plural(camelCase(ownerClass));
  const qualified = relation + pascalCase(owner);
  if (relation === 'parent' && ambiguous && !toOne) return ['children', qualified];
  return ambiguous ? [qualified] : [owner, qualified];
}
