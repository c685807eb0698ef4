import type { Applied, ApplyOptions, ApplyResult, RehearsedStep } from '@entiform/api';
import {
  dataLosses,
  migrateCompiled,
  MigrationError,
  migrationPhases,
  wantedBackfills,
  type Compilation,
  type Migration,
  type MigrationStep,
  type WantedBackfill,
} from '@entiform/core';
import type pg from 'pg';
import { mayHoldRows, readBuiltFrom, writeBuiltFrom } from './built-from';
import { markUsedSql, readApplied, writeApplied } from './catalog';
import type { Design } from './design';
import { appliedNow, Draft } from './draft';
import { exclusively } from './locks';
import { findRepairs, rebuild } from './rebuild';
import type { Site } from './site';
import { missingThing } from './stand-ins/missing';
import { vacuum } from './vacuum';
import type { Watching } from './watching';

const OTHER_VERSION = 'Another version of Entiform built this sandbox, so it cannot be migrated. Rebuild it.';
const ROW_COUNT = `
  SELECT sum(reltuples::bigint) AS rows FROM pg_class
  WHERE relkind = 'r' AND reltuples > 0 AND pg_get_userbyid(relowner) = current_user`;

const blocked = (message: string, wanted?: WantedBackfill[]): ApplyResult => ({
  outcome: 'blocked',
  problems: [{ message, element: '' }],
  wantedBackfills: wanted,
});
const described = ({ sql, origin, hazards }: MigrationStep): RehearsedStep => ({
  sql,
  element: origin,
  hazards,
});

/** Migrates the sandbox from the diagram that it was built from, or builds it if there is none. */
export async function apply(
  site: Site,
  design: Design,
  options: ApplyOptions,
  watching: Watching,
): Promise<ApplyResult> {
  const applied = await readApplied(site);
  if (!applied) return rebuild(site, design, watching);
  const old = await readBuiltFrom(site, applied.fingerprint);
  if (!old) return blocked(OTHER_VERSION);
  const migrate = (): Promise<ApplyResult> =>
    migrateFrom(site, design, { ...options, from: old.compilation, applied }, watching);
  if (old.wasRepaired) return (await findRepairs(site, design, watching)) ?? migrate();
  // Finding repairs takes a whole build, so it waits until something turns out to be missing.
  const result = await migrate();
  if (result.outcome !== 'failed' || !(design.standIns.length > 0 || missingThing(result.error, result.sql)))
    return result;
  const failure = await findRepairs(site, design, watching);
  return design.repairs.length > 0 ? (failure ?? migrate()) : result;
}

async function migrateFrom(
  site: Site,
  design: Design,
  {
    accepted = [],
    renames,
    backfills = [],
    from,
    applied,
  }: ApplyOptions & { from: Compilation; applied: Applied },
  watching: Watching,
): Promise<ApplyResult> {
  let migration: Migration;
  let wanted: WantedBackfill[] | undefined;
  try {
    migration = migrateCompiled(from, design.compilation, { renames });
    wanted = wantedBackfills(migration);
    if (backfills.length > 0) migration = migrateCompiled(from, design.compilation, { renames, backfills });
  } catch (error) {
    if (error instanceof MigrationError) return blocked(error.message, wanted);
    throw error;
  }
  if (migration.steps.length + migration.manual.length === 0) return restate(site, design, applied);

  const consents = new Set(accepted);
  const needsConsent = dataLosses(migration).some(({ message }) => !consents.has(message));
  const question: ApplyResult = {
    outcome: 'needs-consent',
    steps: migration.steps.map(described),
    likelyRenames: migration.likelyRenames,
  };
  // Where rows are known to be there, asking ends nobody's statement.
  if (needsConsent && applied.rows) return question;
  const result = await withRowsAlone(site, async () => {
    const hasRows = await mayHoldRows(site);
    return needsConsent && hasRows
      ? question
      : rehearse(site, design, { migration, applied, hasRows, wanted }, watching);
  });
  // A value that was given may fail at any later step, such as a foreign key's.
  return result.outcome === 'failed' && backfills.length > 0
    ? { ...result, wantedBackfills: wanted }
    : result;
}

/** The tables are as they should be. The next migration starts from this diagram, whose ids may be new. */
async function restate(site: Site, design: Design, applied: Applied): Promise<ApplyResult> {
  const start = performance.now();
  const now = appliedNow(design, applied);
  await writeBuiltFrom(site, site.name, design);
  await writeApplied(site, site.name, now);
  await site.admin.query(markUsedSql(site));
  const migration = { steps: [], milliseconds: 0, manual: [] };
  return { outcome: 'applied', ...now, statements: 0, migration, milliseconds: performance.now() - start };
}

/** Ends the sandbox's sessions and lets no new one in: PostgreSQL copies no database in use, and their writes would be lost. */
function withRowsAlone<T>(site: Site, work: () => Promise<T>): Promise<T> {
  return exclusively(site, 'rows', async () => {
    await exclusively(site, 'door', () =>
      site.admin.query('SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = $1', [
        site.name,
      ]),
    );
    return work();
  });
}

async function rehearse(
  site: Site,
  design: Design,
  {
    migration,
    applied,
    hasRows,
    wanted,
  }: { migration: Migration; applied: Applied; hasRows: boolean; wanted: WantedBackfill[] },
  { signal, onProgress }: Watching,
): Promise<ApplyResult> {
  const total = migration.steps.length;
  const draft = new Draft(site, design, signal);
  onProgress?.({ label: 'Copying the sandbox', done: 0, total });
  await draft.startAsCopy();
  const result = await draft.complete(async () => {
    const steps: RehearsedStep[] = [];
    const run = async (client: pg.Client, phase: MigrationStep[]): Promise<void> => {
      for (const step of phase) {
        onProgress?.({ label: 'Migrating', done: steps.length, total });
        const start = performance.now();
        if (!draft.hasAlready(step.sql)) await client.query((draft.current = step).sql);
        steps.push({ ...described(step), milliseconds: performance.now() - start });
      }
    };
    // As the printed script runs, so that what passes here passes there.
    const milliseconds = await draft.session(site.limits.migrationMs, async (client) => {
      const { together, apart } = migrationPhases(migration);
      const start = performance.now();
      await client.query('BEGIN');
      await run(client, together);
      // A deferred constraint that fails here is no one step's fault.
      await client.query((draft.current = { sql: 'COMMIT', origin: '' }).sql);
      await run(client, apart);
      return performance.now() - start;
    });
    onProgress?.({ label: 'Vacuuming and analysing', done: total, total });
    const manual = migration.manual.map(({ message }) => message);
    return {
      statements: total,
      migration: { steps, milliseconds, manual },
      // Tables that were never vacuumed get the plans of tables that will grow, which teach more.
      rows: hasRows ? await draft.session(site.limits.migrationMs, vacuumAndCount) : undefined,
      leftovers: (applied.leftovers ?? 0) + manual.length || undefined,
    };
  });
  if (result.outcome !== 'failed') return result;
  const { hazards = [] } = migration.steps.find((step) => step === draft.current) ?? {};
  const warning = result.error.code && hazards.find(({ kind }) => kind === 'may-fail')?.message;
  const isAnswerable = hazards.some(({ backfill }) => backfill !== undefined);
  return {
    ...result,
    error: { ...result.error, hint: result.error.hint ?? warning },
    migrating: true,
    wantedBackfills: isAnswerable ? wanted : undefined,
  };
}

async function vacuumAndCount(client: pg.Client): Promise<number> {
  await vacuum(client);
  return Number((await client.query<{ rows: string | null }>(ROW_COUNT)).rows[0]?.rows ?? 0);
}
