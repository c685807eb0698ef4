import { shownName, tableStatements, type Id, type Table, type View } from '@entiform/core';
import { omitPart, type Part } from './repair';

const NOUNS: Record<Part['of'], string> = {
  checks: 'check',
  exclusions: 'exclusion constraint',
  uniques: 'unique constraint',
  indexes: 'index',
  foreignKeys: 'foreign key',
  default: 'default of',
  generation: 'expression of',
  collation: 'collation of',
  compression: 'compression of',
  accessMethod: 'access method of',
  with: 'WITH clause of',
};
const LISTS = ['checks', 'exclusions', 'uniques', 'indexes', 'foreignKeys'] as const;

export function partsOf(relation: Table | View): (Part & { origin: Id })[] {
  const listed = LISTS.flatMap((of) =>
    ((relation as Partial<Table>)[of] ?? []).map(({ origin, name }) => ({ of, name, origin })),
  );
  if (!('uniques' in relation)) return listed;
  const having = (
    { origin, name }: { origin: Id; name: string },
    values: Partial<Record<Part['of'], unknown>>,
  ): (Part & { origin: Id })[] =>
    (Object.keys(values) as Part['of'][]).flatMap((of) => (values[of] ? { of, name, origin } : []));
  return [
    ...relation.columns.flatMap((column) =>
      having(column, {
        default: column.default,
        generation: column.generation?.kind === 'computed',
        collation: column.collation,
        compression: column.physical?.compression,
      }),
    ),
    ...listed,
    ...having(relation, { accessMethod: relation.physical?.accessMethod, with: relation.physical?.with }),
  ];
}

/** The table's `CREATE TABLE` with none of the parts that it can do without, or with that one alone. */
export function createTableWith(table: Table, kept?: Part): string {
  const copy = { ...table, columns: table.columns.map((column) => ({ ...column })) };
  for (const part of partsOf(table))
    if (part.of !== kept?.of || part.name !== kept.name) omitPart(copy, part);
  return tableStatements(copy).create[0]?.sql ?? '';
}

/** @example describePart(orders, { of: 'default', name: 'code' }) // The default of orders.code */
export function describePart(table: Table | View, { of, name }: Part): string {
  if (LISTS.some((list) => list === of)) return `The ${NOUNS[of]} ${name} on ${shownName(table)}`;
  return `The ${NOUNS[of]} ${shownName(table)}${of === 'accessMethod' || of === 'with' ? '' : `.${name}`}`;
}
