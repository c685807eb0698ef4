import type { Id } from '../diagram';
import type { Statement } from '../postgres';

export const HAZARDS = {
  'loses-data': 'Loses data',
  'may-fail': 'May fail on existing rows',
  'rewrites-table': 'Rewrites the table',
  'blocks-writes': 'Blocks writes',
} as const;

export interface Hazard {
  kind: keyof typeof HAZARDS;
  /** One sentence on what happens to which table or column. */
  message: string;
  /** The column for which a {@link Backfill} would answer it. */
  backfill?: string;
}

/**
 * What existing rows get in a column that is new, becomes required, changes type or loses an enum value.
 *
 * @example { column: 'player.nick', expression: "'player ' || id" } // UPDATE player SET nick = ('player ' || id) WHERE nick IS NULL
 */
export interface Backfill {
  /** As `schema.table.column`, less `public`. */
  column: string;
  /** One SQL expression, in the new names. */
  expression: string;
}

export interface MigrationStep extends Statement {
  hazards: Hazard[];
  /** Runs by itself, after the transaction that holds the other steps. An online form, or SQL that refuses a transaction. */
  standalone?: boolean;
}

/** A table or column that is dropped while one like it is added. Names are as `schema.table.column`, less `public`. */
export interface Rename {
  from: string;
  to: string;
}

/** The renames for the way back. */
export function reversedRenames(renames: readonly Rename[]): Rename[] {
  return renames.map(({ from, to }) => ({ from: to, to: from }));
}

export interface Migration {
  steps: MigrationStep[];
  /** What looks like a rename and was not taken for one. Pass it in `renames` if it is. */
  likelyRenames: Rename[];
  /** Changes for which no statement can be derived, each in a sentence. */
  manual: { origin: Id; message: string }[];
}

export interface MigrateOptions {
  /** Builds indexes concurrently, validates constraints apart and backfills in batches, so that writes go on meanwhile. */
  online?: boolean;
  /** For diagrams that share no ids. */
  renames?: readonly Rename[];
  /** They are for this direction only: leave them out of the way back. */
  backfills?: readonly Backfill[];
}

/** The diagrams or options are at fault. */
export class MigrationError extends Error {
  override name = 'MigrationError';
}

export type MaybeHazard = Hazard | false | undefined;

export function step(origin: Id, sql: string, ...hazards: MaybeHazard[]): MigrationStep {
  return { origin, sql, hazards: hazards.filter((each) => each !== false && each !== undefined) };
}

export function harmless(statements: readonly Statement[]): MigrationStep[] {
  return statements.map((statement) => ({ ...statement, hazards: [] }));
}

export const losesData = (message: string): Hazard => ({ kind: 'loses-data', message });
export const mayFail = (message: string, backfill?: string): Hazard => ({
  kind: 'may-fail',
  message,
  ...(backfill !== undefined && { backfill }),
});
export const rewrites = (table: string): Hazard => ({
  kind: 'rewrites-table',
  message: `Every row of ${table} is written again, and reads wait meanwhile.`,
});
export const blocksWrites = (table: string): Hazard => ({
  kind: 'blocks-writes',
  message: `Writes to ${table} wait until all of it has been read.`,
});

/** A column for which a backfill would answer a hazard, and the first such hazard's message. */
export interface WantedBackfill {
  column: string;
  message: string;
}

export function wantedBackfills({
  steps,
}: {
  steps: readonly Pick<MigrationStep, 'hazards'>[];
}): WantedBackfill[] {
  const wanted = new Map<string, string>();
  for (const { backfill, message } of steps.flatMap(({ hazards }) => hazards))
    if (backfill !== undefined && !wanted.has(backfill)) wanted.set(backfill, message);
  return Array.from(wanted, ([column, message]) => ({ column, message }));
}

/** The hazards for which the user must give consent. */
export function dataLosses({ steps }: { steps: readonly Pick<MigrationStep, 'hazards'>[] }): Hazard[] {
  return steps.flatMap(({ hazards }) => hazards.filter(({ kind }) => kind === 'loses-data'));
}
