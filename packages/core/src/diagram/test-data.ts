import * as z from 'zod';

// How the sandbox fills a table with made-up rows. None of it reaches the DDL or the entities.

const rows = z.int().min(0).optional();

/** The share of rows, from 0 to 1, in which a nullable column is NULL. */
const nulls = z.number().min(0).max(1).optional();

export const tableTestDataSchema = z.strictObject({ rows });

/** `rows` is for a relation with a join table. */
export const relationTestDataSchema = z.strictObject({ rows, nulls });

export const fieldTestDataSchema = z.strictObject({
  nulls,
  /** Each as PostgreSQL reads it from text, unquoted. A weight is 1 unless stated. */
  values: z.array(z.strictObject({ value: z.string(), weight: z.number().positive().optional() })).optional(),
  /** An expression, which wins over `values`. It may use the row's other columns, and `row_number`. */
  sql: z.string().optional(),
});
export type FieldTestData = z.infer<typeof fieldTestDataSchema>;
