import { HAZARDS, type Hazard } from '@entiform/core';
import * as z from 'zod';
import { DIAGRAM, type Route } from './route';

// For the diagram that `entiform open` opened. Answers give paths from the project's root; no request has one.

const text = z.string();

const projectStatusSchema = z.object({
  file: text,
  classes: text.optional(),
  /** Why the file is not being written. */
  fileProblem: text.optional(),
  /** Why the classes are not being followed. */
  classesProblem: text.optional(),
  conflicts: z.array(z.object({ key: text, subject: text, canvas: text, code: text })),
  /** The classes have not been read in this working copy before, so every difference is a conflict. */
  isFirstMeeting: z.boolean(),
});
export type ProjectStatus = z.infer<typeof projectStatusSchema>;

const remarks = z.array(z.object({ file: text, line: z.number(), reason: text, text: text.optional() }));

const codePlanSchema = z.object({
  changes: z.array(z.object({ path: text, before: text.optional(), after: text.optional() })),
  done: z.array(text),
  /** What the user must edit, with the text to put there. */
  left: remarks,
  /** Code that uses what was renamed or removed. */
  uses: remarks,
  fingerprint: text,
});
export type CodePlan = z.infer<typeof codePlanSchema>;

const renames = z.array(z.object({ from: text, to: text }));
const hazards = z.array(z.object({ kind: z.enum(Object.keys(HAZARDS) as Hazard['kind'][]), message: text }));

const migrationRequestSchema = z.object({
  name: text,
  /** `trust`: what was added by hand changes nothing in the diagram. `design`: the migrations build the diagram as it is. */
  from: z.enum(['trust', 'design']).optional(),
  online: z.boolean(),
  renames,
  backfills: z.array(z.object({ column: text, expression: text })),
});
export type MigrationRequest = z.infer<typeof migrationRequestSchema>;

const migrationPlanSchema = z.union([
  z.object({
    files: z.array(z.object({ path: text, content: text })),
    /** Where it starts, in sentences. */
    notes: z.array(text),
    review: z.object({
      steps: z.number(),
      hazards,
      losses: hazards,
      wanted: z.array(z.object({ column: text, message: text })),
      fault: text.optional(),
      likelyRenames: renames,
      manual: z.array(z.object({ origin: text, message: text })),
    }),
    fingerprint: text,
  }),
  z.object({ unknownStart: text, canTrust: z.boolean() }),
]);

const PROJECT = `${DIAGRAM}/project`;

export const PROJECT_ROUTES = {
  getProject: { method: 'GET', path: PROJECT, role: 'edit', response: projectStatusSchema },
  /** Settles conflicts, by their keys. */
  chooseSides: {
    method: 'POST',
    path: `${PROJECT}/choices`,
    role: 'owner',
    body: z.object({ choices: z.record(text, z.enum(['canvas', 'code'])) }),
    response: projectStatusSchema,
  },
  planCode: { method: 'GET', path: `${PROJECT}/code`, role: 'owner', response: codePlanSchema },
  /** Writes the plan with this fingerprint, or nothing if the plan is now another. */
  writeCode: {
    method: 'POST',
    path: `${PROJECT}/code`,
    role: 'owner',
    body: z.object({ fingerprint: text }),
    response: codePlanSchema,
  },
  planMigration: {
    method: 'POST',
    path: `${PROJECT}/migration-plan`,
    role: 'owner',
    body: migrationRequestSchema,
    response: migrationPlanSchema,
  },
  /** Writes the migration with this fingerprint, or nothing if it is now another. */
  writeMigration: {
    method: 'POST',
    path: `${PROJECT}/migrations`,
    role: 'owner',
    body: migrationRequestSchema.extend({ fingerprint: text, allowDataLoss: z.boolean() }),
    response: z.object({ written: z.array(text), left: z.array(text) }),
  },
} as const satisfies Record<string, Route>;
