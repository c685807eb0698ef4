import { z } from 'zod';

export const sqlErrorSchema = z.object({
  message: z.string(),
  /** PostgreSQL's SQLSTATE; absent when one of the sandbox's limits ended the statement. */
  code: z.string().optional(),
  detail: z.string().optional(),
  hint: z.string().optional(),
  /** A UTF-16 offset into the SQL that was sent; for Apply, into `sql`. */
  position: z.int().optional(),
  schema: z.string().optional(),
  table: z.string().optional(),
  column: z.string().optional(),
  constraint: z.string().optional(),
});
export type SqlError = z.infer<typeof sqlErrorSchema>;

/** What a sandbox holds. Compare `fingerprint` with `ddlFingerprint(printDdl(schema))`. */
export const appliedSchema = z.object({ fingerprint: z.string(), appliedAt: z.iso.datetime() });
export type Applied = z.infer<typeof appliedSchema>;

// Mistakes in a user's SQL or diagram are outcomes, answered with 200. Other statuses mean that nothing was tried.

export const applyResultSchema = z.discriminatedUnion('outcome', [
  z.object({
    outcome: z.literal('applied'),
    ...appliedSchema.shape,
    statements: z.int(),
    milliseconds: z.number(),
  }),
  /** The diagram has lint errors. */
  z.object({
    outcome: z.literal('blocked'),
    problems: z.array(z.object({ message: z.string(), element: z.string() })),
  }),
  /** The sandbox is as it was. `element` is the id of what to mark, and `sql` the statement that failed. */
  z.object({ outcome: z.literal('failed'), error: sqlErrorSchema, element: z.string(), sql: z.string() }),
]);
export type ApplyResult = z.infer<typeof applyResultSchema>;

export const queryRequestSchema = z.object({
  sql: z.string().max(1_000_000),
  /** Values for `$1`, `$2` and so on. */
  parameters: z.array(z.string().nullable()).max(1000).optional(),
});
export type QueryRequest = z.infer<typeof queryRequestSchema>;

export const explainRequestSchema = queryRequestSchema.extend({
  /** Runs the statement, and rolls it back, to get real times and rows. */
  analyze: z.boolean(),
});
export type ExplainRequest = z.infer<typeof explainRequestSchema>;

const failed = z.object({ outcome: z.literal('failed'), error: sqlErrorSchema });

export const queryResultSchema = z.discriminatedUnion('outcome', [
  /** Of several statements, this is the last one's result. */
  z.object({
    outcome: z.literal('rows'),
    /** `SELECT`, `INSERT`, `CREATE` and so on. */
    command: z.string(),
    /** Rows returned or changed. */
    rowCount: z.int(),
    columns: z.array(z.string()),
    /** Each value as PostgreSQL prints it. */
    rows: z.array(z.array(z.string().nullable())),
    /** There were more rows than the limit. */
    truncated: z.boolean(),
    milliseconds: z.number(),
  }),
  failed,
]);
export type QueryResult = z.infer<typeof queryResultSchema>;

export const explainResultSchema = z.discriminatedUnion('outcome', [
  /** `json` is the text of `EXPLAIN (FORMAT JSON)`, for core's `parsePlan` and for showing as it is. */
  z.object({ outcome: z.literal('plan'), json: z.string() }),
  failed,
]);
export type ExplainResult = z.infer<typeof explainResultSchema>;
