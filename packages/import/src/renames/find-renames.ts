import { tokenize, type Id, type QualifiedName, type Schema } from '@entiform/core';

/** Something that SQL can name, and that has another name now. */
export interface Renamed {
  origin: Id;
  /** The table, view, sequence or enum, by its old name. */
  holder: QualifiedName;
  /** The old name of the column or enum value, if it is one of those. */
  part?: string;
  name: string;
  schema?: string;
}

type Named = Renamed & { key: string };

function namesIn({ tables, views, sequences, enums }: Schema): Named[] {
  const uses = new Map<Id, number>();
  return [...tables, ...views, ...sequences, ...enums].flatMap((object) => {
    const { origin, schema, name } = object;
    // A relation in a superclass makes a join table for each subclass.
    uses.set(origin, (uses.get(origin) ?? 0) + 1);
    const [key, holder] = [`${origin} ${uses.get(origin)}`, { schema, name }];
    // A view's columns are called what its query calls them.
    const parts =
      'role' in object
        ? object.columns.map(({ origin, path, name }) => ({ origin, path, name }))
        : 'values' in object
          ? object.values.map(({ origin, label }) => ({ origin, path: origin, name: label }))
          : [];
    return [
      { key, origin, holder, name, schema },
      ...parts.map(({ origin, path, name }) => ({ key: `${key} ${path}`, origin, holder, part: name, name })),
    ];
  });
}

/** What has been renamed or moved to another schema, if the old side's views or raw statements may name any of it. */
export function findRenames(before: Schema, after: Schema): Renamed[] {
  const now = new Map(namesIn(after).map((named) => [named.key, named]));
  const renamed = namesIn(before).flatMap((old) => {
    const { name, schema } = now.get(old.key) ?? old;
    return name === old.name && schema === old.schema ? [] : [{ ...old, name, schema }];
  });
  if (renamed.length === 0) return [];
  const words = [...before.views, ...before.rawStatements]
    .flatMap(({ sql }) => tokenize(sql).map(({ value }) => value.toLowerCase()))
    .join(' ');
  // By its holder too, since `*` names columns without a word.
  const isNamed = ({ holder, part = holder.name }: Renamed): boolean =>
    [holder.name, part].some((name) => words.includes(name.toLowerCase()));
  return renamed.some(isNamed) ? renamed : [];
}
