import * as z from 'zod';

const text = z.string().optional();
const count = z.number().optional();

const sortGroups = z.object({ 'Sort Space Disk': z.object({}).optional() }).optional();

/** Where a node, or one of its workers, says that it went to disk. */
const storageSchema = z.object({
  'Sort Space Type': text,
  'Disk Usage': count,
  Storage: text,
  'Full-sort Groups': sortGroups,
  'Pre-sorted Groups': sortGroups,
});

/** The parts of `EXPLAIN (FORMAT JSON)` that are read by name. Other keys pass through. */
const nodeSchema = z.looseObject({
  'Node Type': z.string(),
  'Parent Relationship': text,
  'Subplan Name': text,
  'Parallel Aware': z.boolean().optional(),
  'Join Type': text,
  Strategy: text,
  'Partial Mode': text,
  Operation: text,
  'Scan Direction': text,
  'Relation Name': text,
  Schema: text,
  Alias: text,
  'Index Name': text,
  'CTE Name': text,
  'Function Name': text,
  Output: z.array(z.string()).optional(),
  'Lossy Heap Blocks': count,
  'Total Cost': count,
  'Plan Rows': count,
  'Actual Total Time': count,
  'Actual Rows': count,
  'Actual Loops': count,
  'Rows Removed by Filter': count,
  'Rows Removed by Join Filter': count,
  'Rows Removed by Index Recheck': count,
  'Heap Fetches': count,
  'Shared Hit Blocks': count,
  'Shared Read Blocks': count,
  'Hash Batches': count,
  ...storageSchema.shape,
  Workers: z.array(storageSchema).optional(),
});
export type ExplainNode = z.infer<typeof nodeSchema> & { Plans?: ExplainNode[] };
const explainNodeSchema: z.ZodType<ExplainNode> = nodeSchema.extend({
  Plans: z.lazy(() => z.array(explainNodeSchema)).optional(),
});

export const explainSchema = z.object({
  Plan: explainNodeSchema,
  'Planning Time': count,
  'Execution Time': count,
  Triggers: z
    .array(z.object({ 'Trigger Name': text, 'Constraint Name': text, Time: count, Calls: z.number() }))
    .optional(),
});
