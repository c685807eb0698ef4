import type {
  BuiltinType,
  Deferrable,
  IndexPart,
  PhysicalColumn,
  PhysicalConstraint,
  PhysicalTable,
  ReferentialAction,
} from '@entiform/core';
import type { ObjectType } from 'libpg-query';

// What a database would hold after the statements read so far. Objects point at each other, never at names, so a
// rename is one change. Every change goes through the catalog's journal.

interface Stored {
  name: string;
  /** False until it is created, and again once it is dropped or rolled back. */
  exists?: boolean;
  comment?: string;
  /** Everything that ever needed it; `needs` tells whether it still does. */
  users?: Set<CatalogObject>;
}

export interface Namespace extends Stored {
  kind: 'namespace';
  /** Assumed, since something was put in it before any `CREATE SCHEMA`. */
  implied?: boolean;
  relations: Map<string, Relation>;
  types: Map<string, Enum | RawObject>;
  /** Raw objects by class and name. Functions share a name. */
  others: Map<string, RawObject[]>;
  /** How many constraints have each name. */
  constraintNames: Map<string, number>;
}

/** Storage parameters and the like, in order. */
export type Parameters = readonly (readonly [name: string, value: string])[];

export interface Table extends Stored {
  kind: 'table';
  namespace: Namespace;
  /** The input only refers to it. It has the columns that foreign keys name. */
  outside?: boolean;
  columns: Column[];
  indexes: Index[];
  /** Those that it declares itself. */
  checks: Check[];
  foreignKeys: ForeignKey[];
  parents: Table[];
  children: Table[];
  partitionKey?: Fragment;
  /** Makes it a partition of its one parent. */
  bound?: Fragment;
  parameters: Parameters;
  physical: Omit<PhysicalTable, 'with' | 'attached' | 'after'>;
}

export interface View extends Stored {
  kind: 'view';
  namespace: Namespace;
  query: Fragment;
  /** What the query calls its columns. */
  queryNames: string[];
  /** The query has more columns than could be worked out. */
  open: boolean;
  columns: Column[];
  indexes: Index[];
  materialized: boolean;
  parameters: Parameters;
  physical: { noData?: boolean; tablespace?: string };
}

export type DataType = BuiltinType | { kind: 'named'; text: Fragment; array?: number };

export interface NotNull {
  name: string;
  /** Declared by the table itself, whether or not a parent has it too. */
  local: boolean;
  noInherit?: boolean;
  notValid?: boolean;
  comment?: string;
}

export interface Column extends Stored {
  kind: 'column';
  table: Table | View;
  type: DataType;
  /** The type was worked out from a query, and may be wrong. */
  guessed?: boolean;
  collation?: string;
  local: boolean;
  notNull?: NotNull;
  default?: ColumnDefault;
  identity?: { always: boolean; sequence: Sequence };
  computed?: { expression: Fragment; virtual: boolean };
  parameters?: Parameters;
  physical?: Pick<PhysicalColumn, 'storage' | 'compression' | 'statistics'>;
}

/** An object of its own, since `CASCADE` drops a default and leaves its column. */
export interface ColumnDefault extends Stored {
  kind: 'default';
  column: Column;
  expression: Fragment;
  /** `type` is the one that a string was read as, which stays when the column's type changes. */
  form:
    | { kind: 'string'; value: string; type: DataType; cast: boolean }
    | { kind: 'bare'; value: string }
    | { kind: 'null'; type: DataType }
    | { kind: 'nextval' | 'uuid' | 'other' };
}

export type IndexKey = Omit<IndexPart, 'column' | 'sql'> & { operator?: string } & (
    { column: Column; expression?: undefined } | { expression: Fragment; column?: undefined }
  );

export interface Index extends Stored {
  kind: 'index';
  table: Table | View;
  /** All but `index` are constraints too. */
  role: 'index' | 'primary' | 'unique' | 'exclusion';
  unique: boolean;
  method: string;
  keys: IndexKey[];
  include: Column[];
  /** The index's own names for its columns, from which the names of its copies are made. */
  columnNames: string[];
  where?: Fragment;
  nullsNotDistinct?: boolean;
  withoutOverlaps?: boolean;
  deferrable?: Deferrable;
  parameters: Parameters;
  tablespace?: string;
  clustered?: boolean;
  replicaIdentity?: boolean;
  /** The partitioned table's index that this one is part of. */
  parent?: Index;
}

export interface Check extends Stored {
  kind: 'check';
  table: Table;
  expression: Fragment;
  physical: PhysicalConstraint;
}

export interface ForeignKey extends Stored {
  kind: 'foreignKey';
  table: Table;
  columns: Column[];
  target: Table;
  references: Column[];
  /** The target's unique index that it rests on. */
  index?: Index;
  onDelete: ReferentialAction;
  onUpdate: ReferentialAction;
  deferrable?: Deferrable;
  physical: PhysicalConstraint;
}

export type SequenceType = 'smallint' | 'integer' | 'bigint';

export interface SequenceSettings {
  type: SequenceType;
  start: bigint;
  increment: bigint;
  min: bigint;
  max: bigint;
  cache: bigint;
  cycle: boolean;
}

export interface Sequence extends Stored {
  kind: 'sequence';
  namespace: Namespace;
  settings: SequenceSettings;
  unlogged?: boolean;
  owner?: Column;
}

export interface Enum extends Stored {
  kind: 'enum';
  namespace: Namespace;
  labels: EnumLabel[];
}

export interface EnumLabel extends Stored {
  kind: 'label';
  type: Enum;
}

/** What the model has no form for, as the statement that makes it. */
export interface RawObject extends Stored {
  kind: 'raw';
  /** Left out for a statement that makes nothing with a name. */
  type?: ObjectType;
  /** The statement, in pieces that later statements may replace one by one. */
  sql: Fragment[];
  /** The earliest that it may run: `early` is as soon as what it needs exists. */
  stage: 'setup' | 'early' | 'end';
  namespace?: Namespace;
  /** What it belongs to and is dropped with: a trigger's table, the function that an `ALTER` changes. */
  owner?: CatalogObject;
  /** A later statement about the same owner with the same topic replaces this one. */
  topic?: string;
  /** A function's input types, and how many arguments a call may have. */
  signature?: { types: DataType[]; min: number; max: number };
  /** What a function returns, or the type under a domain. */
  valueType?: DataType;
  /** A function's body, where that is a string which PostgreSQL does not look into. */
  body?: string;
}

export type Relation = Table | View | Sequence | Index | RawObject;
export type Constraint = Index | Check | ForeignKey;
export type CatalogObject = Namespace | Relation | Column | ColumnDefault | Constraint | Enum | EnumLabel;

/** A place in SQL text that names an object, and so must follow it when it is renamed or moved. */
export interface Reference {
  target?: CatalogObject;
  /** Looks for a target that did not exist yet, for a script that is not in an order that runs. */
  retry?: () => CatalogObject | undefined;
  /** The text while there is no target. */
  written: string;
  render?: (target: CatalogObject) => string;
  /** It orders statements, but may be to the wrong one of several functions, so it holds up no `DROP`. */
  weak?: boolean;
}

/** SQL text that knows what it names. */
export type Fragment = readonly (string | Reference)[];
