import type { FastifyBaseLogger } from 'fastify';
import type { Versions } from './store/versions';
import type { PackedDiagram } from './work/packed-diagram';

/** Makes the automatic versions. One that fails stays due, so a later round or another server makes it. */
export class History {
  constructor(
    private readonly versions: Versions,
    private readonly pack: (id: string) => Promise<PackedDiagram>,
    private readonly log: FastifyBaseLogger,
  ) {}

  /** Makes a version now, if the diagram differs from its newest. */
  async record(id: string): Promise<void> {
    try {
      const revision = await this.versions.unversionedRevision(id);
      if (revision) await this.versions.addAutomatic(id, await this.pack(id), revision);
    } catch (error) {
      this.log.warn({ err: error, diagram: id }, 'Could not make a version');
    }
  }

  async recordDue(): Promise<void> {
    for (const id of await this.versions.due()) await this.record(id);
  }
}
