import {
  quoteQualified,
  shownName,
  typeSql,
  type Column,
  type Diagram,
  type Id,
  type QualifiedName,
  type Schema,
  type Table,
  type View,
} from '@entiform/core';
import {
  partitionLinks,
  partitionRows,
  sizeBox,
  uniqueness,
  type Box,
  type Drawing,
  type Link,
  type Row,
} from './box';

const TAGS: Record<Table['role'], string | undefined> = {
  entity: undefined,
  join: 'join table',
  secondary: 'secondary',
  collection: 'collection',
  generator: 'generator',
};

/** The tables that the model becomes. Each takes the place of the element that it came from. */
export function tableDrawing(schema: Schema, layout: Diagram['layout']): Drawing {
  const tables = schema.tables.filter(({ partitionOf }) => !partitionOf);
  const partitions = schema.tables.filter(({ partitionOf }) => partitionOf);
  const ids = new Map<string, Id>();
  const uses = new Map<Id, number>();
  for (const relation of [...tables, ...schema.views, ...schema.enums]) {
    // A relation in a superclass makes a join table for each subclass.
    const use = uses.get(relation.origin) ?? 0;
    uses.set(relation.origin, use + 1);
    ids.set(quoteQualified(relation), use === 0 ? relation.origin : `${relation.origin.slice(0, 56)}-${use}`);
  }
  const box = (
    source: QualifiedName & { origin: Id; outside?: boolean },
    kind: Box['kind'],
    tag: string | undefined,
    rows: Row[],
  ): Box => {
    const id = ids.get(quoteQualified(source)) ?? source.origin;
    return sizeBox(
      { id, element: source.origin, kind, title: shownName(source), tag, outside: source.outside, rows },
      layout[id]?.collapsed,
    );
  };
  const partitionsOf = (table: Table): Row[] =>
    partitionRows(
      table.origin,
      partitions
        .filter(
          ({ partitionOf }) =>
            partitionOf?.parent.name === table.name && partitionOf.parent.schema === table.schema,
        )
        .map(({ origin, name }) => ({ element: origin, name })),
    );
  return {
    boxes: [
      ...tables.map((table) =>
        box(table, 'table', table.outside ? 'outside' : TAGS[table.role], [
          ...table.columns.map((column) => columnRow(table, column)),
          ...partitionsOf(table),
        ]),
      ),
      ...schema.views.map((view) =>
        box(
          view,
          'view',
          view.materialized ? 'materialized view' : 'view',
          view.columns.map((column) => columnRow(view, column)),
        ),
      ),
      ...schema.enums.map((type) =>
        box(
          type,
          'enum',
          'enum',
          type.values.map(({ origin, label }) => ({
            key: origin,
            element: origin,
            name: label,
            type: '',
            origin: 'derived',
          })),
        ),
      ),
    ],
    links: [
      ...tables.flatMap((table) => tableLinks(table, ids)),
      ...partitionLinks(
        partitions.flatMap((table) => tableLinks({ ...table, ...table.partitionOf?.parent }, ids)),
      ),
    ],
  };
}

function columnRow(table: Table | View, { name, origin, type, nullable, inherited }: Column): Row {
  const keys = 'role' in table ? table : undefined;
  const indexes = table.indexes.filter(({ parts }) => parts.some(({ column }) => column === name));
  const uniques = keys?.uniques.filter(({ columns }) => columns.includes(name)) ?? [];
  return {
    key: name,
    element: origin,
    name,
    type: typeSql(type),
    primary: keys?.primaryKey?.columns.includes(name),
    foreign: keys?.foreignKeys.some(({ columns }) => columns.includes(name)),
    unique: uniqueness([
      ...uniques.map(({ columns }) => columns.length),
      ...indexes.flatMap(({ unique, parts }) => (unique ? parts.length : [])),
    ]),
    indexed: indexes.some(({ unique }) => !unique),
    nullable,
    origin: inherited ? 'inherited' : 'derived',
  };
}

function tableLinks(table: Table, ids: ReadonlyMap<string, Id>): Link[] {
  const from = ids.get(quoteQualified(table)) ?? table.origin;
  const keys = table.foreignKeys.map(({ origin, name, columns, target, references }): Link => {
    const isUnique = [table.primaryKey, ...table.uniques].some((key) =>
      key?.columns.every((column) => columns.includes(column)),
    );
    const optional = table.columns.some((column) => column.nullable && columns.includes(column.name));
    return {
      id: `${from}:${name}`,
      element: origin,
      from: { box: from, row: columns[0], end: isUnique ? 'zeroOrOne' : 'many' },
      to: {
        box: ids.get(quoteQualified(target)) ?? '',
        row: references[0],
        end: optional ? 'zeroOrOne' : 'one',
      },
      description: `${table.name} (${columns.join(', ')}) references ${target.name}`,
    };
  });
  const parents = (table.inherits ?? []).map((parent): Link => ({
    id: `${from}:inherits:${quoteQualified(parent)}`,
    element: table.origin,
    from: { box: from, end: 'plain' },
    to: { box: ids.get(quoteQualified(parent)) ?? '', end: 'triangle' },
    description: `${table.name} inherits ${parent.name}`,
    label: 'INHERITS',
    dashed: true,
  }));
  return [...keys, ...parents];
}
