import type { Applied, StandIn } from '@entiform/api';
import { parsePlan } from '@entiform/lab';
import { sameName } from '@entiform/core';
import { readStandIns } from './built-from';
import { readApplied } from './catalog';
import { exclusively } from './locks';
import type { Site } from './site';

/** What the sandbox holds, with its stand-ins. */
export function status(site: Site): Promise<Applied | undefined> {
  return exclusively(site, 'door', async () => {
    const applied = await readApplied(site);
    return applied?.standIns ? { ...applied, standIns: await readStandIns(site) } : applied;
  });
}

/** The stand-ins and omissions that bear on a plan, given as the JSON of `EXPLAIN (VERBOSE)`. */
export async function standInsOfPlan(site: Site, json: string): Promise<StandIn[] | undefined> {
  const { standIns = [] } = (await status(site)) ?? {};
  const read = standIns.length > 0 ? parsePlan(json).nodes.flatMap(({ relation }) => relation ?? []) : [];
  const touched = standIns.filter(
    ({ tables = [], call }) =>
      tables.some((table) => read.some((each) => sameName(each, table))) || (call && json.includes(call)),
  );
  return touched.length > 0 ? touched : undefined;
}
