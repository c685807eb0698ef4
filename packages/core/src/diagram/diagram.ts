import * as z from 'zod';
import { areaSchema, displaySchema, groupSchema, noteSchema, placementSchema } from './canvas';
import { entitySchema } from './entity';
import { enumSchema } from './enum';
import { bigintAsSchema } from './field';
import { idSchema } from './ids';
import type { Member } from './member';
import { rawStatementSchema } from './raw-statement';
import { sequenceSchema } from './sequence';
import { silencedSchema } from './silenced';

/** The newest format that this release reads. `formatOf` tells what each adds. */
export const FORMAT_VERSION = 3;

export const ormTargetSchema = z.enum(['typeorm', 'mikroorm']);
export type OrmTarget = z.infer<typeof ormTargetSchema>;

/** Each ORM's major version. One that is left out is the project's, or else the newest. */
export const ormVersionsSchema = z.strictObject({
  typeorm: z.enum(['0.3', '1']).optional(),
  mikroorm: z.enum(['6', '7']).optional(),
});
export type OrmVersions = z.infer<typeof ormVersionsSchema>;

export const settingsSchema = z.strictObject({
  /** Decides the defaults that the diagram leaves open, and which ORM's limits lint reports. */
  target: ormTargetSchema,
  naming: z.enum(['snake_case', 'asTyped']),
  /** Also write validation rules as class-validator decorators. */
  classValidator: z.boolean().optional(),
  ormVersions: ormVersionsSchema.optional(),
  /** Relative imports end in `.js` in ES modules, and not in CommonJS. Left out, it is the project's, or else `esm`. */
  modules: z.enum(['esm', 'commonjs']).optional(),
  /** Entities' files are named `order.entity.ts`. */
  entitySuffix: z.boolean().optional(),
  /** Left out, it is what the ORM makes of a `bigint` by itself. */
  bigintAs: bigintAsSchema.optional(),
});
export type Settings = z.infer<typeof settingsSchema>;

/** A database schema. One that an element names is created without being listed; list it to comment on it. */
export const namespaceSchema = z.strictObject({
  id: idSchema,
  name: z.string(),
  description: z.string().optional(),
});
export type Namespace = z.infer<typeof namespaceSchema>;

export const savedQuerySchema = z.strictObject({
  id: idSchema,
  name: z.string(),
  sql: z.string(),
  parameters: z.record(z.string(), z.string()).optional(),
});
export type SavedQuery = z.infer<typeof savedQuerySchema>;

export const diagramSchema = z.strictObject({
  formatVersion: z.literal([1, 2, FORMAT_VERSION]),
  name: z.string(),
  settings: settingsSchema,
  namespaces: z.array(namespaceSchema),
  enums: z.array(enumSchema),
  sequences: z.array(sequenceSchema),
  entities: z.array(entitySchema),
  rawStatements: z.array(rawStatementSchema),
  queries: z.array(savedQuerySchema),
  notes: z.array(noteSchema),
  groups: z.array(groupSchema),
  /** By the id of an entity, enum, note or group; or of a relation or collection, for its table. */
  layout: z.record(idSchema, placementSchema),
  areas: z.array(areaSchema).optional(),
  display: displaySchema.optional(),
  silenced: silencedSchema.optional(),
});

/** What the user designed. Treat it as immutable: an edit makes a new diagram that shares what did not change. */
export type Diagram = z.infer<typeof diagramSchema>;

/** The oldest format that holds all of a diagram. It is stored in that one, so that older releases open what they can. */
export function formatOf({
  entities,
  settings,
  areas,
  display,
  silenced = {},
}: Diagram): Diagram['formatVersion'] {
  if (areas?.length || display || Object.keys(silenced).length > 0) return 3;
  const { ormVersions, modules, entitySuffix, bigintAs } = settings;
  const isNewer = (member: Member): boolean =>
    member.kind === 'field' &&
    (member.role === 'deletedAt' || (member.jsonType ?? member.bigintAs) !== undefined);
  return (ormVersions ?? modules ?? entitySuffix ?? bigintAs) !== undefined ||
    entities.some(
      ({ outside, physical, members }) =>
        (outside ?? physical?.guessedKey) !== undefined || members.some(isNewer),
    )
    ? 2
    : 1;
}

export function emptyDiagram(name: string): Diagram {
  return {
    formatVersion: 1,
    name,
    settings: { target: 'typeorm', naming: 'snake_case' },
    namespaces: [],
    enums: [],
    sequences: [],
    entities: [],
    rawStatements: [],
    queries: [],
    notes: [],
    groups: [],
    layout: {},
  };
}
