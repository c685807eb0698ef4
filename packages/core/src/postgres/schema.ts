import type {
  BuiltinType,
  ColumnPath,
  CustomType,
  Default,
  Deferrable,
  Id,
  PhysicalColumn,
  PhysicalConstraint,
  PhysicalIndex,
  PhysicalTable,
  PhysicalView,
  RawStatement,
  ReferentialAction,
  SequenceOptions,
} from '../diagram';

// What PostgreSQL will hold. Every name is final and unquoted, and every `origin` is the id of the diagram element
// that the object came from.

export const MAX_COLUMNS = 1600;

export const DEFAULT_SCHEMA = 'public';

export interface QualifiedName {
  schema: string;
  name: string;
}

interface Described {
  origin: Id;
  name: string;
  comment?: string;
}

export type ColumnType = BuiltinType | CustomType | ({ kind: 'enum'; array?: number } & QualifiedName);

export type ColumnGeneration =
  | { kind: 'identity'; always: boolean; options?: SequenceOptions; sequenceName?: string }
  | { kind: 'serial' }
  /** The default is `nextval` of this sequence. */
  | { kind: 'sequence'; sequence: QualifiedName }
  | { kind: 'computed'; sql: string; virtual?: boolean };

export interface Column extends Described {
  /** How constraints and indexes in the diagram refer to this column. */
  path: ColumnPath;
  type: ColumnType;
  /** In a sandbox that lacks the column's type: that type. `type` then is its stand-in. */
  standsFor?: CustomType;
  nullable: boolean;
  /** A column has a default or a generation, never both. */
  default?: Default;
  generation?: ColumnGeneration;
  collation?: string;
  /** Comes from the parent of a partition or an `INHERITS` table, and is not declared again. */
  inherited?: boolean;
  physical?: PhysicalColumn;
}

interface IndexBacked extends Described {
  include?: string[];
  clustered?: boolean;
  physical?: PhysicalIndex;
}

/** A primary key or a unique constraint. */
export interface TableKey extends IndexBacked {
  columns: string[];
  nullsNotDistinct?: boolean;
  deferrable?: Deferrable;
}

export interface TableCheck extends Described {
  sql: string;
  physical?: PhysicalConstraint;
}

export type TableIndexPart = ({ column: string; sql?: undefined } | { sql: string; column?: undefined }) & {
  descending?: boolean;
  nulls?: 'first' | 'last';
  opclass?: string;
  collation?: string;
};

export interface TableIndex extends IndexBacked {
  method: string;
  parts: TableIndexPart[];
  unique?: boolean;
  nullsNotDistinct?: boolean;
  where?: string;
}

export interface TableExclusion extends IndexBacked {
  method: string;
  parts: (TableIndexPart & { operator: string })[];
  where?: string;
  deferrable?: Deferrable;
}

export interface TableForeignKey extends Described {
  columns: string[];
  target: QualifiedName;
  references: string[];
  /** The DDL leaves `references` out, which then are the target's primary key whatever its columns are called. */
  implicitReferences?: boolean;
  onDelete: ReferentialAction;
  onUpdate: ReferentialAction;
  deferrable?: Deferrable;
  physical?: PhysicalConstraint;
}

export interface Table extends Described, QualifiedName {
  /** Why the table exists. Its origin is the entity, relation, secondary table, collection or field. */
  role: 'entity' | 'join' | 'secondary' | 'collection' | 'generator';
  /** It lives elsewhere, and has at least what is described here. Nothing creates, changes or drops it. */
  outside?: boolean;
  columns: Column[];
  primaryKey?: TableKey;
  uniques: TableKey[];
  checks: TableCheck[];
  exclusions: TableExclusion[];
  foreignKeys: TableForeignKey[];
  indexes: TableIndex[];
  partitionBy?: string;
  partitionOf?: { parent: QualifiedName; bound: string };
  inherits?: QualifiedName[];
  physical?: PhysicalTable;
}

export interface View extends Described, QualifiedName {
  sql: string;
  materialized?: boolean;
  /** As the diagram describes them; the query decides what the view really has. */
  columns: Column[];
  /** Only a materialized view has any. */
  indexes: TableIndex[];
  physical?: PhysicalView;
}

export interface EnumType extends Described, QualifiedName {
  values: { origin: Id; label: string }[];
}

export interface SchemaSequence extends Described, QualifiedName {
  type?: 'smallint' | 'integer' | 'bigint';
  options?: SequenceOptions;
  ownedBy?: { table: QualifiedName; column: string };
}

export interface Schema {
  /** Every schema to create. `public` is listed only to carry a comment. */
  namespaces: (Described & { mayExist?: boolean })[];
  /** Extensions that the model needs and no raw statement creates. */
  extensions: { origin: Id; name: string }[];
  enums: EnumType[];
  sequences: SchemaSequence[];
  tables: Table[];
  views: View[];
  /** The diagram's own, and those that `map` adds. A statement's id is its origin. */
  rawStatements: RawStatement[];
}

/** One SQL statement, without its semicolon. */
export interface Statement {
  sql: string;
  origin: Id;
  /** Stretches of `sql` (UTF-16 offsets) that come from other elements, so that an error position finds its column. */
  spans?: { origin: Id; start: number; end: number }[];
}

/** Whether two lists hold the same column names, in any order. */
export function sameNames(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((name) => b.includes(name));
}

export function shownName({ schema, name }: QualifiedName): string {
  return schema === DEFAULT_SCHEMA ? name : `${schema}.${name}`;
}

export function sameName(a: QualifiedName, b: QualifiedName | undefined): boolean {
  return a.schema === b?.schema && a.name === b.name;
}

/** The name alone, of a table or anything else that has one. */
export function nameOf({ schema, name }: QualifiedName): QualifiedName {
  return { schema, name };
}

export function emptyTable(role: Table['role'], origin: Id, name: QualifiedName, comment?: string): Table {
  return {
    role,
    origin,
    ...name,
    ...(comment ? { comment } : {}),
    columns: [],
    uniques: [],
    checks: [],
    exclusions: [],
    foreignKeys: [],
    indexes: [],
  };
}

export function emptySchema(): Schema {
  return {
    namespaces: [],
    extensions: [],
    enums: [],
    sequences: [],
    tables: [],
    views: [],
    rawStatements: [],
  };
}
