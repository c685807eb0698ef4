import * as z from 'zod';
import { constraintSchema, foreignKeyOptionsSchema, indexSchema, primaryKeySchema } from './constraint';
import { builtinTypeSchema } from './field-type';
import { idSchema } from './ids';
import { memberSchema, overrideSchema } from './member';
import { physicalTableSchema, physicalViewSchema } from './physical';
import { joinColumnSchema } from './relation';
import { tableTestDataSchema } from './test-data';

export const inheritanceStrategySchema = z.enum(['singleTable', 'joined', 'tablePerClass']);
export type InheritanceStrategy = z.infer<typeof inheritanceStrategySchema>;

/** How a table that shares its owner's primary key refers to it: JPA's `@PrimaryKeyJoinColumn`. */
const sharedKey = {
  joinColumns: z.array(joinColumnSchema).optional(),
  foreignKey: foreignKeyOptionsSchema.optional(),
};

export const secondaryTableSchema = z.strictObject({
  id: idSchema,
  /** The name in the database. */
  name: z.string(),
  schema: z.string().optional(),
  ...sharedKey,
});
export type SecondaryTable = z.infer<typeof secondaryTableSchema>;

/** A box on the canvas that becomes a class. */
export const entitySchema = z.strictObject({
  kind: z.enum(['entity', 'mappedSuperclass', 'embeddable', 'view']),
  id: idSchema,
  /** The class's name. */
  name: z.string(),
  /** The table's name, where it is not what the naming strategy makes of `name`. */
  table: z.string().optional(),
  /** `public` unless stated. */
  schema: z.string().optional(),
  /** The table's comment and the class's doc comment. */
  description: z.string().optional(),
  abstract: z.boolean().optional(),
  /** An entity or a mapped superclass. */
  extends: idSchema.optional(),
  /** Read on the topmost entity of a hierarchy. `singleTable` unless stated, as in JPA. */
  inheritance: inheritanceStrategySchema.optional(),
  /** Read on the topmost entity of a single-table hierarchy. `dtype varchar(31)` unless stated. */
  discriminator: z
    .strictObject({
      column: z.string().optional(),
      type: builtinTypeSchema.optional(),
      /** No check holds the column to the classes' values, as in a database that TypeORM made. */
      unchecked: z.boolean().optional(),
    })
    .optional(),
  /** The class's name unless stated. */
  discriminatorValue: z.string().optional(),
  /** For a subclass in a joined hierarchy. */
  parentKey: z.strictObject(sharedKey).optional(),
  /** For columns that come from a mapped superclass. */
  overrides: z.array(overrideSchema).optional(),
  /** For a view: its SELECT. The members describe the result's columns. */
  view: z
    .strictObject({
      sql: z.string(),
      materialized: z.boolean().optional(),
      physical: physicalViewSchema.optional(),
    })
    .optional(),
  /** As it follows `PARTITION BY`: `RANGE (paid_at)`. */
  partitionBy: z.string().optional(),
  /** A partition has its parent's columns and no class. `bound` is `FOR VALUES ...` or `DEFAULT`. */
  partitionOf: z.strictObject({ parent: idSchema, bound: z.string() }).optional(),
  /** PostgreSQL's own `INHERITS`, which is no class inheritance. */
  inherits: z.array(idSchema).optional(),
  physical: physicalTableSchema.optional(),
  /** The table is meant to have no primary key, as an imported one may: it gets no class, and that is no fault. */
  keyless: z.boolean().optional(),
  /** The table lives elsewhere, as `auth.users` does: the DDL refers to it, and creates neither it nor its schema. */
  outside: z.boolean().optional(),
  primaryKey: primaryKeySchema.optional(),
  testData: tableTestDataSchema.optional(),
  /** In column order. */
  members: z.array(memberSchema),
  constraints: z.array(constraintSchema),
  indexes: z.array(indexSchema),
  secondaryTables: z.array(secondaryTableSchema).optional(),
});
export type Entity = z.infer<typeof entitySchema>;
export type EntityKind = Entity['kind'];
