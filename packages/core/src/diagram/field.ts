import * as z from 'zod';
import { fieldTypeSchema } from './field-type';
import { idSchema } from './ids';
import { physicalColumnSchema } from './physical';
import { sequenceOptionsSchema } from './sequence';
import { fieldTestDataSchema } from './test-data';

export const defaultSchema = z.discriminatedUnion('kind', [
  /** The value as PostgreSQL reads it from text, unquoted: `it's`, `1.50`, `true`, `{a,b}`. */
  z.strictObject({ kind: z.literal('literal'), value: z.string() }),
  z.strictObject({ kind: z.literal('expression'), sql: z.string() }),
]);
export type Default = z.infer<typeof defaultSchema>;

/** How the database fills the column. A field without one is assigned by the application. */
export const generationSchema = z.discriminatedUnion('kind', [
  /** uuid for a uuid column; otherwise whichever of identity, serial or a sequence suits the hierarchy and ORM. */
  z.strictObject({ kind: z.literal('auto') }),
  z.strictObject({
    kind: z.literal('identity'),
    always: z.boolean().optional(),
    options: sequenceOptionsSchema.optional(),
    sequenceName: z.string().optional(),
  }),
  z.strictObject({ kind: z.literal('serial') }),
  z.strictObject({ kind: z.literal('sequence'), sequence: idSchema }),
  /** A counter row in a generator table, read by a function that is the column's default. */
  z.strictObject({ kind: z.literal('table'), table: z.string().optional(), key: z.string().optional() }),
  z.strictObject({ kind: z.literal('uuid') }),
]);
export type Generation = z.infer<typeof generationSchema>;

/** Rules that become checks, and class-validator decorators where the diagram asks for those. */
export const validationSchema = z.strictObject({
  notBlank: z.boolean().optional(),
  minLength: z.int().min(0).optional(),
  maxLength: z.int().min(0).optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  /** A regular expression that must match somewhere in the value; anchor it to match the whole. */
  pattern: z.string().optional(),
  email: z.boolean().optional(),
});
export type Validation = z.infer<typeof validationSchema>;

/** What a `bigint` column's value is in TypeScript. A `number` is exact only up to 2^53. */
export const bigintAsSchema = z.enum(['string', 'number', 'bigint']);
export type BigintAs = z.infer<typeof bigintAsSchema>;

/** The TypeScript type of a JSON column's value. */
export const jsonTypeSchema = z.strictObject({
  /** Without the `| null` of a nullable column: `Record<string, number>`, `Address[]`. */
  text: z.string(),
  /** The module that the names in it come from, as the entity's file imports it: `../types/address`. */
  from: z.string().optional(),
});
export type JsonType = z.infer<typeof jsonTypeSchema>;

export const fieldSchema = z.strictObject({
  kind: z.literal('field'),
  id: idSchema,
  /** The property's name. */
  name: z.string(),
  /** The column's name, where it is not what the naming strategy makes of `name`. */
  column: z.string().optional(),
  /** The column's comment and the property's doc comment. */
  description: z.string().optional(),
  type: fieldTypeSchema,
  primary: z.boolean().optional(),
  nullable: z.boolean().optional(),
  unique: z.boolean().optional(),
  uniqueName: z.string().optional(),
  default: defaultSchema.optional(),
  generation: generationSchema.optional(),
  /** A generated column. `virtual` needs PostgreSQL 18. */
  computed: z.strictObject({ sql: z.string(), virtual: z.boolean().optional() }).optional(),
  /** With `deletedAt`, the ORM's queries leave out the rows where it is set. */
  role: z.enum(['version', 'createdAt', 'updatedAt', 'deletedAt']).optional(),
  jsonType: jsonTypeSchema.optional(),
  /** Overrides the diagram's setting. */
  bigintAs: bigintAsSchema.optional(),
  /** Both are true unless stated. */
  insertable: z.boolean().optional(),
  updatable: z.boolean().optional(),
  /** Left out of queries unless asked for. */
  lazy: z.boolean().optional(),
  /** The collation's name, unquoted: `C`. */
  collation: z.string().optional(),
  validation: validationSchema.optional(),
  /** One of the entity's `secondaryTables`. */
  secondaryTable: idSchema.optional(),
  physical: physicalColumnSchema.optional(),
  testData: fieldTestDataSchema.optional(),
});
export type Field = z.infer<typeof fieldSchema>;
