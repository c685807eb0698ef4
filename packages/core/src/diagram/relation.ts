import * as z from 'zod';
import { foreignKeyOptionsSchema } from './constraint';
import { columnPathSchema, idSchema } from './ids';
import { relationTestDataSchema } from './test-data';

export const cardinalitySchema = z.enum(['manyToOne', 'oneToOne', 'oneToMany', 'manyToMany']);
export type Cardinality = z.infer<typeof cardinalitySchema>;

/**
 * One column of a foreign key. The relation makes the column, with the referenced column's type, unless `field`
 * names a column that exists already: that is how a key shares a column, or has a type or default of its own.
 */
export const joinColumnSchema = z.strictObject({
  name: z.string().optional(),
  field: columnPathSchema.optional(),
  /** The referenced column. Left out, it is the primary key's column at the same position. */
  references: columnPathSchema.optional(),
});
export type JoinColumn = z.infer<typeof joinColumnSchema>;

export const joinSideSchema = z.enum(['owner', 'target']);
export type JoinSide = z.infer<typeof joinSideSchema>;

export const joinTableIndexSchema = z.strictObject({
  kind: z.enum(['index', 'unique']),
  name: z.string().optional(),
  sides: z.array(joinSideSchema),
});
export type JoinTableIndex = z.infer<typeof joinTableIndexSchema>;

/** The owner's columns come first. The primary key is the owner's for a to-one relation, else both sides'. */
export const joinTableSchema = z.strictObject({
  name: z.string().optional(),
  schema: z.string().optional(),
  description: z.string().optional(),
  primaryKeyName: z.string().optional(),
  ownerColumns: z.array(joinColumnSchema).optional(),
  targetColumns: z.array(joinColumnSchema).optional(),
  ownerKey: foreignKeyOptionsSchema.optional(),
  targetKey: foreignKeyOptionsSchema.optional(),
  /** Left out, the target's columns get an index; an empty list means none. */
  indexes: z.array(joinTableIndexSchema).optional(),
});
export type JoinTable = z.infer<typeof joinTableSchema>;

export const cascadeSchema = z.enum(['persist', 'merge', 'remove']);
export type Cascade = z.infer<typeof cascadeSchema>;

/** What the ORM does at one end of a relation. None of it reaches the DDL. */
const endBehaviour = {
  cascade: z.array(cascadeSchema).optional(),
  orphanRemoval: z.boolean().optional(),
  /** Left out, the property is loaded when a query asks for it. `lazy` wraps it so that it loads on access. */
  fetch: z.enum(['eager', 'lazy']).optional(),
  /** For a collection: columns of the entity that it holds. */
  orderBy: z
    .array(z.strictObject({ column: columnPathSchema, descending: z.boolean().optional() }))
    .optional(),
};

export const relationEndSchema = z.strictObject({
  name: z.string(),
  description: z.string().optional(),
  ...endBehaviour,
});
export type RelationEnd = z.infer<typeof relationEndSchema>;

/**
 * A relation is one element, a member of the entity that owns it, even when both classes have a property for it:
 * JPA's `@OneToMany(mappedBy)` is the `inverse` of a `manyToOne`.
 */
export const relationSchema = z.strictObject({
  kind: z.literal('relation'),
  id: idSchema,
  name: z.string(),
  description: z.string().optional(),
  cardinality: cardinalitySchema,
  target: idSchema,
  /** Whether the foreign key may be NULL. Columns named by `field` keep their own setting. */
  nullable: z.boolean().optional(),
  /** The join columns are part of the owner's primary key: a shared key, or an id made of foreign keys. */
  primary: z.boolean().optional(),
  /** For `oneToOne`: the key is in the target's table, as it is for a `oneToMany` without a join table. */
  keyOnTarget: z.boolean().optional(),
  /** The property on the target that makes the relation two-way. */
  inverse: relationEndSchema.optional(),
  joinColumns: z.array(joinColumnSchema).optional(),
  /** Stores the relation in a table of its own. `manyToMany` has one even when this is left out. */
  joinTable: joinTableSchema.optional(),
  foreignKey: foreignKeyOptionsSchema.optional(),
  /** Columns only, with no foreign key in the database. */
  noConstraint: z.boolean().optional(),
  /** The name of the unique constraint behind a `oneToOne`. */
  uniqueName: z.string().optional(),
  ...endBehaviour,
  testData: relationTestDataSchema.optional(),
});
export type Relation = z.infer<typeof relationSchema>;
