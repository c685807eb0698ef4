import type { Store } from './store';

/** A limit that the server's administrator sets has been reached. The message is for the user. */
export class NoRoom extends Error {}

const MEGABYTE = 1024 * 1024;
/** So that whoever fills the store does not stop the others' editing at once. */
const SHARE_FOR_NEW = 0.9;

/** Bounds the number of diagrams, and what they take in the store with their history. A limit of 0 is none. */
export class Quota {
  /** As last measured, and what this server has added since. */
  #bytes = 0;
  /** All that writes have ever begun with, and all that they have ended with. */
  readonly #written = { begun: 0, ended: 0 };

  constructor(
    private readonly store: Store,
    private readonly limits: { diagramLimit: number; storageLimit: number },
  ) {}

  async measure(): Promise<void> {
    if (this.limits.storageLimit === 0) return;
    const { ended } = this.#written;
    const [row] = await this.store.query<{ bytes: number }>(
      `SELECT ((SELECT coalesce(sum(octet_length(data)), 0) FROM entiform.diagram_update)
             + (SELECT coalesce(sum(octet_length(gzipped_file)), 0) FROM entiform.diagram_version))::float8 AS bytes`,
    );
    // The sum may or may not hold the writes that overlapped it, and within that doubt the running count knows better.
    const least = row?.bytes ?? 0;
    this.#bytes = Math.min(Math.max(this.#bytes, least), least + this.#written.begun - ended);
  }

  /** Deleted diagrams are not counted. @throws NoRoom */
  async checkCount(): Promise<void> {
    const { diagramLimit } = this.limits;
    if (diagramLimit === 0) return;
    const sql = 'SELECT FROM entiform.diagram WHERE deleted_at IS NULL HAVING count(*) >= $1';
    if ((await this.store.query(sql, [diagramLimit])).length > 0)
      throw new NoRoom(
        `This server has as many diagrams as it takes: ${diagramLimit.toLocaleString('en')}. Delete one, or ask whoever runs it to raise DIAGRAM_LIMIT.`,
      );
  }

  /** `new` is a diagram, or a version that someone asks for. @throws NoRoom */
  async write<Result>(bytes: number, purpose: 'new' | 'edit', store: () => Promise<Result>): Promise<Result> {
    const limit = this.limits.storageLimit * MEGABYTE * (purpose === 'new' ? SHARE_FOR_NEW : 1);
    if (limit > 0 && this.#bytes + bytes > limit)
      throw new NoRoom("This server's storage is full. Ask whoever runs it to raise STORAGE_LIMIT.");
    this.#bytes += bytes;
    this.#written.begun += bytes;
    try {
      return await store();
    } catch (error) {
      this.#bytes -= bytes;
      throw error;
    } finally {
      this.#written.ended += bytes;
    }
  }
}
