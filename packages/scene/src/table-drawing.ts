import {
  quoteQualified,
  sameName,
  shownName,
  typeSql,
  type Column,
  type Diagram,
  type Id,
  type QualifiedName,
  type Schema,
  type Table,
  type TableForeignKey,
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
import { badgeTest, displayed } from './less-ink';

const TAGS: Record<Table['role'], string | undefined> = {
  entity: undefined,
  join: 'join table',
  secondary: 'secondary',
  collection: 'collection',
  generator: 'generator',
};

/** The tables that the model becomes. Each takes the place of the element that it came from. */
export function tableDrawing(schema: Schema, diagram: Diagram): Drawing {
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
      diagram.layout[id]?.collapsed,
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
  const isBadge = badgeTest(diagram);
  const inline = diagram.display?.inlineEnums ? schema.enums : [];
  const columnRows = (table: Table | View): Row[] => {
    const toHubs = ('role' in table ? table.foreignKeys : []).filter(({ target }) =>
      isBadge(table.origin, ids.get(quoteQualified(target)) ?? ''),
    );
    return table.columns.map((column) => {
      const { name, type } = column;
      const hub = toHubs.find(({ columns }) => columns[0] === name)?.target.name;
      const values = type.kind === 'enum' ? inline.find((item) => sameName(item, type))?.values : undefined;
      return { ...columnRow(table, column), hub, values: values?.map(({ label }) => label) };
    });
  };
  return displayed(diagram, {
    boxes: [
      ...tables.map((table) =>
        box(table, 'table', table.outside ? 'outside' : TAGS[table.role], [
          ...columnRows(table),
          ...partitionsOf(table),
        ]),
      ),
      ...schema.views.map((view) =>
        box(view, 'view', view.materialized ? 'materialized view' : 'view', columnRows(view)),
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
  });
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
  const keys = table.foreignKeys.map((key) =>
    keyLink(table, key, from, ids.get(quoteQualified(key.target)) ?? ''),
  );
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

/** The line for a key of a table, between the boxes `from` and `to`. */
export function keyLink(
  table: Table,
  { origin, name, columns, target, references }: Omit<TableForeignKey, 'onDelete' | 'onUpdate'>,
  from: Id,
  to: Id,
): Link {
  const isUnique = [table.primaryKey, ...table.uniques].some((key) =>
    key?.columns.every((column) => columns.includes(column)),
  );
  const optional = table.columns.some((column) => column.nullable && columns.includes(column.name));
  return {
    id: `${from}:${name}`,
    element: origin,
    from: { box: from, row: columns[0], rows: columns, end: isUnique ? 'zeroOrOne' : 'many' },
    to: { box: to, row: references[0], rows: references, end: optional ? 'zeroOrOne' : 'one' },
    description: `${table.name} (${columns.join(', ')}) references ${target.name}`,
  };
}
