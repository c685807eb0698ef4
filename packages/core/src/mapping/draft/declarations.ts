import type {
  ColumnPath,
  Field,
  ForeignKeyOptions,
  Id,
  JoinColumn,
  JoinSide,
  Relation,
  RelationEnd,
} from '../../diagram';
import type { Column, Table } from '../../postgres';
import type {
  Behaviour,
  EnumUse,
  FormulaProperty,
  InverseProperty,
  ReferenceProperty,
  TargetDefaults,
} from '../mapping';
import type { ClassDraft, MemberScope } from './drafts';

// What the members leave for later passes, as plain records in the order in which they were met. That order is the
// order of a table's constraints, and decides which of two gets a name first.

export interface ReferenceSpec {
  origin: Id;
  /** The property's name. */
  name: string;
  /** Where its columns are in the scope. Left out, they keep the paths of the key that they share. */
  path?: ColumnPath;
  target: ClassDraft;
  /** Put before a referenced column's name to name a join column. */
  prefix: string;
  joinColumns?: readonly JoinColumn[];
  nullable?: boolean;
  primary?: boolean;
  oneToOne?: boolean;
  uniqueName?: string;
  /** Left out, the database has no constraint. */
  foreignKey?: ForeignKeyOptions;
  /** The row is a part of the one that it refers to, and goes with it. */
  dependent?: boolean;
  toOwner?: ReferenceProperty['toOwner'];
  defaults?: TargetDefaults['parentKey'];
}

/** It needs every table to have its columns and its key. */
export type Declaration =
  | FieldDeclaration
  | ReferenceDeclaration
  | JoinTableDeclaration
  | Ordering
  | OwnConstraints
  | { kind: 'formula'; scope: MemberScope; property: FormulaProperty };

export interface FieldDeclaration {
  kind: 'field';
  scope: MemberScope;
  field: Field;
  column: Column;
  use?: EnumUse;
  /** For objects of its class, whatever the column allows. */
  required: boolean;
}

export interface ReferenceDeclaration {
  kind: 'reference';
  scope: MemberScope;
  spec: ReferenceSpec;
  property: ReferenceProperty;
  /** Settled when its columns are. */
  referencedTable: Table;
}

export interface JoinTableDeclaration {
  kind: 'joinTable';
  table: Table;
  relation: Relation;
  keys: Record<JoinSide, ReferenceProperty>;
  /** Another entity stores the same member, and has the stated names. */
  isCopy: boolean;
}

/** The order of a collection of `held`. */
export interface Ordering {
  kind: 'ordering';
  relation: Relation;
  end: RelationEnd;
  held: ClassDraft;
  behaviour: Behaviour;
}

/** The constraints and indexes that the scope's class lists. */
export interface OwnConstraints {
  kind: 'constraints';
  scope: MemberScope;
}

/** It adds to another class, and so waits until that has its own members. */
export type FarEnd = KeyOnTarget | { kind: 'inverse'; target: ClassDraft; property: InverseProperty };

/** A one-to-many, or a one-to-one, whose key is in the target's table. */
export interface KeyOnTarget {
  kind: 'keyOnTarget';
  scope: MemberScope;
  relation: Relation;
  target: ClassDraft;
  /** How many properties the owner had when it was met. */
  at: number;
}
