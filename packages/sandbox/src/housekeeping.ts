import { databaseBytes, dropSandbox, PREFIX, sandboxName } from './catalog';
import type { Site } from './site';

type Cluster = Omit<Site, 'name' | 'owner'>;

interface Entry {
  name: string;
  owner: string;
  usedAt: number;
}

/** The one used last comes first. */
async function listSandboxes({ admin }: Cluster): Promise<Entry[]> {
  const { rows } = await admin.query<{ name: string; comment: string | null }>(
    `SELECT rolname AS name, shobj_description(oid, 'pg_authid') AS comment FROM pg_roles
     WHERE rolname ~ '^${PREFIX}[0-9a-f]{32}$' AND pg_has_role(oid, 'MEMBER') ORDER BY 2 DESC NULLS LAST`,
  );
  return rows.map(({ name, comment }) => {
    const [, time = '', owner = ''] = /^(\S+) (.*)$/s.exec(comment ?? '') ?? [];
    return { name, owner, usedAt: Date.parse(time) || 0 };
  });
}

/** Makes room for one sandbox. A diagram's visitors push out each other before they push out anybody else. */
export async function makeRoom(site: Site): Promise<void> {
  const { limits } = site;
  const others = (await listSandboxes(site)).filter(({ name }) => name !== site.name);
  const editors = sandboxName(site.owner);
  const siblings = others
    .filter(({ name, owner }) => owner === site.owner && name !== editors)
    .slice(limits.visitorsPerDiagram - Number(site.name !== editors));
  const surplus = others.filter((entry) => !siblings.includes(entry)).slice(limits.sandboxes - 1);
  for (const entry of [...siblings, ...surplus]) await dropSandbox({ ...site, ...entry });
}

/** Drops sandboxes that are idle, those whose diagram is not among the `living`, and the oldest past the disk limit. */
export async function sweep(
  cluster: Cluster,
  living: (owners: string[]) => Promise<string[]>,
): Promise<void> {
  const { idleMs, clusterBytes } = cluster.limits;
  const entries = await listSandboxes(cluster);
  const owners = new Set(await living([...new Set(entries.map(({ owner }) => owner))]));
  let bytes = 0;
  for (const entry of entries) {
    const wanted = owners.has(entry.owner) && Date.now() - entry.usedAt < idleMs;
    if (wanted)
      bytes +=
        (await databaseBytes(cluster, entry.name)) + (await databaseBytes(cluster, `${entry.name}_draft`));
    if (!wanted || bytes > clusterBytes) await dropSandbox({ ...cluster, ...entry });
  }
}
