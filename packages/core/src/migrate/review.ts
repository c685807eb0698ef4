import {
  dataLosses,
  MigrationError,
  wantedBackfills,
  type Hazard,
  type MigrateOptions,
  type Migration,
  type WantedBackfill,
} from './migration';

/** What a person looks over, and answers, before a migration is written. */
export interface Review extends Pick<Migration, 'likelyRenames' | 'manual'> {
  steps: number;
  hazards: Hazard[];
  /** Those of the hazards that need consent. */
  losses: Hazard[];
  /** Every column that takes a backfill, whether or not it was given one. */
  wanted: WantedBackfill[];
  /** Why the backfills cannot be used. The migration is then the one without them. */
  fault?: string;
}

/** For backfills that are still being typed, and so may be faulty. */
export function reviewMigration(
  make: (options: MigrateOptions) => Migration,
  { backfills = [], ...options }: MigrateOptions,
): { migration: Migration; review: Review } {
  let migration = make(options);
  let fault: string | undefined;
  const wanted = wantedBackfills(migration);
  // What was typed for a column that no longer asks, as after a rename is ticked, has no input left to clear it in.
  const used = backfills.filter((each) => wanted.some(({ column }) => column === each.column));
  try {
    if (used.length > 0) migration = make({ ...options, backfills: used });
  } catch (error) {
    if (!(error instanceof MigrationError)) throw error;
    fault = error.message;
  }
  const { steps, manual, likelyRenames } = migration;
  const hazards = steps.flatMap((step) => step.hazards);
  const losses = dataLosses(migration);
  return {
    migration,
    review: { steps: steps.length, hazards, losses, wanted, fault, manual, likelyRenames },
  };
}
