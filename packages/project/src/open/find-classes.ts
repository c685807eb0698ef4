import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin, pathFrom } from '../disk/inside';
import { readSources } from '../disk/sources';
import { holdsEntity, textOf } from './read-classes';

const NOT_THE_PRODUCT =
  /(?:^|\/)(?:tests?|__tests__|__mocks__|e2e|fixtures|examples?)\/|[.-](?:spec|test)\.\w+$/;

/**
 * For each package with entity classes, the folder to read, the one with the most classes first. It is the package's
 * whole source folder, since enums, base classes and the naming strategy seldom lie beside the entities.
 */
export async function findClasses(root: string): Promise<string[]> {
  const { files } = await readSources(root);
  const entities = files.filter(holdsEntity);
  const real = entities.filter(({ path }) => !NOT_THE_PRODUCT.test(path));
  const packages = new Map<string, string[]>();
  for (const { path } of real.length > 0 ? real : entities) {
    let holder = dirname(join(root, path));
    while (holder !== root && !existsSync(join(holder, 'package.json'))) holder = dirname(holder);
    packages.set(holder, [...(packages.get(holder) ?? []), join(root, path)]);
  }
  const settings = files
    .filter((file) => !NOT_THE_PRODUCT.test(file.path) && textOf(file).includes('namingStrategy'))
    .map(({ path }) => join(root, path));
  return [...packages]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([holder, paths]) => {
      const needed = [...paths, ...settings.filter((path) => isWithin(holder, path))];
      const [top, other] = new Set(needed.map((path) => pathFrom(holder, dirname(path)).split('/')[0]));
      return top === undefined || other !== undefined ? holder : join(holder, top);
    });
}
