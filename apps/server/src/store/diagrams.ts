import { randomBytes } from 'node:crypto';
import {
  TRASH_DAYS,
  type CreatedDiagram,
  type DiagramSummary,
  type Person,
  type SharedRole,
  type StoredDiagram,
} from '@entiform/api';
import type { NewDiagram } from '../work/packed-diagram';
import type { Store } from './store';
import { listedName, summaryOf, type DiagramRow } from './summary';
import { newToken, tokenHash } from './tokens';

export class Diagrams {
  constructor(private readonly store: Store) {}

  /** What a signed-in person makes is at first only for the signed-in. */
  async create({ name, document, digest, gzipped }: NewDiagram, creator?: Person): Promise<CreatedDiagram> {
    const [owner, edit, view] = [newToken(), newToken(), newToken()];
    const [row] = await this.store.query<DiagramRow>(
      `WITH content AS (INSERT INTO entiform.diagram_update (diagram_id, revision, data) VALUES ($1, 1, $3)),
            version AS (INSERT INTO entiform.diagram_version (diagram_id, digest, gzipped_file, authors)
                        VALUES ($1, $9, $10, $12)),
            holder AS (INSERT INTO entiform.diagram_holder SELECT $11, $1, $4 WHERE $11::text IS NOT NULL),
            links AS (INSERT INTO entiform.diagram_link (diagram_id, role, token_hash, token)
                      VALUES ($1, 'owner', $4, NULL), ($1, 'edit', $5, $7), ($1, 'view', $6, $8))
       INSERT INTO entiform.diagram (id, name, versioned_revision, signed_in_only)
       VALUES ($1, $2, 1, $11 IS NOT NULL) RETURNING *`,
      [
        randomBytes(8).toString('hex'),
        listedName(name),
        document,
        ...[owner, edit, view].map(tokenHash),
        edit,
        view,
        digest,
        gzipped,
        creator?.id,
        creator ? [creator.name] : [],
      ],
    );
    return { ...summaryOf(row, 'owner'), token: owner };
  }

  async setDeleted(id: string, deleted: boolean): Promise<DiagramSummary> {
    const [row] = await this.store.query<DiagramRow>(
      'UPDATE entiform.diagram SET deleted_at = CASE WHEN $2 THEN coalesce(deleted_at, now()) END WHERE id = $1 RETURNING *',
      [id, deleted],
    );
    return summaryOf(row, 'owner');
  }

  /** Every diagram, newest first, with the best link that its owner shares. */
  async list(): Promise<StoredDiagram[]> {
    const rows = await this.store.query<DiagramRow & { role: SharedRole | null; token: string | null }>(
      `SELECT d.*, l.role, l.token FROM entiform.diagram d LEFT JOIN LATERAL (
         SELECT * FROM entiform.diagram_link WHERE diagram_id = d.id AND token IS NOT NULL ORDER BY role LIMIT 1) l ON true
       ORDER BY d.updated_at DESC`,
    );
    return rows.map((row) => {
      const { id, name, updatedAt, deletedAt } = summaryOf(row, 'owner');
      const { role, token } = row;
      return { id, name, updatedAt, deletedAt, link: role && token ? { role, token } : undefined };
    });
  }

  async exists(id: string): Promise<boolean> {
    return (
      (await this.store.query('SELECT FROM entiform.diagram WHERE id = $1', [id.replaceAll('\0', ' ')]))
        .length > 0
    );
  }

  /** Those of the ids whose diagrams exist and are not deleted. */
  async living(ids: readonly string[]): Promise<string[]> {
    const rows = await this.store.query<{ id: string }>(
      'SELECT id FROM entiform.diagram WHERE id = ANY($1) AND deleted_at IS NULL',
      [ids],
    );
    return rows.map(({ id }) => id);
  }

  /** Removes for good what was deleted too long ago to be restored. */
  async purge(): Promise<void> {
    await this.store.query(
      'DELETE FROM entiform.diagram WHERE deleted_at < now() - make_interval(days => $1)',
      [TRASH_DAYS],
    );
  }
}
