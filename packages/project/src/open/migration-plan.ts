import {
  reviewMigration,
  type Diagram,
  type GeneratedFile,
  type MigrateOptions,
  type Review,
} from '@entiform/core';
import type { Project } from '../config/config';
import { InputError } from '../disk/input-error';
import { NextMigration, type Written } from '../migrations/next-migration';
import { UnknownStart } from '../migrations/start';
import { hashOf } from './classes';

// The next migration as the editor shows it, and writes it once it was seen.

export interface MigrationRequest extends MigrateOptions {
  name: string;
  from?: 'trust' | 'design';
}

interface Plan {
  files: GeneratedFile[];
  notes: string[];
  review: Review;
  fingerprint: string;
}

export type MigrationPlan = Plan | { unknownStart: string; canTrust: boolean };

export async function planMigration(
  project: Project,
  design: Diagram,
  request: MigrationRequest,
): Promise<MigrationPlan> {
  try {
    return (await prepare(project, design, request)).plan;
  } catch (error) {
    if (error instanceof UnknownStart) return { unknownStart: error.message, canTrust: error.canTrust };
    throw error;
  }
}

export async function writeMigration(
  project: Project,
  design: Diagram,
  request: MigrationRequest & { fingerprint: string; allowDataLoss: boolean },
): Promise<Written> {
  const { next, plan } = await prepare(project, design, request);
  const { fault, losses } = plan.review;
  const refusal =
    plan.fingerprint !== request.fingerprint
      ? 'The diagram or the migrations have changed since this preview.'
      : losses.length > 0 && !request.allowDataLoss
        ? 'This migration loses data.'
        : fault;
  if (refusal) throw new InputError(`${refusal} Nothing was written.`);
  return next.write(plan.files);
}

async function prepare(
  project: Project,
  design: Diagram,
  { name, from, ...options }: MigrationRequest,
): Promise<{ next: NextMigration; plan: Plan }> {
  const next = await NextMigration.of(
    project,
    design,
    from === 'design' ? { before: design, after: design } : from,
  );
  const { migration, review } = reviewMigration((each) => next.up(each), options);
  const down = next.down(options);
  const { notes } = next.start;
  // The files' names and texts hold the time, so they are no part of it.
  const fingerprint = hashOf(JSON.stringify([migration, down, notes, design.entities]));
  return { next, plan: { files: await next.files(migration, down, name), notes, review, fingerprint } };
}
