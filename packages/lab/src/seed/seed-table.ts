import type { ColumnType, FieldTestData, Id, Table } from '@entiform/core';

// A table as the generator sees it: its own, inherited and partitions' constraints, and what the classes add to them.

/** Rows by their numbers, both included. */
export interface RowRange {
  from: number;
  to: number;
}

export interface Nullability {
  nullable: boolean;
  /** In a single-table hierarchy, the rows of the classes that have it. It is NULL in the others. */
  scope?: RowRange[];
}

export interface SeedColumn extends Nullability {
  name: string;
  origin: Id;
  /** For a domain, the type under it. */
  type: ColumnType;
  /** The missing type that `type` stands in for. */
  standsFor?: ColumnType;
  labels?: string[];
  /** The types of a composite type's fields. */
  fields?: ColumnType[];
  testData: FieldTestData;
  /** Its literal default. */
  usualValue?: string;
  hasDefault: boolean;
  /** Columns with the same name here are NULL together, as those of an embedded value are. */
  nullGroup: string;
  /** SQL for the next value of a column that the database numbers. */
  counter?: string;
  computed?: string;
  /** SQL that decides its value whatever the checks say: a discriminator's. */
  fixed?: string;
}

/** The keys that rows can refer to, numbered from 1 in a temporary table `name (n, k0, k1...)`. */
export interface KeySet {
  name: string;
  table: SeedTable;
  columns: string[];
  /** For the rows of one class. */
  where?: { sql: string; column: string };
}

export interface KeyFacts {
  count: number;
  /** Where the keys are integers with no gaps, each key less its number. They need no lookup then. */
  offset?: string;
}

export interface SeedReference extends Nullability {
  /** The foreign key's name, or the relation's. */
  name: string;
  origin: Id;
  columns: string[];
  keys: KeySet;
  nulls?: number;
  /** Under joined inheritance, how many of the parent's rows belong to other classes. */
  skip?: number;
}

/** Columns whose values together may not repeat. */
export interface SeedKey {
  name: string;
  columns: string[];
  /** One of them starts a period that may not overlap another. */
  spaced?: string;
  /** It holds for only some rows, or for expressions, so too few combinations is no sure failure. */
  loose?: boolean;
  nullsCount?: boolean;
}

export interface SeedCheck {
  name: string;
  origin: Id;
  sql: string;
}

export interface SeedTable {
  table: Table;
  /** Safe in SQL as it is, and the same in no other table. */
  tag: string;
  rows: number;
  /** Whether the user asked for that many, here or by class. */
  stated: boolean;
  /** The rows of earlier tables of a table-per-class hierarchy, whose ids this one's must not repeat. */
  rowsBefore: number;
  columns: SeedColumn[];
  references: SeedReference[];
  keys: SeedKey[];
  checks: SeedCheck[];
  /** Conditions to aim at that no constraint asks for. */
  aims: string[];
  discriminator?: string;
  /** `ON CONFLICT` cannot be used with a deferrable key. */
  deferrable: boolean;
  /** Its ids come from a counter row, which gets slower with each update in one transaction. */
  slowCounter: boolean;
}

/** What the database knows of a type that the diagram has only by name. */
export interface TypeFacts {
  /** For a domain or an array of one: the type under it, as SQL. */
  base: string;
  notNull: boolean;
  /** Over `VALUE`. */
  checks: { name: string; sql: string }[];
  labels: string[];
  /** Of a composite type: the type of each field, as SQL. */
  fields?: string[];
}

/** Whether the user or the mapping has said what its values are. */
export function isGiven({ fixed, testData }: SeedColumn): boolean {
  return fixed !== undefined || Boolean(testData.sql?.trim()) || Boolean(testData.values?.length);
}

export function isNumbered(column: SeedColumn): boolean {
  return column.counter !== undefined && !isGiven(column);
}
