import { createHash } from 'node:crypto';
import { mkdir, readFile, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { inBuild, inRoot } from './root';

const SHARED_SOURCES = ['packages', 'scripts/build', 'package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'];

/** Each becomes `dist/<name>`. */
const PARTS = {
  cli: { sources: ['apps/cli', 'apps/server'], load: () => import('./cli') },
  web: { sources: ['apps/web'], load: () => import('./web') },
  library: { sources: ['apps/library'], load: () => import('./library') },
};

export const PART_NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];

export async function buildParts(
  names: typeof PART_NAMES,
  { onlyIfStale }: { onlyIfStale: boolean },
): Promise<void> {
  for (const name of names) {
    const { sources, load } = PARTS[name];
    const [target, draft] = [inBuild(name), inBuild(`.${name}-${process.pid}`)];
    const stamp = await stampOf([...sources, ...SHARED_SOURCES]);
    if (onlyIfStale && stamp === (await readFile(join(target, '.stamp'), 'utf8').catch(() => undefined)))
      continue;

    console.error(`Building ${relative(inRoot(), target)}...`);
    try {
      await mkdir(draft, { recursive: true });
      await (await load()).build(draft);
      await writeFile(join(draft, '.stamp'), stamp);
      // Swapped in whole, so that a failed build leaves the last good one.
      await rm(target, { recursive: true, force: true });
      await rename(draft, target);
    } finally {
      await rm(draft, { recursive: true, force: true });
    }
  }
}

async function stampOf(sources: string[]): Promise<string> {
  const hash = createHash('sha256');
  const add = async (path: string): Promise<void> => {
    if (!(await stat(inRoot(path))).isDirectory()) {
      hash.update(path).update(await readFile(inRoot(path)));
      return;
    }
    for (const entry of (await readdir(inRoot(path))).sort()) {
      if (!['node_modules', 'test', 'dist'].includes(entry)) await add(join(path, entry));
    }
  };
  for (const source of sources) await add(source);
  return hash.digest('hex');
}
