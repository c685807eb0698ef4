import { MAX_NAMED_VERSIONS } from '@entiform/api';
import { DiagramFileError } from '@entiform/core';
import type { LiveDiagrams } from '../live/live-diagrams';
import type { Versions } from '../store/versions';
import { withDistinctIds } from './distinct-ids';
import { HttpError } from './http-error';
import type { AddRoute } from './route';

export function addVersionRoutes(add: AddRoute, versions: Versions, live: LiveDiagrams): void {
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
    const diagram = await versions.read(access.id, params.version).catch((error: unknown) => {
      throw error instanceof DiagramFileError ? new HttpError(409, error.message) : error;
    });
    return { diagram: diagram ?? noSuchVersion() };
  });
  add('createVersion', async ({ access, body }) => {
    if (body.name) await checkRoomForName(access.id);
    const diagram = body.diagram ? withDistinctIds(body.diagram) : await live.read(access.id);
    return versions.add(access.id, diagram, body.name);
  });
  add('nameVersion', async ({ access, params, body }) => {
    if (body.name) await checkRoomForName(access.id, params.version);
    return (await versions.setName(access.id, params.version, body.name)) ?? noSuchVersion();
  });
}

function noSuchVersion(): never {
  throw new HttpError(404, 'The diagram has no such version. Old versions without a name are thinned out.');
}
