import type { ApplyResult, FillOptions } from '@entiform/api';
import type { Site } from './catalog';
import { createSchema } from './create-schema';
import type { Design } from './design';
import { Draft } from './draft';
import { fill } from './fill/fill';
import { makeRoom } from './housekeeping';
import type { Watching } from './watching';

/** Builds the schema afresh, and its rows if there is a `filling`. */
export async function rebuild(
  site: Site,
  design: Design,
  watching: Watching,
  filling?: FillOptions,
): Promise<ApplyResult> {
  const { diagram, compilation, statements } = design;
  const draft = new Draft(site, watching.signal);
  await makeRoom(site);
  await draft.startEmpty();
  return draft.complete(design, async () => {
    await draft.session(site.limits.applyMs, (client) => createSchema(client, draft, design, watching));
    const tables =
      filling &&
      (await draft.session(site.limits.fillMs, (client) =>
        fill(client, diagram, compilation, filling, watching),
      ));
    return { statements: statements.length, tables, rows: tables?.reduce((sum, { rows }) => sum + rows, 0) };
  });
}
