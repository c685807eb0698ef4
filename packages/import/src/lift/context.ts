import {
  objectName,
  type Column,
  type ColumnPath,
  type Id,
  type QualifiedName,
  type Schema,
  type Settings,
  type Table,
  type View,
} from '@entiform/core';
import { classNames } from './names';

/** The working state of one run of `lift`. */
export class Context {
  readonly classNames: Map<Id, string>;
  /** How the diagram refers to each column that is not a field of its own table. */
  readonly paths = new Map<Column, ColumnPath>();
  /** The element that stands for a schema object, where that has another id than the object's origin. */
  readonly standIns = new Map<Id, Id>();
  private readonly tables: Map<string, Table>;
  private readonly ids: Map<string, Id>;
  private readonly columns = new Map<Table | View, Map<string, Column>>();
  private readonly nameCounts = new Map<string, number>();

  constructor(
    readonly schema: Schema,
    readonly naming: Settings['naming'],
  ) {
    const { tables, views, sequences, enums } = schema;
    this.classNames = classNames(schema);
    this.tables = new Map(tables.map((table) => [keyOf(table), table]));
    this.ids = new Map([
      ...enums.map((type) => [`enum ${keyOf(type)}`, type.origin] as const),
      ...sequences.map((sequence) => [`sequence ${keyOf(sequence)}`, sequence.origin] as const),
    ]);
    for (const relation of [...tables, ...views, ...sequences]) {
      for (const { name } of [relation, ...namedParts(relation)]) {
        const key = keyOf({ schema: relation.schema, name });
        this.nameCounts.set(key, (this.nameCounts.get(key) ?? 0) + 1);
      }
    }
  }

  table(name: QualifiedName): Table | undefined {
    return this.tables.get(keyOf(name));
  }

  idOf(kind: 'enum' | 'sequence', name: QualifiedName): Id | undefined {
    return this.ids.get(`${kind} ${keyOf(name)}`);
  }

  className({ origin }: { origin: Id }): string {
    return this.classNames.get(origin) ?? '';
  }

  column(relation: Table | View, name: string): Column | undefined {
    let byName = this.columns.get(relation);
    if (!byName)
      this.columns.set(relation, (byName = new Map(relation.columns.map((column) => [column.name, column]))));
    return byName.get(name);
  }

  parentsOf(table: Table | View): Table[] {
    if (!('role' in table)) return [];
    return (table.partitionOf ? [table.partitionOf.parent] : (table.inherits ?? [])).flatMap(
      (name) => this.table(name) ?? [],
    );
  }

  /** An inherited column has the path that it has where it is declared. */
  path(relation: Table | View, name: string): ColumnPath {
    const column = this.column(relation, name);
    const parent = column?.inherited && this.parentsOf(relation).find((each) => this.column(each, name));
    return parent ? this.path(parent, name) : column ? (this.paths.get(column) ?? column.origin) : name;
  }

  /** Nothing where `map` chooses the same name, so that it follows a rename of the table. */
  statedName(
    table: QualifiedName,
    name: string,
    columns: readonly string[],
    label: string,
  ): string | undefined {
    const isPlain =
      name === objectName(table.name, columns, label) &&
      this.nameCounts.get(keyOf({ schema: table.schema, name })) === 1;
    return isPlain || name === '' ? undefined : name;
  }
}

function keyOf({ schema, name }: QualifiedName): string {
  return `${schema}\0${name}`;
}

function namedParts(
  relation: QualifiedName &
    Partial<Pick<Table, 'primaryKey' | 'uniques' | 'checks' | 'exclusions' | 'foreignKeys' | 'indexes'>>,
): { name: string }[] {
  const {
    primaryKey = [],
    uniques = [],
    checks = [],
    exclusions = [],
    foreignKeys = [],
    indexes = [],
  } = relation;
  return [primaryKey, uniques, checks, exclusions, foreignKeys, indexes].flat();
}

export function sameList(a: readonly string[], b: readonly string[] | undefined): boolean {
  return a.length === b?.length && a.every((name, at) => name === b[at]);
}

export function sameSet(a: readonly string[], b: readonly string[] | undefined): boolean {
  return a.length === b?.length && a.every((name) => b.includes(name)) && b.every((name) => a.includes(name));
}
