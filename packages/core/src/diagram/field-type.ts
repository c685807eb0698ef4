import * as z from 'zod';
import { idSchema } from './ids';

/** The number of array dimensions. PostgreSQL records it and does not enforce it. */
const array = z.int().min(1).max(6).optional();

export const builtinTypeSchema = z.strictObject({
  kind: z.literal('builtin'),
  /** A canonical name from the type catalogue: `varchar`, `integer`, `timestamptz`. */
  name: z.string(),
  length: z.int().optional(),
  precision: z.int().optional(),
  scale: z.int().optional(),
  array,
});
export type BuiltinType = z.infer<typeof builtinTypeSchema>;

export const enumTypeSchema = z.strictObject({
  kind: z.literal('enum'),
  enum: idSchema,
  /** `native` (the default): a PostgreSQL enum type. `text`: the label, with a check. `ordinal`: its position. */
  storage: z.enum(['native', 'text', 'ordinal']).optional(),
  /** With `text` storage, makes the column a `varchar` of this length. */
  length: z.int().optional(),
  array,
});
export type EnumFieldType = z.infer<typeof enumTypeSchema>;

/** Any other type, as SQL: a domain, an extension's type, `interval year to month`. */
export const customTypeSchema = z.strictObject({
  kind: z.literal('custom'),
  sql: z.string(),
  /** For a domain, the built-in type under it, which decides the TypeScript type. */
  base: builtinTypeSchema.optional(),
  array,
});
export type CustomType = z.infer<typeof customTypeSchema>;

export const fieldTypeSchema = z.discriminatedUnion('kind', [
  builtinTypeSchema,
  enumTypeSchema,
  customTypeSchema,
]);
export type FieldType = z.infer<typeof fieldTypeSchema>;
