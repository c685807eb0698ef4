import { HAZARDS, indexSchema, type Hazard } from '@entiform/core';
import * as z from 'zod';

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

/** One way in which a sandbox differs from its diagram, for want of something that it does not have. */
export const standInSchema = z.object({
  kind: z.enum(['stand-in', 'omission']),
  /** The id of what needs the missing thing. */
  element: z.string(),
  message: z.string(),
  /** A plan that reads one of these tables, or has the text `call`, is not the one that the real database would make. */
  tables: z.array(z.object({ schema: z.string(), name: z.string() })).optional(),
  call: z.string().optional(),
});
export type StandIn = z.infer<typeof standInSchema>;

/** Absent where there are none. */
const standIns = z.array(standInSchema).optional();

/** What a sandbox holds. Compare `fingerprint` with `ddlFingerprint(printDdl(schema))`. */
export const appliedSchema = z.object({
  fingerprint: z.string(),
  appliedAt: z.iso.datetime(),
  /** The rows that it held after the last fill or migration; past a few million to a table, an estimate. */
  rows: z.int().optional(),
  /** How many raw statements migrations have had to leave in force, though the diagram no longer has them. */
  leftovers: z.int().optional(),
  standIns,
});
export type Applied = z.infer<typeof appliedSchema>;

export interface Progress {
  /** What is being done: `Filling orders`. */
  label: string;
  done: number;
  total: number;
}

// Mistakes in a user's SQL or diagram are outcomes, answered with 200. Other statuses mean that nothing was tried.

export const fillOptionsSchema = z.object({
  /** For each entity that has no number of its own. */
  rows: z.int().min(0),
  seed: z.int(),
});
export type FillOptions = z.infer<typeof fillOptionsSchema>;

export const filledTableSchema = z.object({
  table: z.string(),
  element: z.string(),
  wanted: z.int(),
  rows: z.int(),
  /** Why it is not as wanted. A `problem` needs the user; otherwise the schema simply allows no more. */
  remark: z.object({ message: z.string(), element: z.string(), problem: z.boolean() }).optional(),
});
export type FilledTable = z.infer<typeof filledTableSchema>;

const renameSchema = z.object({ from: z.string(), to: z.string() });

export const applyOptionsSchema = z.object({
  /** The messages of the losses that the user has seen and accepted. Any other loss is asked about again. */
  accepted: z.array(z.string()).optional(),
  /** Those of the `likelyRenames` that are renames. */
  renames: z.array(renameSchema).optional(),
  /** What existing rows get in some of the `wantedBackfills`' columns, each as an SQL expression. */
  backfills: z.array(z.object({ column: z.string(), expression: z.string() })).optional(),
});
export type ApplyOptions = z.infer<typeof applyOptionsSchema>;

/** Where a backfill was lacking or at fault: every column that takes one, with the hazard that it answers. */
const wantedBackfills = z.array(z.object({ column: z.string(), message: z.string() })).optional();

const rehearsedStepSchema = z.object({
  sql: z.string(),
  element: z.string(),
  hazards: z.array(
    z.object({
      kind: z.enum(Object.keys(HAZARDS) as Hazard['kind'][]),
      message: z.string(),
      backfill: z.string().optional(),
    }),
  ),
  /** Once it has run. */
  milliseconds: z.number().optional(),
});
export type RehearsedStep = z.infer<typeof rehearsedStepSchema>;

const rehearsalSchema = z.object({
  steps: z.array(rehearsedStepSchema),
  /** Of the steps and their commit alone. */
  milliseconds: z.number(),
  /** Changes for which there is no statement, each in a sentence. */
  manual: z.array(z.string()),
});
export type Rehearsal = z.infer<typeof rehearsalSchema>;

