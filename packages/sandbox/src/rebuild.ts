import type { ApplyResult, FillOptions } from '@entiform/api';
import { dropDraft } from './catalog';
import { createSchema } from './create-schema';
import type { Design } from './design';
import { Draft } from './draft';
import { fill } from './fill/fill';
import { makeRoom } from './housekeeping';
import type { Site } from './site';
import type { Watching } from './watching';

/** Builds the schema afresh, and its rows if there is a `filling`. */
export async function rebuild(
  site: Site,
  design: Design,
  watching: Watching,
  filling?: FillOptions,
): Promise<ApplyResult> {
  const draft = new Draft(site, design, watching.signal);
  await makeRoom(site);
  await draft.startEmpty();
  return draft.complete(async () => {
    const statements = await draft.session(site.limits.applyMs, (client) =>
      createSchema(client, draft, design, watching),
    );
    const tables =
      filling &&
      (await draft.session(site.limits.fillMs, (client) => fill(client, design, filling, watching)));
    return { statements, tables, rows: tables?.reduce((sum, { rows }) => sum + rows, 0) };
  });
}

/** Builds the schema and throws it away, which leaves the design with the repairs that it needs. Gives any failure. */
export async function findRepairs(
  site: Site,
  design: Design,
  watching: Watching,
): Promise<ApplyResult | undefined> {
  const draft = new Draft(site, design, watching.signal);
  await draft.startEmpty();
  return draft.attempt(async () => {
    await draft.session(site.limits.applyMs, (client) => createSchema(client, draft, design, watching));
    await dropDraft(site);
    return undefined;
  });
}
