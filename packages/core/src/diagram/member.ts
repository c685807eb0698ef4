import * as z from 'zod';
import { foreignKeyOptionsSchema } from './constraint';
import { fieldSchema } from './field';
import { builtinTypeSchema, customTypeSchema, enumTypeSchema, fieldTypeSchema } from './field-type';
import { columnPathSchema, idSchema } from './ids';
import { joinColumnSchema, relationSchema } from './relation';
import { tableTestDataSchema } from './test-data';

/** JPA's `@AttributeOverride`: another name or nullability for a column declared elsewhere. */
export const overrideSchema = z.strictObject({
  path: columnPathSchema,
  column: z.string().optional(),
  nullable: z.boolean().optional(),
});
export type Override = z.infer<typeof overrideSchema>;

const member = { id: idSchema, name: z.string(), description: z.string().optional() };

export const embeddedSchema = z.strictObject({
  kind: z.literal('embedded'),
  ...member,
  embeddable: idSchema,
  /** Put before each column's name. Left out, it is the member's name and `_`, or nothing for an id. */
  prefix: z.string().optional(),
  nullable: z.boolean().optional(),
  /** JPA's `@EmbeddedId`. */
  primary: z.boolean().optional(),
  /** Paths start inside the embeddable. */
  overrides: z.array(overrideSchema).optional(),
});
export type Embedded = z.infer<typeof embeddedSchema>;

/** JPA's `@ElementCollection`: values in a table of their own. */
export const elementCollectionSchema = z.strictObject({
  kind: z.literal('collection'),
  ...member,
  element: z.discriminatedUnion('kind', [
    builtinTypeSchema,
    enumTypeSchema,
    customTypeSchema,
    z.strictObject({ kind: z.literal('embeddable'), embeddable: idSchema }),
  ]),
  table: z.string().optional(),
  schema: z.string().optional(),
  /** The value's column, for a collection of plain values. */
  column: z.string().optional(),
  /** Makes it a list, keyed by the owner and this position column. Without it, it is a set, keyed by the value. */
  orderColumn: z.string().optional(),
  joinColumns: z.array(joinColumnSchema).optional(),
  foreignKey: foreignKeyOptionsSchema.optional(),
  overrides: z.array(overrideSchema).optional(),
  testData: tableTestDataSchema.optional(),
});
export type ElementCollection = z.infer<typeof elementCollectionSchema>;

/** A value that each query computes from the row's columns. */
export const formulaSchema = z.strictObject({
  kind: z.literal('formula'),
  ...member,
  type: fieldTypeSchema,
  sql: z.string(),
  nullable: z.boolean().optional(),
});
export type Formula = z.infer<typeof formulaSchema>;

/** A property that is never stored. */
export const transientSchema = z.strictObject({
  kind: z.literal('transient'),
  ...member,
  type: fieldTypeSchema,
});
export type Transient = z.infer<typeof transientSchema>;

export const memberSchema = z.discriminatedUnion('kind', [
  fieldSchema,
  relationSchema,
  embeddedSchema,
  elementCollectionSchema,
  formulaSchema,
  transientSchema,
]);
export type Member = z.infer<typeof memberSchema>;
