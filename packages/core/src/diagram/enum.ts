import * as z from 'zod';
import { idSchema } from './ids';

export const enumValueSchema = z.strictObject({ id: idSchema, label: z.string() });
export type EnumValue = z.infer<typeof enumValueSchema>;

/** Becomes a PostgreSQL type, unless every field that uses it stores it as text or as an ordinal. */
export const enumSchema = z.strictObject({
  id: idSchema,
  /** The TypeScript enum's name. */
  name: z.string(),
  /** The type's name, where it is not what the naming strategy makes of `name`. */
  typeName: z.string().optional(),
  schema: z.string().optional(),
  description: z.string().optional(),
  values: z.array(enumValueSchema),
});
export type Enum = z.infer<typeof enumSchema>;
