import { dirname, join, resolve } from 'node:path';
import { TARGET_IDS, TARGETS, type OrmTarget, type OrmVersions, type Settings } from '@entiform/core';
import { readPackage, type Package } from './package-file';

/** What a project's `package.json` says of the code that is written for it. */
export interface Manifest {
  /** The nearest `package.json`. */
  path: string;
  modules: NonNullable<Settings['modules']>;
  /** The ORMs that it depends on, or else that a package around it does, nearest first. */
  orms: OrmTarget[];
  /** The major that suits each of those, where its version is known. */
  ormVersions: OrmVersions;
}

/** A range that stays within one major: `^0.3.20`, `~6.4`, `7.x`, `npm:typeorm@1.0.0`. */
const ONE_MAJOR = /^(?:npm:.+@)?[\^~=v ]*(0\.\d+|[1-9]\d*)(?:\.[\w*.+-]+)?$/;

/**
 * Reads the `package.json` files from a folder upwards. The folder need not exist yet.
 *
 * @throws InputError if one that it needs is broken.
 */
export async function readManifest(folder: string): Promise<Manifest | undefined> {
  let manifest: Manifest | undefined;
  for (const above of upwardsFrom(folder)) {
    const path = join(above, 'package.json');
    const found = await readPackage(path);
    if (!found) continue;
    // As for Node, the nearest one decides, even by saying nothing.
    manifest ??= { path, modules: found.type === 'module' ? 'esm' : 'commonjs', orms: [], ormVersions: {} };
    for (const orm of TARGET_IDS) {
      const name = TARGETS[orm].packages.find((each) => found.dependencies.has(each));
      if (name === undefined) continue;
      manifest.orms.push(orm);
      const major = await majorOf(name, found, above);
      if (major !== undefined) Object.assign(manifest.ormVersions, { [orm]: suitingMajor(orm, major) });
    }
    if (manifest.orms.length > 0) break;
  }
  return manifest;
}

function upwardsFrom(folder: string): string[] {
  const here = resolve(folder);
  return dirname(here) === here ? [here] : [here, ...upwardsFrom(dirname(here))];
}

/** By the range, or where that is a tag, a catalog's entry or wider than one major, by what is installed. */
async function majorOf(name: string, { dependencies }: Package, folder: string): Promise<number | undefined> {
  let major = ONE_MAJOR.exec(dependencies.get(name)?.trim() ?? '')?.[1];
  for (const above of upwardsFrom(folder))
    major ??= ONE_MAJOR.exec(
      (await readPackage(join(above, 'node_modules', name, 'package.json')))?.version ?? '',
    )?.[1];
  return major === undefined ? undefined : Number(major);
}

/** The newest that is no newer than the project's, or else the oldest. */
function suitingMajor(orm: OrmTarget, major: number): string | undefined {
  const { majors } = TARGETS[orm];
  return majors.findLast((each) => Number(each) <= major) ?? majors[0];
}