export const applyResultSchema = z.discriminatedUnion('outcome', [
  z.object({
    outcome: z.literal('applied'),
    ...appliedSchema.shape,
    statements: z.int(),
    milliseconds: z.number(),
    /** Only after a fill. */
    tables: z.array(filledTableSchema).optional(),
    /** Only where Apply found an earlier schema, and kept its rows. */
    migration: rehearsalSchema.optional(),
  }),
  /** The migration would lose data, and has not run. */
  z.object({
    outcome: z.literal('needs-consent'),
    steps: z.array(rehearsedStepSchema),
    likelyRenames: z.array(renameSchema),
  }),
  /** The diagram has lint errors, asks for more rows than a sandbox takes, or cannot be migrated to. */
  z.object({
    outcome: z.literal('blocked'),
    problems: z.array(z.object({ message: z.string(), element: z.string() })),
    wantedBackfills,
  }),
  /** The sandbox is as it was. `element` is the id of what to mark, and `sql` the statement that failed. */
  z.object({
    outcome: z.literal('failed'),
    error: sqlErrorSchema,
    element: z.string(),
    sql: z.string(),
    /** A migration failed, so a rebuild may not. */
    migrating: z.boolean().optional(),
    wantedBackfills,
  }),
]);
export type ApplyResult = z.infer<typeof applyResultSchema>;

export const queryRequestSchema = z.object({
  sql: z.string().max(1_000_000),
  /** Values for `:name` and `$1`, by `name` and `$1`. One that is empty or missing is NULL. */
  parameters: z.record(z.string(), z.string().max(100_000)).optional(),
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
  /** `json` is the text of `EXPLAIN (FORMAT JSON)`, for core's `parsePlan`. `standIns` are those that it touches. */
  z.object({ outcome: z.literal('plan'), json: z.string(), standIns }),
  failed,
]);
export type ExplainResult = z.infer<typeof explainResultSchema>;

const measurementSchema = z.object({
  /** The text of `EXPLAIN (ANALYZE, FORMAT JSON)`. */
  json: z.string(),
  /** Of the timed runs, in milliseconds. */
  median: z.number(),
  fastest: z.number(),
  runs: z.int(),
  pages: z.number(),
});
export type Measurement = z.infer<typeof measurementSchema>;

const trialSchema = z.object({
  /** The `CREATE INDEX` statement. */
  sql: z.string(),
  reason: z.string(),
  /** At most one is `recommended`. `failed` could not be built or run, and says why in `error`. */
  verdict: z.enum(['recommended', 'faster', 'not-faster', 'unused', 'failed']),
  error: z.string().optional(),
  after: measurementSchema.extend({ bytes: z.number() }).optional(),
  /** How to add it to the diagram, where an entity can hold it. */
  addition: z.object({ entity: z.string(), index: indexSchema.omit({ id: true }) }).optional(),
});
export type Trial = z.infer<typeof trialSchema>;

export const adviceResultSchema = z.discriminatedUnion('outcome', [
  z.object({
    outcome: z.literal('advice'),
    before: measurementSchema,
    trials: z.array(trialSchema),
    standIns,
  }),
  failed,
]);
export type AdviceResult = z.infer<typeof adviceResultSchema>;

export const rowRequestSchema = z.object({
  action: z.enum(['insert', 'delete']),
  table: z.object({ schema: z.string(), name: z.string() }),
  /** The row to insert, or what the rows to delete must match. A column left out takes its default, or any value. */
  values: z.array(z.object({ column: z.string(), value: z.string().max(100_000).nullable() })).max(1600),
  /** Without it, the change is rolled back. */
  keep: z.boolean(),
});
export type RowRequest = z.infer<typeof rowRequestSchema>;

export const rowResultSchema = z.discriminatedUnion('outcome', [
  z.object({
    outcome: z.literal('done'),
    sql: z.string(),
    /** The first of the rows inserted or deleted. */
    row: z.array(z.object({ column: z.string(), value: z.string().nullable() })),
    /** Every table that changed, by the statement, a cascade or a trigger. */
    effects: z.array(
      z.object({
        table: z.string(),
        element: z.string().optional(),
        inserted: z.int(),
        updated: z.int(),
        deleted: z.int(),
      }),
    ),
  }),
  /** `element` is the constraint, or else the field or entity, to mark. */
  z.object({ outcome: z.literal('refused'), sql: z.string(), error: sqlErrorSchema, element: z.string() }),
  failed,
]);
export type RowResult = z.infer<typeof rowResultSchema>;
