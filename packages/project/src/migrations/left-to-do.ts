import { join } from 'node:path';
import type { Project } from '../config/config';
import { pathFrom } from '../disk/inside';
import { readSources } from '../disk/sources';
import type { MigrationFolder } from './folder';

/** Files that a tool keeps beside its migrations, and only that tool can write. */
const KEPT_BY_TOOLS: [file: RegExp, advice: string][] = [
  [
    /^\.snapshot-.*\.json$/,
    "MikroORM's migration:up brings it up to date. If it does not, as in older releases, delete it before migration:create.",
  ],
  [/^atlas\.sum$/, 'Run atlas migrate hash.'],
  [/^meta\/_journal\.json$/, 'Drizzle runs only what this lists. Add the migration to it.'],
];

/** What stands between a new migration in this folder and its runner, in sentences. */
export async function leftToDo({ root }: Project, folder: MigrationFolder): Promise<string[]> {
  const left = KEPT_BY_TOOLS.flatMap(([pattern, advice]) =>
    folder.files
      .filter((file) => pattern.test(file))
      .map((file) => `${pathFrom(root, join(folder.path, file))}: ${advice}`),
  );
  const last = folder.migrations.at(-1);
  if (!last || last.tool === 'sql') return left;
  const imported = `/${last.path.replace(/\.\w+$/, '')}`;
  const lists = (await readSources(root)).files.filter(({ bytes }) => Buffer.from(bytes).includes(imported));
  return [
    ...left,
    ...lists.map(({ path }) => `${path}: It imports the last migration. Add the new one too.`),
  ];
}
