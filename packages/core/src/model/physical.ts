import { z } from 'zod';
import { idSchema } from './ids';

// PostgreSQL details that have no meaning in object terms. `map` copies each of these bags from an element to the
// schema object made from it without looking inside; only the SQL readers and the DDL printer know their keys.

/** Storage parameters as written between the parentheses of `WITH (...)`, such as `fillfactor=70`. */
const storageParameters = z.string().optional();

/** Elements that must be created first, where the printer could not work that out from the model. */
const after = z.array(idSchema).optional();

export const physicalTableSchema = z.strictObject({
  unlogged: z.boolean().optional(),
  with: storageParameters,
  after,
});
export type PhysicalTable = z.infer<typeof physicalTableSchema>;

export const physicalColumnSchema = z.strictObject({
  /** The name of the NOT NULL constraint, which PostgreSQL 18 keeps. */
  notNullName: z.string().optional(),
});
export type PhysicalColumn = z.infer<typeof physicalColumnSchema>;

/** For indexes, and the constraints that an index backs. */
export const physicalIndexSchema = z.strictObject({
  with: storageParameters,
});
export type PhysicalIndex = z.infer<typeof physicalIndexSchema>;

/** For checks and foreign keys. */
export const physicalConstraintSchema = z.strictObject({
  notValid: z.boolean().optional(),
  noInherit: z.boolean().optional(),
  matchFull: z.boolean().optional(),
});
export type PhysicalConstraint = z.infer<typeof physicalConstraintSchema>;

export const physicalViewSchema = z.strictObject({
  with: storageParameters,
  after,
});
export type PhysicalView = z.infer<typeof physicalViewSchema>;
