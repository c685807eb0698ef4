import {
  applyEdits,
  locate,
  map,
  rawObject,
  tokenize,
  type Diagram,
  type Edit,
  type Id,
} from '@entiform/core';

// A sandbox with stand-ins is no side to compare: it has made things up and left things out. But where both sandboxes
// hold an object, and hold it alike, the new side can take the old side's words for it.

/** An object that is defined by SQL text. Overloaded functions share one key. */
type Slots = Map<string, { origin: Id; value: string }[]>;

const SQL_KEYS = new Set(['sql', 'where', 'default', 'opclass', 'partitionBy', 'bound']);
const HOLDERS = new Set(['computed', 'view', 'partitionOf', 'parts']);

/** `after`, with the spelling of `before` for all that `built`, the same two as read back from sandboxes, have alike. */
export function withBorrowedSpelling(before: Diagram, after: Diagram, built: [Diagram, Diagram]): Diagram {
  const [old, now] = [slotsOf(before), slotsOf(after)];
  const [builtOld, builtNow] = [slotsOf(built[0]), slotsOf(built[1])];
  const valuesOf = (slots: Slots, key: string): string =>
    JSON.stringify(
      slots
        .get(key)
        ?.map(({ value }) => value)
        .sort(),
    );
  const lenders = new Map<Id, Id | undefined>();
  for (const [key, slots] of now) {
    const isAlike =
      valuesOf(old, key) === valuesOf(now, key) ||
      ([old, builtOld, builtNow].every((each) => each.get(key)?.length === slots.length) &&
        valuesOf(builtOld, key) === valuesOf(builtNow, key));
    slots.forEach(({ origin }, at) => {
      // A superclass's field is in several tables, and all must agree.
      const isRefused = lenders.has(origin) && lenders.get(origin) === undefined;
      lenders.set(origin, isAlike && !isRefused ? old.get(key)?.[at]?.origin : undefined);
    });
  }
  const edits = [...lenders].flatMap(([id, lender]): Edit[] => {
    const [own, lent] = [locate(after, id), lender === undefined ? undefined : locate(before, lender)];
    const patch = own && lent && borrowed(own.element, lent.element);
    return patch && JSON.stringify(patch) !== JSON.stringify(own.element)
      ? [{ op: 'update', id, patch }]
      : [];
  });
  return applyEdits(after, edits);
}

function borrowed<Holder extends object>(own: Holder, lent: object): Holder {
  const entries = Object.entries(own).map(([key, value]: [string, unknown]): [string, unknown] => {
    const other: unknown = Reflect.get(lent, key);
    if (SQL_KEYS.has(key)) return [key, value === undefined ? value : (other ?? value)];
    const isHolder =
      (HOLDERS.has(key) || Array.isArray(own)) && value instanceof Object && other instanceof Object;
    return [key, isHolder ? borrowed(value, other) : value];
  });
  return (Array.isArray(own) ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as Holder;
}

function slotsOf(diagram: Diagram): Slots {
  const { tables, views, rawStatements } = map(diagram).schema;
  const slots: Slots = new Map();
  const add = (key: string, origin: Id, value: unknown): void => {
    if (value === undefined) return;
    const text = JSON.stringify(value, (name, inner: unknown) =>
      name === 'origin'
        ? undefined
        : SQL_KEYS.has(name) && typeof inner === 'string'
          ? plainWords(inner)
          : inner,
    );
    slots.set(key, [...(slots.get(key) ?? []), { origin, value: text }]);
  };
  for (const relation of [...tables, ...views]) {
    const { origin, schema, name, indexes } = relation;
    const key = (...parts: string[]): string => JSON.stringify([schema, name, ...parts]);
    for (const index of indexes) add(key('index', index.name), index.origin, index);
    if (!('role' in relation)) {
      add(key(), origin, { sql: relation.sql });
      continue;
    }
    const { partitionBy, partitionOf, columns, checks, exclusions } = relation;
    add(key(), origin, (partitionBy ?? partitionOf) && [partitionBy, partitionOf]);
    for (const each of columns) add(key('column', each.name), each.origin, each.default ?? each.generation);
    for (const each of [...checks, ...exclusions]) add(key('constraint', each.name), each.origin, each);
  }
  for (const { id, sql } of rawStatements) {
    const { kind, name, target = '', routine } = rawObject(sql) ?? {};
    const key = name ? [kind, plainWords(target.replace(/\(.*/s, ''))] : plainWords(sql);
    // What follows a routine's signature may come in any order.
    const value = routine ? [plainWords(routine.head), plainWords(routine.replace).sort()] : { sql };
    add(JSON.stringify(key), id, value);
  }
  return slots;
}

/** The same whatever the case, space and kind of quotes, and whether or not the default schema is named. */
function plainWords(sql: string): string[] {
  const words = tokenize(sql).map(({ kind, value }) =>
    kind === 'string' ? `'${value.replace(/^(\$\w*\$)(.*)\1$/s, '$2')}` : value,
  );
  const isSchema = (at: number): boolean => words[at] === 'public' && words[at + 1] === '.';
  return words.filter((_, at) => !isSchema(at) && !isSchema(at - 1));
}

/** A dump repeats the comment that an extension comes with, and a database is read without it. */
export function withoutExtensionComments(diagram: Diagram): Diagram {
  const isComment = (sql: string): boolean => /^comment\s+on\s+extension\b/i.test(sql);
  return { ...diagram, rawStatements: diagram.rawStatements.filter(({ sql }) => !isComment(sql)) };
}
