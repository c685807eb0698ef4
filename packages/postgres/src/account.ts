import { lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** Who runs a new cluster, if it cannot be this process's user. */
export function unprivilegedAccount(): Account | undefined {
  return process.getuid?.() === 0 ? NOBODY : undefined;
}

/** PostgreSQL refuses to run as root. Then it runs as the owner of the data, or as `nobody`; no user is created. */
export async function accountFor(data: string): Promise<Account | undefined> {
  if (!unprivilegedAccount()) return undefined;
  const found = await stat(data).catch(() => undefined);
  if (found && found.uid !== 0) return { uid: found.uid, gid: found.gid };
  if (found) await handOver(data, NOBODY);
  return NOBODY;
}

export async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  for (const entry of await readdir(folder, { recursive: true })) await lchown(join(folder, entry), uid, gid);
  await lchown(folder, uid, gid);
}
