import {
  compile,
  emptyDiagram,
  exportOrm,
  migrate,
  MigrationError,
  printDdl,
  printMigration,
  printMigrationClass,
  reversedRenames,
  reviewMigration,
  type Diagram,
  type GeneratedFile,
  type MigrateOptions,
  type Migration,
  type OrmTarget,
  type Review,
} from '@entiform/core';
import { changesBetween, type Change } from '../../../parts/changes';
import { withMatchedIds } from './match-ids';

export interface FileDifference {
  kind: Change['kind'];
  path: string;
  before: string;
  after: string;
}

export interface MigrationRequest extends MigrateOptions {
  format: 'up' | 'down' | OrmTarget;
  /** For the class and its file. */
  name: string;
}

interface WrittenMigration extends Review {
  file: GeneratedFile;
}

let [before, after] = [emptyDiagram(''), emptyDiagram('')];

function filesOf(diagram: Diagram, target: OrmTarget | 'sql'): GeneratedFile[] {
  return target === 'sql'
    ? [{ path: 'schema.sql', content: printDdl(compile(diagram).schema) }]
    : exportOrm(diagram, target);
}

function writeMigration({
  format,
  name,
  online,
  renames = [],
  backfills,
}: MigrationRequest): WrittenMigration {
  const up = reviewMigration((options) => migrate(before, after, options), { online, renames, backfills });
  const down = (): Migration => migrate(after, before, { online, renames: reversedRenames(renames) });
  const shown = format === 'down' ? reviewMigration(down, {}) : up;
  return {
    ...shown.review,
    ...(format === 'down' && { wanted: [], likelyRenames: up.review.likelyRenames }),
    file:
      format === 'up' || format === 'down'
        ? { path: `${format}.sql`, content: printMigration(shown.migration) }
        : printMigrationClass(up.migration, down(), {
            orm: format,
            name,
            date: new Date(),
            ormVersions: after.settings.ormVersions,
          }),
  };
}

/** Runs in the worker, which keeps the two diagrams. */
export const compareService = {
  load: (pair: { before: Diagram; after: Diagram }): void => {
    ({ before, after } = pair);
  },
  /** `matched` is the earlier diagram with the ids that the changes go by, if those are not its own. */
  changes: (): { changes: Change[]; matched?: Diagram } => {
    const matched = withMatchedIds(before, after);
    return { changes: changesBetween(matched, after), ...(matched !== before && { matched }) };
  },
  code: (target: OrmTarget | 'sql'): FileDifference[] => {
    const old = new Set(filesOf(before, target));
    const byPath = new Map(Array.from(old, (file) => [file.path, file]));
    const byOrigin = new Map(Array.from(old, (file) => [file.origin, file]));
    const files = filesOf(after, target);
    const paths = new Set(files.map(({ path }) => path));
    const present = files.flatMap(({ path, origin, content }): FileDifference[] => {
      const renamed = origin === undefined ? undefined : byOrigin.get(origin);
      const earlier =
        byPath.get(path) ?? (renamed && old.has(renamed) && !paths.has(renamed.path) ? renamed : undefined);
      if (earlier) old.delete(earlier);
      return earlier?.content === content
        ? []
        : [{ kind: earlier ? 'changed' : 'added', path, before: earlier?.content ?? '', after: content }];
    });
    return [
      ...present,
      ...Array.from(old, ({ path, content }): FileDifference => ({
        kind: 'removed',
        path,
        before: content,
        after: '',
      })),
    ];
  },
  migration: (request: MigrationRequest): WrittenMigration | { refusal: string } => {
    try {
      return writeMigration(request);
    } catch (error) {
      if (error instanceof MigrationError) return { refusal: error.message };
      throw error;
    }
  },
};
