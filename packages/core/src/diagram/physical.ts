import * as z from 'zod';
import { idSchema } from './ids';

// PostgreSQL details that have no meaning in object terms. `map` copies each of these bags from an element to the
// schema object made from it without looking inside; only the SQL readers and the DDL printer know their keys.

const flag = z.boolean().optional();

const storage = {
  /** Storage parameters as written between the parentheses of `WITH (...)`, such as `fillfactor=70`. */
  with: z.string().optional(),
  tablespace: z.string().optional(),
};

/** Elements that must be created first, where the printer could not work that out from the model. */
const after = z.array(idSchema).optional();

export const physicalTableSchema = z.strictObject({
  unlogged: flag,
  ...storage,
  accessMethod: z.string().optional(),
  rowSecurity: flag,
  forceRowSecurity: flag,
  replicaIdentity: z.enum(['full', 'nothing']).optional(),
  /** Created on its own and then given its parents, which keeps its own column order and constraint names. */
  attached: flag,
  /** Of an outside table: the names of its primary key's columns are a guess, so a foreign key leaves them out. */
  guessedKey: flag,
  after,
});
export type PhysicalTable = z.infer<typeof physicalTableSchema>;

export const physicalColumnSchema = z.strictObject({
  /** The name of the NOT NULL constraint, which PostgreSQL 18 keeps. */
  notNullName: z.string().optional(),
  notNullNoInherit: flag,
  notNullNotValid: flag,
  /** The default is set after the views and functions, since it needs one that needs a table. */
  lateDefault: flag,
  storage: z.enum(['plain', 'external', 'extended', 'main']).optional(),
  compression: z.string().optional(),
  statistics: z.int().optional(),
  /** As written between the parentheses of `SET (...)`, such as `n_distinct=100`. */
  options: z.string().optional(),
});
export type PhysicalColumn = z.infer<typeof physicalColumnSchema>;

/** For indexes, and the constraints that an index backs. */
export const physicalIndexSchema = z.strictObject({
  ...storage,
  replicaIdentity: flag,
  /** On a partitioned table, and not on its partitions. */
  only: flag,
  /** Added after its table is created, so that the NOT NULL of its columns stays inherited. */
  separate: flag,
  /** The key's last column is a range that must not overlap. Needs PostgreSQL 18. */
  withoutOverlaps: flag,
});
export type PhysicalIndex = z.infer<typeof physicalIndexSchema>;

/** For checks and foreign keys. */
export const physicalConstraintSchema = z.strictObject({
  notValid: flag,
  /** Needs PostgreSQL 18. */
  notEnforced: flag,
  noInherit: flag,
  /** The check is added after the views and functions, since it needs one that needs a table. */
  late: flag,
  matchFull: flag,
  /** The foreign key's last column is a `PERIOD`. Needs PostgreSQL 18. */
  period: flag,
  /** The positions, from 0, of the only columns that `ON DELETE SET NULL` or `SET DEFAULT` changes. */
  setColumns: z.array(z.int().min(0)).optional(),
});
export type PhysicalConstraint = z.infer<typeof physicalConstraintSchema>;

export const physicalViewSchema = z.strictObject({
  ...storage,
  /** Names for the query's columns, as in `CREATE VIEW name (a, b)`. */
  columnNames: z.array(z.string()).optional(),
  /** A materialized view that stays empty until it is refreshed. */
  noData: flag,
  after,
});
export type PhysicalView = z.infer<typeof physicalViewSchema>;
