import { MAX_NAMED_VERSIONS } from '@entiform/api';
import type { LiveDiagrams } from '../live/live-diagrams';
import type { Quota } from '../store/quota';
import type { Versions } from '../store/versions';
import type { Workers } from '../work/workers';
import { HttpError } from './http-error';
import type { AddRoute } from './route';

interface Services {
  versions: Versions;
  live: LiveDiagrams;
  workers: Workers;
  quota: Quota;
}

export function addVersionRoutes(add: AddRoute, { versions, live, workers, quota }: Services): void {
  const checkRoomForName = async (diagram: string, version?: string): Promise<void> => {
    const named = (await versions.list(diagram)).filter(
      ({ id, name }) => name !== undefined && id !== version,
    );
    if (named.length >= MAX_NAMED_VERSIONS)
      throw new HttpError(
        409,
        `A diagram can have ${MAX_NAMED_VERSIONS} named versions. Take the name off one first.`,
      );
  };

  add('listVersions', async ({ access }) => ({ versions: await versions.list(access.id) }));
  add('getVersion', async ({ access, params }) => {
    const file = (await versions.read(access.id, params.version)) ?? noSuchVersion();
    return workers.run('versionContent', { file });
  });
  add('createVersion', async ({ access: { id }, body, caller }) => {
    const { name, packed } = await workers.run('readVersion', { body });
    if (name) await checkRoomForName(id);
    const version = packed ?? (await workers.run('packStored', { updates: await live.read(id) }));
    return quota.write(version.gzipped.length, 'new', () => versions.add(id, version, name, caller?.name));
  });
  add('nameVersion', async ({ access, params, body }) => {
    if (body.name) await checkRoomForName(access.id, params.version);
    return (await versions.setName(access.id, params.version, body.name)) ?? noSuchVersion();
  });
}

function noSuchVersion(): never {
  throw new HttpError(404, 'The diagram has no such version. Old versions without a name are thinned out.');
}
