import type { Id } from '@entiform/core';

const REFERENCE_KEYS = new Set([
  ...[
    'target',
    'extends',
    'embeddable',
    'enum',
    'sequence',
    'secondaryTable',
    'parent',
    'inherits',
    'entity',
  ],
  ...['group', 'after', 'columns', 'references', 'include', 'order', 'path', 'field'],
]);

/** Under these, `column` is a path. Elsewhere it is a name in the database. */
const COLUMN_PATH_HOLDERS = new Set(['constraints', 'parts', 'orderBy', 'ownedBy']);

/** Whether the text under `key`, in an object found under `holder`, is an id or a column path. */
export function isReference(key: string, holder: string): boolean {
  return key === 'column' ? COLUMN_PATH_HOLDERS.has(holder) : REFERENCE_KEYS.has(key);
}

/** A deep copy of part of a diagram, found under `key`, in which every id and reference has gone through `replace`. */
export function replaceIds<Part>(part: Part, key: string, replace: (id: Id) => Id, holder = ''): Part {
  if (typeof part === 'string') {
    return key === 'id' || isReference(key, holder) ? (part.split('/').map(replace).join('/') as Part) : part;
  }
  if (Array.isArray(part)) return part.map((item: unknown) => replaceIds(item, key, replace, holder)) as Part;
  if (typeof part !== 'object' || part === null) return part;
  const entries: [string, unknown][] = Object.entries(part);
  return Object.fromEntries(
    entries.map(([name, item]) =>
      // A layout's keys are ids.
      key === 'layout'
        ? [replace(name), replaceIds(item, '', replace)]
        : [name, replaceIds(item, name, replace, key)],
    ),
  ) as Part;
}

const mentioned = new WeakMap<object, ReadonlySet<Id>>();

/** Every id that an element of a list has or refers to, at any depth. The answer is kept for as long as the element. */
export function idsIn(element: object, list: string): ReadonlySet<Id> {
  const known = mentioned.get(element);
  if (known) return known;
  const ids = new Set<Id>();
  const visit = (part: unknown, key: string, holder: string): void => {
    if (typeof part === 'string') {
      if (key === 'id' || isReference(key, holder)) for (const id of part.split('/')) ids.add(id);
    } else if (Array.isArray(part)) for (const item of part) visit(item, key, holder);
    else if (typeof part === 'object')
      for (const name in part) visit((part as Record<string, unknown>)[name], name, key);
  };
  visit(element, list, '');
  mentioned.set(element, ids);
  return ids;
}
