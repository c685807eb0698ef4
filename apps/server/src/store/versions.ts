import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { Version } from '@entiform/api';
import type pg from 'pg';
import type { PackedDiagram } from '../work/packed-diagram';
import type { Store } from './store';
import { listedName } from './summary';

interface VersionRow {
  id: string;
  name: string | null;
  created_at: Date;
  authors: string[];
}

const SUMMARY = 'id, name, created_at, authors';

/** A version is due once editing has paused, or has gone on, for this long. */
const PAUSE = '2 minutes';
const STRETCH = '10 minutes';

/** Of the last day's versions without a name, at most this many stay. */
const RECENT_KEPT = 200;

/** Each diagram's history. The diagram's row says how much of the editing it covers, so any server can go on with it. */
export class Versions {
  constructor(private readonly store: Store) {}

  async list(diagram: string): Promise<Version[]> {
    const rows = await this.store.query<VersionRow>(
      `SELECT ${SUMMARY} FROM entiform.diagram_version WHERE diagram_id = $1 ORDER BY id DESC`,
      [diagram],
    );
    return rows.map(versionOf);
  }

  /** The version's diagram file. */
  async read(diagram: string, version: string): Promise<Uint8Array | undefined> {
    const [row] = await this.store.query<{ gzipped_file: Buffer }>(
      'SELECT gzipped_file FROM entiform.diagram_version WHERE diagram_id = $1 AND id = $2',
      [diagram, asNumber(version)],
    );
    return row && promisify(gunzip)(row.gzipped_file);
  }

  async setName(diagram: string, version: string, name: string | null): Promise<Version | undefined> {
    const [row] = await this.store.query<VersionRow>(
      `UPDATE entiform.diagram_version SET name = $3 WHERE diagram_id = $1 AND id = $2 RETURNING ${SUMMARY}`,
      [diagram, asNumber(version), name && listedName(name)],
    );
    return row && versionOf(row);
  }

  add(id: string, packed: PackedDiagram, name?: string, author?: string): Promise<Version> {
    return this.store.transaction(async (client) => {
      await client.query('SELECT FROM entiform.diagram WHERE id = $1 FOR NO KEY UPDATE', [id]);
      return insert(client, id, packed, author === undefined ? [] : [author], name);
    });
  }

  /** Adds `packed`, which must include the edits up to `revision`, unless another server has got there first. */
  async addAutomatic(id: string, packed: PackedDiagram, revision: string): Promise<void> {
    await this.store.transaction(async (client) => {
      const { rows } = await client.query<{ unversioned_by: string[] }>(
        'SELECT unversioned_by FROM entiform.diagram WHERE id = $1 FOR NO KEY UPDATE',
        [id],
      );
      const { rowCount } = await client.query(
        `UPDATE entiform.diagram SET versioned_revision = $2, unversioned_since = CASE WHEN revision > $2 THEN now() END,
           unversioned_by = CASE WHEN revision > $2 THEN unversioned_by ELSE '{}' END
         WHERE id = $1 AND versioned_revision < $2`,
        [id, revision],
      );
      if (rowCount) await insert(client, id, packed, rows[0]?.unversioned_by ?? []);
    });
  }

  /** The diagram's revision, if it was edited since its last automatic version. */
  async unversionedRevision(id: string): Promise<string | undefined> {
    const [row] = await this.store.query<{ revision: string }>(
      'SELECT revision FROM entiform.diagram WHERE id = $1 AND revision > versioned_revision',
      [id],
    );
    return row?.revision;
  }

  /** The diagrams whose next automatic version is due. */
  async due(): Promise<string[]> {
    const rows = await this.store.query<{ id: string }>(
      `SELECT id FROM entiform.diagram WHERE unversioned_since IS NOT NULL
       AND (updated_at < now() - $1::interval OR unversioned_since < now() - $2::interval) ORDER BY random()`,
      [PAUSE, STRETCH],
    );
    return rows.map(({ id }) => id);
  }

  /**
   * Of versions without a name, keeps a diagram's first, all of the last day, the last of each hour for a week, of
   * each day for 90 days, and of each month from then on.
   */
  async thin(): Promise<void> {
    await this.store.query(
      `WITH ranked AS (
         SELECT diagram_id, id, period, min(id) OVER (PARTITION BY diagram_id) AS first,
           row_number() OVER (PARTITION BY diagram_id, period, date_trunc(period, created_at, 'UTC'), name IS NULL
                              ORDER BY id DESC) AS place
         FROM entiform.diagram_version, LATERAL (SELECT CASE
           WHEN created_at < now() - interval '90 days' THEN 'month'
           WHEN created_at < now() - interval '7 days' THEN 'day'
           WHEN created_at < now() - interval '1 day' THEN 'hour' END) AS age (period))
       DELETE FROM entiform.diagram_version v USING ranked r
       WHERE (v.diagram_id, v.id) = (r.diagram_id, r.id) AND v.name IS NULL AND v.id <> r.first
         AND r.place > CASE WHEN r.period IS NULL THEN $1 ELSE 1 END`,
      [RECENT_KEPT],
    );
  }
}

/** The caller holds the diagram's row, so the newest version stays the newest. */
async function insert(
  client: pg.Client,
  diagram: string,
  { digest, gzipped }: PackedDiagram,
  authors: string[],
  name?: string,
): Promise<Version> {
  const { rows } = await client.query<VersionRow>(
    `WITH newest AS (SELECT ${SUMMARY}, digest FROM entiform.diagram_version WHERE diagram_id = $1 ORDER BY id DESC LIMIT 1),
          same AS (SELECT ${SUMMARY} FROM newest WHERE digest = $3 AND $2::text IS NULL),
          added AS (INSERT INTO entiform.diagram_version (diagram_id, name, digest, gzipped_file, authors)
                    SELECT $1, $2, $3, $4, $5 WHERE NOT EXISTS (TABLE same) RETURNING ${SUMMARY})
     TABLE same UNION ALL TABLE added`,
    [diagram, name && listedName(name), digest, gzipped, authors],
  );
  return versionOf(rows[0] as VersionRow);
}

function versionOf({ id, name, created_at, authors }: VersionRow): Version {
  return {
    id,
    name: name ?? undefined,
    createdAt: created_at.toISOString(),
    authors: authors.length > 0 ? authors : undefined,
  };
}

/** Text that is no version's id matches no row. */
function asNumber(version: string): string | null {
  return /^\d{1,18}$/.test(version) ? version : null;
}
