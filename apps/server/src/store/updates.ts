import type { Store } from './store';
import { listedName } from './summary';

/**
 * A diagram's document is the sum of its rows, which are Yjs updates. Order and repeats do not matter, so a write
 * can be retried blindly and servers need no lock to share a diagram.
 */
export class Updates {
  constructor(private readonly store: Store) {}

  load(diagram: string): Promise<{ id: string; data: Buffer }[]> {
    return this.store.query(
      'SELECT id, data FROM entiform.diagram_update WHERE diagram_id = $1 ORDER BY id',
      [diagram],
    );
  }

  /** Returns the new row's id; none if the diagram is gone. */
  async append(diagram: string, data: Uint8Array, name: string): Promise<string[]> {
    const rows = await this.store.query<{ id: string }>(
      `WITH touched AS (UPDATE entiform.diagram SET name = $3, updated_at = now() WHERE id = $1 RETURNING id)
       INSERT INTO entiform.diagram_update (diagram_id, data) SELECT id, $2 FROM touched RETURNING id`,
      [diagram, data, listedName(name)],
    );
    return rows.map(({ id }) => id);
  }

  /** Puts one row in the place of several, all of which `data` must include. */
  async replace(diagram: string, ids: readonly string[], data: Uint8Array): Promise<string[]> {
    const rows = await this.store.query<{ id: string }>(
      `WITH replaced AS (DELETE FROM entiform.diagram_update WHERE diagram_id = $1 AND id = ANY($2))
       INSERT INTO entiform.diagram_update (diagram_id, data) SELECT id, $3 FROM entiform.diagram WHERE id = $1 RETURNING id`,
      [diagram, ids, data],
    );
    return rows.map(({ id }) => id);
  }
}
