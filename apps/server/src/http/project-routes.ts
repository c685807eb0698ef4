import type { OpenProject } from '@entiform/project';
import type { HostedProject } from '../project/hosted-project';
import { HttpError } from './http-error';
import type { Access, AddRoute } from './route';

export function addProjectRoutes(add: AddRoute, hosted: HostedProject | undefined): void {
  // Anyone can make a diagram and own it, so the role alone says nothing.
  const project = ({ id }: Access): OpenProject => {
    if (id !== hosted?.key.id) throw new HttpError(404, 'This diagram belongs to no open project.');
    return hosted.open;
  };
  add('getProject', ({ access }) => project(access).status);
  add('chooseSides', async ({ access, body }) => {
    await project(access).choose(body.choices);
    return project(access).status;
  });
  add('planCode', ({ access }) => project(access).plan().catch(explain));
  add('writeCode', ({ access, body }) => project(access).write(body.fingerprint).catch(explain));
  add('planMigration', ({ access, body }) => project(access).planMigration(body).catch(explain));
  add('writeMigration', ({ access, body }) => project(access).writeMigration(body).catch(explain));
}

/** What is wrong on the disk is for its owner to read and mend. */
function explain(error: unknown): never {
  const isOnDisk =
    error instanceof Error &&
    (['ImportError', 'InputError', 'MigrationError'].includes(error.name) || 'syscall' in error);
  throw isOnDisk ? new HttpError(409, error.message) : error;
}
