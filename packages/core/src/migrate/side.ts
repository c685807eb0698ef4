import {
  withParents,
  type ClassMapping,
  type Compilation,
  type Property,
  type ReferenceProperty,
} from '../mapping/mapping';
import {
  DEFAULT_SCHEMA,
  quoteQualified,
  type Column,
  type QualifiedName,
  type Schema,
  type Table,
} from '../postgres';

/** One version of the schema, with the look-ups that comparing needs. */
export interface Side extends Pick<Compilation, 'mapping'> {
  schema: Schema;
  table: (name: QualifiedName) => Table | undefined;
  /** For a join, secondary or collection table: the relation to the class that it belongs to. */
  ownerKeys: Map<Table, ReferenceProperty>;
  /** The entities that have a table, and are no partition of another. */
  storage: Storage[];
}

/** Where the objects of one class lie. */
export interface Storage {
  mapped: ClassMapping;
  /** Its own table, then those of its joined superclasses, then its secondary tables. */
  parts: Part[];
  /** Its columns, by a key that holds under every inheritance strategy. */
  columns: Map<string, { column: Column; table: Table }>;
}

export interface Part {
  table: Table;
  /** For a subclass's or secondary table: how it shares its owner's key. */
  link?: ReferenceProperty;
}

export function sideOf({ schema, mapping }: Compilation): Side {
  const tables = new Map(schema.tables.map((table) => [quoteQualified(table), table]));
  const ownerKeys = new Map<Table, ReferenceProperty>();
  const secondaries = new Map<ClassMapping, ClassMapping[]>();
  for (const mapped of mapping.classes) {
    const [key] = mapped.properties;
    if (mapped.entity || key?.kind !== 'reference') continue;
    ownerKeys.set(mapped.table, key);
    if (mapped.role === 'secondary')
      secondaries.set(key.target, [...(secondaries.get(key.target) ?? []), mapped]);
  }
  const storage = mapping.classes
    .filter(({ role, table }) => role === 'entity' && !table.partitionOf)
    .map((mapped): Storage => {
      const chain = withParents(mapped);
      const holders = [...chain, ...chain.flatMap((each) => secondaries.get(each) ?? [])];
      const parts = new Map(
        holders.map(({ table, parentKey }) => [table, { table, link: parentKey ?? ownerKeys.get(table) }]),
      );
      const columns = holders.flatMap(({ table, properties }) =>
        keyedColumns(properties.filter((each) => each !== ownerKeys.get(table))).map(
          ([key, column]) => [key, { column, table }] as const,
        ),
      );
      return { mapped, parts: [...parts.values()], columns: new Map(columns) };
    });
  return { schema, mapping, table: (name) => tables.get(quoteQualified(name)), ownerKeys, storage };
}

function keyedColumns(properties: readonly Property[], within = ''): [string, Column][] {
  return properties.flatMap((property): [string, Column][] => {
    const key = within + property.origin;
    if (property.kind === 'column') return [[key, property.column]];
    if (property.kind === 'embedded') return keyedColumns(property.properties, `${key}/`);
    if (property.kind !== 'reference') return [];
    return property.columns.map((column, at) => [
      `${key}/${property.target.origin}/${property.referenced[at]?.path}`,
      column,
    ]);
  });
}

/** A name as people write it in a message or an option: no quotes, no `public`. */
export function plainName({ schema, name }: QualifiedName, column?: { name: string }): string {
  return [...(schema === DEFAULT_SCHEMA ? [] : [schema]), name, ...(column ? [column.name] : [])].join('.');
}

export function parentsOf(side: Side, { partitionOf, inherits = [] }: Table): Table[] {
  return (partitionOf ? [partitionOf.parent] : inherits).flatMap((name) => side.table(name) ?? []);
}
