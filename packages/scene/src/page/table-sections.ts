import {
  columnDefaultSql,
  createIndexSql,
  foreignKeySql,
  generatedSql,
  placeConstraints,
  quoteQualified,
  relationsRead,
  shownName,
  typeSql,
  type Column,
  type EnumType,
  type QualifiedName,
  type Schema,
  type Table,
  type View,
} from '@entiform/core';
import { tag } from '../picture/markup';
import { grid, list, plain, type Sections } from './html';

/** What surrounds a table, view or enum: under each heading, a neighbour and the columns that join them. */
type Neighbours = Map<string, [neighbour: QualifiedName, how: string][]>;

const NAME = '(?:"[^"]*"|[^\\s"])+';
const LEFT = ['Refers to', 'Partition of', 'Inherits from', 'Reads'];

/** By the quoted name. */
export function neighboursIn({ tables, views }: Schema): Map<string, Neighbours> {
  const all = new Map<string, Neighbours>();
  const join = (from: QualifiedName, to: QualifiedName, [there, back]: [string, string], how = ''): void => {
    for (const [own, other, heading] of [
      [from, to, there],
      [to, from, back],
    ] as const) {
      const known: Neighbours = all.get(quoteQualified(own)) ?? new Map<string, never>();
      all.set(quoteQualified(own), known);
      if (!known.get(heading)?.push([other, how])) known.set(heading, [[other, how]]);
    }
  };
  for (const table of tables) {
    for (const { target, columns, references } of table.foreignKeys)
      join(
        table,
        target,
        ['Refers to', 'Referred to by'],
        `${columns.join(', ')} → ${references.join(', ')}`,
      );
    if (table.partitionOf)
      join(table, table.partitionOf.parent, ['Partition of', 'Partitions'], table.partitionOf.bound);
    for (const parent of table.inherits ?? []) join(table, parent, ['Inherits from', 'Inherited by']);
    for (const { type, name, inherited } of table.columns)
      if (type.kind === 'enum' && !inherited) join(table, type, ['', 'Used by'], name);
  }
  const known = new Set([...tables, ...views].map(quoteQualified));
  for (const view of views)
    for (const [name, read] of new Map(relationsRead(view.sql).map((each) => [quoteQualified(each), each])))
      if (known.has(name)) join(view, read, ['Reads', 'Read by']);
  return all;
}

/** The object in the middle, what it refers to on the left, and what refers to it on the right. */
export function objectSection(
  object: Table | View | EnumType,
  neighbours: Neighbours | undefined,
  areas: readonly string[],
  sections: Sections,
): string {
  const side = (isLeft: boolean): string =>
    tag(
      'div',
      { class: 'side' },
      ...[...(neighbours ?? [])].flatMap(([heading, entries]) => {
        if (!heading || LEFT.includes(heading) !== isLeft) return [];
        const cards = entries
          .toSorted(([a], [b]) => (shownName(a) < shownName(b) ? -1 : 1))
          .map(([other, how]) =>
            sections.link(other, plain(shownName(other)) + tag('small', {}, plain(how))),
          );
        return [tag('h3', {}, `${heading} (${entries.length})`), list(cards, 'cards')];
      }),
    );
  const body =
    'values' in object
      ? [
          grid(
            'Values',
            ['Name'],
            object.values.map(({ label }) => [plain(label)]),
          ),
        ]
      : relationParts(object, sections);
  return tag(
    'section',
    { id: sections.id(object), class: 'object' },
    tag('h2', {}, plain(shownName(object))),
    tag('p', { class: 'muted' }, kindOf(object), areas.length > 0 && ` in ${areas.join(', ')}`),
    object.comment && tag('p', { class: 'comment' }, plain(object.comment)),
    tag('div', { class: 'focus' }, tag('div', { class: 'middle' }, ...body), side(true), side(false)),
  );
}

function kindOf(object: Table | View | EnumType): string {
  if ('values' in object) return 'Enum';
  if (!('role' in object)) return object.materialized ? 'Materialized view' : 'View';
  const kind = object.outside ? 'Outside table' : 'Table';
  return object.partitionBy ? `${kind}, partitioned by ${plain(object.partitionBy)},` : kind;
}

function relationParts(relation: Table | View, sections: Sections): string[] {
  const table = 'role' in relation ? relation : undefined;
  const columnRow = (column: Column): string[] => {
    const { name, type, nullable, generation, comment } = column;
    const isPrimary = table?.primaryKey?.columns.includes(name);
    const isForeign = table?.foreignKeys.some(({ columns }) => columns.includes(name));
    const filling = columnDefaultSql(column) ?? (generation && (generatedSql(generation) ?? generation.kind));
    return [
      [isPrimary && 'PK', isForeign && 'FK'].filter(Boolean).join(' '),
      plain(name),
      type.kind === 'enum' ? sections.link(type, plain(typeSql(type))) : plain(typeSql(type)),
      table && !nullable ? 'yes' : '',
      plain(filling),
      plain(comment),
    ];
  };
  const constraints = table
    ? [...placeConstraints(table), ...table.foreignKeys.map((key) => ({ ...key, sql: foreignKeySql(key) }))]
    : [];
  const indexes = relation.indexes.map((index) => ({ ...index, sql: createIndexSql(relation, index) }));
  const rules = (
    caption: string,
    all: { name: string; sql: string; comment?: string }[],
    head: RegExp,
  ): string =>
    grid(
      caption,
      ['Rule', 'Definition', 'Comment'],
      all.map(({ name, sql, comment }) =>
        [name, sql.replace(head, '$1').replace(/\n\s*/g, ' '), comment].map(plain),
      ),
    );
  return [
    grid(
      'Columns',
      ['Key', 'Name', 'Type', 'Required', 'Default', 'Comment'],
      relation.columns.map(columnRow),
    ),
    rules('Constraints', constraints, new RegExp(`^()CONSTRAINT ${NAME}\\s+`)),
    rules('Indexes', indexes, new RegExp(`^CREATE (UNIQUE )?INDEX ${NAME}\\s+ON (?:ONLY )?${NAME}\\s+`)),
    'sql' in relation ? tag('h3', {}, 'Query') + tag('pre', {}, plain(relation.sql)) : '',
  ];
}
