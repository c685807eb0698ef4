import type { ColumnPath, Entity, Id, Override } from '../../diagram';
import type { Column, Table } from '../../postgres';
import type { ClassMapping, Property } from '../mapping';

/** A column as one member sees it. */
export interface MemberColumn {
  path: ColumnPath;
  label: string;
  column: Column;
  /** Its name in the SQL of the declaring class, then of each embeddable on the way in. */
  names: string[];
  /** The column is another member's. */
  borrowed?: boolean;
}

/** A member's place among a table's columns. A relation's columns depend on another table, so they come on demand. */
export interface ColumnGroup {
  path: ColumnPath;
  cls: ClassDraft;
  primary: boolean;
  inherited?: boolean;
  /** It uses other members' columns. */
  borrows?: boolean;
  memberColumns: () => MemberColumn[];
}

export interface TableDraft {
  table: Table;
  groups: ColumnGroup[];
  /** By the first id of their path. */
  groupsByMember: Map<Id, ColumnGroup[]>;
  columnsByName: Map<string, { column: Column; classes: ClassDraft[] }>;
}

/** A class being mapped. */
export interface ClassDraft {
  mapped: ClassMapping;
  draft: TableDraft;
  parent?: ClassDraft;
  /** The topmost entity of its hierarchy. */
  root?: Entity;
  secondaries: Map<Id, ClassDraft>;
  /** For a join table; an entity states its own. */
  primaryKeyName?: string;
}

/** One use of a class's members: by an entity, or through an embedded member. */
export interface MemberScope {
  cls: ClassDraft;
  declarer: Entity;
  properties: Property[];
  overrides: readonly Override[];
  embedding?: { outer: MemberScope; member: Id; label: string; prefix: string };
  /** The embeddables on the way here. */
  within: readonly Entity[];
  /** Set by an enclosing embedded member. */
  nullable: boolean;
  primary: boolean;
}

/** Whether the class's table is really created, and so takes constraints. */
export function isStored(cls: ClassDraft): boolean {
  return cls.mapped.role !== 'template' && cls.mapped.role !== 'view';
}

/** Whether the class is a subclass that shares its parent's table. */
export function sharesTable(cls: ClassDraft): boolean {
  return cls.draft === cls.parent?.draft;
}

export function draftOf(table: Table): TableDraft {
  return { table, groups: [], groupsByMember: new Map(), columnsByName: new Map() };
}

export function scopeOf(cls: ClassDraft, declarer: Entity): MemberScope {
  const { bases, entity, properties } = cls.mapped;
  const overrides = [...bases, ...(entity ? [entity] : [])]
    .toReversed()
    .flatMap((each) => each.overrides ?? []);
  return { cls, declarer, properties, overrides, within: [], nullable: false, primary: false };
}
