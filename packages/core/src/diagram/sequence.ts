import * as z from 'zod';
import { columnPathSchema, idSchema } from './ids';

/** A whole number as text, since a sequence's bounds go past what a JavaScript number holds. */
const bigInteger = z.string().regex(/^-?\d{1,19}$/, 'Expected a whole number');

export const sequenceOptionsSchema = z.strictObject({
  start: bigInteger.optional(),
  increment: bigInteger.optional(),
  min: bigInteger.optional(),
  max: bigInteger.optional(),
  cache: bigInteger.optional(),
  cycle: z.boolean().optional(),
});
export type SequenceOptions = z.infer<typeof sequenceOptionsSchema>;

export const sequenceSchema = z.strictObject({
  id: idSchema,
  /** The name in the database; no naming strategy applies. */
  name: z.string(),
  schema: z.string().optional(),
  description: z.string().optional(),
  type: z.enum(['smallint', 'integer', 'bigint']).optional(),
  options: sequenceOptionsSchema.optional(),
  ownedBy: z.strictObject({ entity: idSchema, column: columnPathSchema }).optional(),
});
export type Sequence = z.infer<typeof sequenceSchema>;
