import { repeatedId } from '@entiform/core';
import type { LiveDiagrams } from '../live/live-diagrams';
import type { Diagrams } from '../store/diagrams';
import type { Links } from '../store/links';
import { HttpError } from './http-error';
import type { AddRoute } from './route';

interface Services {
  diagrams: Diagrams;
  links: Links;
  live: LiveDiagrams;
}

export function addDiagramRoutes(add: AddRoute, { diagrams, links, live }: Services): void {
  add('createDiagram', ({ body }) => {
    const repeated = repeatedId(body.diagram);
    if (repeated !== undefined) throw new HttpError(400, `Two elements have the id "${repeated}".`);
    return diagrams.create(body.diagram);
  });
  add('lookUpDiagrams', async ({ body }) => ({ diagrams: await links.resolve(body.keys) }));
  add('getDiagram', ({ access }) => access);
  add('getContent', async ({ access }) => ({ diagram: await live.read(access.id) }));
  add('renameDiagram', async ({ access, body }) => {
    await live.rename(access.id, body.name);
    return (await links.resolve([access]))[0] ?? access;
  });
  add('duplicateDiagram', async ({ access, body }) => {
    const diagram = await live.read(access.id);
    return diagrams.create({ ...diagram, name: body.name ?? `${diagram.name} (copy)` });
  });
  add('deleteDiagram', async ({ access }) => {
    const deleted = await diagrams.setDeleted(access.id, true);
    live.recheck(access.id);
    return deleted;
  });
  add('restoreDiagram', ({ access }) => diagrams.setDeleted(access.id, false));

  add('getLinks', ({ access }) => links.tokensFor(access.id, access.role));
  for (const [route, change] of [
    ['renewLink', 'renew'],
    ['revokeLink', 'revoke'],
  ] as const) {
    add(route, async ({ access, body }) => {
      await links[change](access.id, body.role);
      live.recheck(access.id, body.role);
      return links.tokensFor(access.id, access.role);
    });
  }
}
