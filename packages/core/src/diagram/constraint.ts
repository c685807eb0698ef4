import * as z from 'zod';
import { columnPathSchema, idSchema } from './ids';
import { physicalConstraintSchema, physicalIndexSchema } from './physical';

// SQL in these elements names columns as the database does. A name left out is the one PostgreSQL would choose.

export const referentialActionSchema = z.enum([
  'no action',
  'restrict',
  'cascade',
  'set null',
  'set default',
]);
export type ReferentialAction = z.infer<typeof referentialActionSchema>;

/** Makes a constraint deferrable, and says when it is checked unless a transaction asks otherwise. */
export const deferrableSchema = z.enum(['immediate', 'deferred']);
export type Deferrable = z.infer<typeof deferrableSchema>;

const named = { name: z.string().optional(), description: z.string().optional() };

export const foreignKeyOptionsSchema = z.strictObject({
  ...named,
  /** Left out: `cascade` for join, collection, secondary and subclass tables, else `no action`. */
  onDelete: referentialActionSchema.optional(),
  onUpdate: referentialActionSchema.optional(),
  deferrable: deferrableSchema.optional(),
  physical: physicalConstraintSchema.optional(),
});
export type ForeignKeyOptions = z.infer<typeof foreignKeyOptionsSchema>;

const keyOptions = {
  include: z.array(columnPathSchema).optional(),
  deferrable: deferrableSchema.optional(),
  clustered: z.boolean().optional(),
  physical: physicalIndexSchema.optional(),
};

/** The members marked `primary` make up the key; this holds the rest of what can be said about it. */
export const primaryKeySchema = z.strictObject({
  ...named,
  /** The key's column order, where it is not the order of the members. */
  order: z.array(columnPathSchema).optional(),
  ...keyOptions,
});
export type PrimaryKey = z.infer<typeof primaryKeySchema>;

/** A unique constraint. One that is conditional or on expressions is a unique {@link Index}. */
export const uniqueSchema = z.strictObject({
  kind: z.literal('unique'),
  id: idSchema,
  ...named,
  columns: z.array(columnPathSchema),
  nullsNotDistinct: z.boolean().optional(),
  ...keyOptions,
});
export type Unique = z.infer<typeof uniqueSchema>;

export const checkSchema = z.strictObject({
  kind: z.literal('check'),
  id: idSchema,
  ...named,
  sql: z.string(),
  /** For a check on a column: it is shown with that member, and deleted with it. */
  column: columnPathSchema.optional(),
  physical: physicalConstraintSchema.optional(),
});
export type Check = z.infer<typeof checkSchema>;

export const indexMethodSchema = z
  .string()
  .meta({ examples: ['btree', 'hash', 'gin', 'gist', 'spgist', 'brin'] });

/** One key of an index: a `column` or an expression in `sql`. */
export const indexPartSchema = z.strictObject({
  column: columnPathSchema.optional(),
  sql: z.string().optional(),
  descending: z.boolean().optional(),
  nulls: z.enum(['first', 'last']).optional(),
  /** As SQL, with any schema and parameters: `gin_trgm_ops`. */
  opclass: z.string().optional(),
  collation: z.string().optional(),
});
export type IndexPart = z.infer<typeof indexPartSchema>;

export const exclusionSchema = z.strictObject({
  kind: z.literal('exclusion'),
  id: idSchema,
  ...named,
  /** `gist` unless stated. */
  method: indexMethodSchema.optional(),
  parts: z.array(indexPartSchema.extend({ operator: z.string() })),
  where: z.string().optional(),
  ...keyOptions,
});
export type Exclusion = z.infer<typeof exclusionSchema>;

/** A foreign key over existing columns, with no relation property. */
export const foreignKeySchema = z.strictObject({
  kind: z.literal('foreignKey'),
  id: idSchema,
  columns: z.array(columnPathSchema),
  target: idSchema,
  /** The target's primary key unless stated. */
  references: z.array(columnPathSchema).optional(),
  ...foreignKeyOptionsSchema.shape,
});
export type ForeignKey = z.infer<typeof foreignKeySchema>;

export const constraintSchema = z.discriminatedUnion('kind', [
  uniqueSchema,
  checkSchema,
  exclusionSchema,
  foreignKeySchema,
]);
export type Constraint = z.infer<typeof constraintSchema>;

export const indexSchema = z.strictObject({
  id: idSchema,
  ...named,
  parts: z.array(indexPartSchema),
  unique: z.boolean().optional(),
  nullsNotDistinct: z.boolean().optional(),
  /** `btree` unless stated. */
  method: indexMethodSchema.optional(),
  where: z.string().optional(),
  include: z.array(columnPathSchema).optional(),
  clustered: z.boolean().optional(),
  physical: physicalIndexSchema.optional(),
});
export type Index = z.infer<typeof indexSchema>;
