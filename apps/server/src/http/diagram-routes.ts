import type { CreatedDiagram } from '@entiform/api';
import type { LiveDiagrams } from '../live/live-diagrams';
import type { Diagrams } from '../store/diagrams';
import type { Links } from '../store/links';
import type { Quota } from '../store/quota';
import { recover } from '../store/recover';
import type { Caller } from '../store/sign-ins';
import type { NewDiagram } from '../work/packed-diagram';
import type { Workers } from '../work/workers';
import { HttpError } from './http-error';
import type { AddRoute } from './route';

interface Services {
  diagrams: Diagrams;
  links: Links;
  live: LiveDiagrams;
  workers: Workers;
  quota: Quota;
  /** The diagram of the project that is open, if one is. */
  projectId: string | undefined;
}

export function addDiagramRoutes(
  add: AddRoute,
  { diagrams, links, live, workers, quota, projectId }: Services,
): void {
  const create = async (diagram: NewDiagram, caller: Caller | undefined): Promise<CreatedDiagram> => {
    await quota.checkCount();
    const bytes = diagram.document.length + diagram.gzipped.length;
    return quota.write(bytes, 'new', () => diagrams.create(diagram, caller));
  };
  add('createDiagram', async ({ body, caller }) => create(await workers.run('create', { body }), caller));
  add('lookUpDiagrams', async ({ body, caller }) => ({ diagrams: await links.resolve(body.keys, caller) }));
  add('listMyDiagrams', async ({ caller }) => ({ diagrams: caller ? await links.heldBy(caller) : [] }));
  add('forgetDiagram', async ({ access, caller }) => {
    if (caller) await links.forget(access.id, caller);
    return {};
  });
  add('getDiagram', ({ access }) => access);
  add('getContent', async ({ access }) => workers.run('content', { updates: await live.read(access.id) }));
  add('renameDiagram', async ({ access, body, caller }) => {
    await live.rename(access.id, body.name);
    return (await links.resolve([access], caller))[0] ?? access;
  });
  add('duplicateDiagram', async ({ access, body, caller }) => {
    const updates = await live.read(access.id);
    return create(await workers.run('duplicate', { updates, name: body.name }), caller);
  });
  add('deleteDiagram', async ({ access }) => {
    if (access.id === projectId)
      throw new HttpError(
        409,
        'This diagram is a file in your project. Stop entiform open, and delete the file.',
      );
    const deleted = await diagrams.setDeleted(access.id, true);
    await live.accessChanged(access.id);
    return deleted;
  });
  add('restoreDiagram', async ({ access }) => {
    if (access.deletedAt) await quota.checkCount();
    return diagrams.setDeleted(access.id, false);
  });

  add('getLinks', ({ access }) => links.tokensFor(access.id, access.role));
  add('setAudience', async ({ access, body, caller }) => {
    if (!caller) throw new HttpError(409, 'This server has no sign-in.');
    await links.setAudience(access.id, body.signedInOnly);
    await live.accessChanged(access.id);
    return { ...access, ...body };
  });
  add('renewOwnerLink', async ({ access: { id } }) => ({ id, token: await links.renewOwner(id) }));
  add('listAllDiagrams', async () => ({ diagrams: await diagrams.list() }));
  add('recoverDiagram', async ({ body }) => {
    const key = await recover(diagrams, links, body.id);
    if (!key) throw new HttpError(404, 'There is no such diagram.');
    return key;
  });
  for (const [route, change] of [
    ['renewLink', 'renew'],
    ['revokeLink', 'revoke'],
  ] as const) {
    add(route, async ({ access, body }) => {
      await links[change](access.id, body.role);
      await live.accessChanged(access.id);
      return links.tokensFor(access.id, access.role);
    });
  }
}
