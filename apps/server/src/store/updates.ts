import type { Store } from './store';
import { listedName } from './summary';

export interface StoredUpdate {
  revision: number;
  data: Buffer;
}

/** `pg` decodes a value at one go, so a long one is fetched in pieces. */
const PIECE_BYTES = 32 * 1024;

/**
 * A diagram's document is the sum of its rows, which are Yjs updates. Order and repeats do not matter, so a write
 * can be retried blindly. Revisions are numbered under the lock of the diagram's row, and so commit in order: a
 * server that has read up to one needs only the later ones.
 */
export class Updates {
  constructor(private readonly store: Store) {}

  async load(diagram: string, after = 0): Promise<StoredUpdate[]> {
    // The concatenation has PostgreSQL decompress a row once, and not for each piece.
    const pieces = await this.store.query<StoredUpdate>(
      `SELECT revision::float8, substring(whole FROM start FOR $3) AS data
       FROM (SELECT revision, data || ''::bytea AS whole FROM entiform.diagram_update
             WHERE diagram_id = $1 AND revision > $2 OFFSET 0) AS updates,
         generate_series(1, length(whole), $3) AS start
       ORDER BY 1, start`,
      [diagram, after, PIECE_BYTES],
    );
    const rows = new Map<number, Buffer[]>();
    for (const { revision, data } of pieces) if (!rows.get(revision)?.push(data)) rows.set(revision, [data]);
    return [...rows].map(([revision, parts]) => ({ revision, data: Buffer.concat(parts) }));
  }

  async bytes(diagram: string): Promise<number> {
    const [row] = await this.store.query<{ bytes: number | null }>(
      'SELECT sum(octet_length(data))::float8 AS bytes FROM entiform.diagram_update WHERE diagram_id = $1',
      [diagram],
    );
    return row?.bytes ?? 0;
  }

  revisions(diagrams: readonly string[]): Promise<{ id: string; revision: number }[]> {
    return this.store.query('SELECT id, revision::float8 FROM entiform.diagram WHERE id = ANY($1)', [
      diagrams,
    ]);
  }

  /** Returns the new revision; none if the diagram is gone. `name` is given when it has changed. */
  async append(
    diagram: string,
    data: Uint8Array,
    name?: string,
    authors: string[] = [],
  ): Promise<number | undefined> {
    const [row] = await this.store.query<{ revision: number }>(
      `WITH touched AS (
         UPDATE entiform.diagram SET name = coalesce($3, name), revision = revision + 1, updated_at = now(),
           unversioned_since = coalesce(unversioned_since, now()),
           unversioned_by = ARRAY(SELECT DISTINCT unnest(unversioned_by || $4::text[]) ORDER BY 1)
         WHERE id = $1 RETURNING id, revision)
       INSERT INTO entiform.diagram_update (diagram_id, revision, data) SELECT id, revision, $2 FROM touched
       RETURNING revision::float8`,
      [diagram, data, name && listedName(name), authors],
    );
    return row?.revision;
  }

  /** Puts one row in the place of those up to `revision`, all of which `data` must include. */
  async fold(diagram: string, revision: number, data: Uint8Array): Promise<void> {
    await this.store.query(
      `WITH kept AS (UPDATE entiform.diagram_update SET data = $3 WHERE diagram_id = $1 AND revision = $2 RETURNING revision)
       DELETE FROM entiform.diagram_update WHERE diagram_id = $1 AND revision < (TABLE kept)`,
      [diagram, revision, data],
    );
  }
}
