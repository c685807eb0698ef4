import * as z from 'zod';
import { idSchema } from './ids';

/** SQL that the model has no form for: a function, trigger, policy, domain. It is exported as it stands. */
export const rawStatementSchema = z.strictObject({
  id: idSchema,
  /** One statement, without the closing semicolon. */
  sql: z.string(),
  /**
   * Where it runs. Statements of one phase keep their order, except that one named in an `after` moves ahead.
   * `setup`: after the schemas. `beforeTables`: after enums and sequences.
   * `afterTables`: before views, indexes and foreign keys. `end`: last.
   */
  phase: z.enum(['setup', 'beforeTables', 'afterTables', 'end']),
  /** Tables, views and raw statements that must be created first. */
  after: z.array(idSchema).optional(),
  /** The elements that the SQL names, each with the database name it had then, so that lint sees a rename. */
  mentions: z.array(z.strictObject({ element: idSchema, name: z.string() })).optional(),
});
export type RawStatement = z.infer<typeof rawStatementSchema>;
