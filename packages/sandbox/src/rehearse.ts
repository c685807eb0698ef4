import { migrationPhases, type Migration } from '@entiform/core';
import type pg from 'pg';
import type { Site } from './site';
import { sqlError } from './sql-error';
import { watched } from './watchdog';

/** What running one statement of a migration came to. */
export interface RehearsedStep {
  sql: string;
  milliseconds: number;
  /** On tables and views that were there before: the strongest on each, where that is more than was held already. */
  locks: { relation: string; mode: string }[];
  error?: string;
}

/** Weakest first. */
const MODES =
  'AccessShare RowShare RowExclusive ShareUpdateExclusive Share ShareRowExclusive Exclusive AccessExclusive'.split(
    ' ',
  );
const RELATIONS =
  "SELECT oid, oid::regclass::text AS name FROM pg_class WHERE relkind IN ('r', 'p', 'm', 'v') AND oid >= 16384";
const COMMITS_BY_ITSELF = /^(?:DO|VACUUM)\b|\bCONCURRENTLY\b/i;

/** Runs a migration on the sandbox itself, as its script would, up to the first failure. Returns whether there was none. */
export function rehearse(
  site: Site,
  migration: Migration,
  onStep: (step: RehearsedStep) => void,
): Promise<boolean> {
  const { together, apart } = migrationPhases(migration);
  return watched(site, { database: site.name, milliseconds: site.limits.migrationMs }, async (client) => {
    const names = new Map(
      (await client.query<{ oid: number; name: string }>(RELATIONS)).rows.map(({ oid, name }) => [oid, name]),
    );
    const [{ pid } = { pid: 0 }] = (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid'))
      .rows;
    const watcher = new LockWatcher(site.admin, pid, names);
    const run = async (sql: string, isSampled = false): Promise<boolean> => {
      const start = performance.now();
      let milliseconds: number | undefined;
      const running = client
        .query(sql)
        .then(
          () => undefined,
          (cause: unknown) => sqlError(cause, sql).message,
        )
        .finally(() => (milliseconds = performance.now() - start));
      // Its locks are gone when it ends, so they are looked for while it runs.
      while (isSampled && milliseconds === undefined) await watcher.look();
      const error = await running;
      await watcher.look();
      if (sql !== 'COMMIT' || error !== undefined)
        onStep({ sql, milliseconds: milliseconds ?? 0, locks: watcher.takeNew(), error });
      return error === undefined;
    };
    for (const group of [together, ...apart.map((step) => [step])].filter((each) => each.length > 0)) {
      const isAlone = group !== together && COMMITS_BY_ITSELF.test(group[0]?.sql ?? '');
      if (!isAlone) await client.query('BEGIN');
      for (const { sql } of group) if (!(await run(sql, isAlone))) return false;
      if (!isAlone && !(await run('COMMIT'))) return false;
      watcher.reset();
    }
    return true;
  });
}

class LockWatcher {
  readonly #held = new Map<string, number>();
  readonly #fresh = new Set<string>();

  constructor(
    private readonly admin: pg.Client,
    private readonly pid: number,
    private readonly names: ReadonlyMap<number, string>,
  ) {}

  async look(): Promise<void> {
    const sql = "SELECT relation, mode FROM pg_locks WHERE pid = $1 AND locktype = 'relation' AND granted";
    for (const { relation, mode } of (
      await this.admin.query<{ relation: number; mode: string }>(sql, [this.pid])
    ).rows) {
      const [name, strength] = [this.names.get(relation), MODES.indexOf(mode.replace(/Lock$/, ''))];
      if (name === undefined || strength <= (this.#held.get(name) ?? -1)) continue;
      this.#held.set(name, strength);
      this.#fresh.add(name);
    }
  }

  takeNew(): RehearsedStep['locks'] {
    const modeOf = (name: string): string =>
      (MODES[this.#held.get(name) ?? 0] ?? '').replace(/\B(?=[A-Z])/g, ' ').toUpperCase();
    const locks = [...this.#fresh].sort().map((relation) => ({ relation, mode: modeOf(relation) }));
    this.#fresh.clear();
    return locks;
  }

  reset(): void {
    this.#held.clear();
  }
}
