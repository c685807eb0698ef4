import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  migrate,
  reversedRenames,
  type Diagram,
  type GeneratedFile,
  type MigrateOptions,
  type Migration,
} from '@entiform/core';
import { CONFIG_FILE, type Project } from '../config/config';
import { unlessMissing } from '../disk/files';
import { InputError } from '../disk/input-error';
import { pathFrom } from '../disk/inside';
import { withProjectSettings } from '../manifest/project-settings';
import { readManifest } from '../manifest/read-manifest';
import { applyUpdate } from '../update/apply-update';
import { classFile } from './class-file';
import { findMigrations, type MigrationFolder, type Tool } from './folder';
import { leftToDo } from './left-to-do';
import { recordPaths, recordTexts } from './record';
import { sqlFiles } from './sql-files';
import { findStart, type Start } from './start';

export interface Written {
  /** Paths from the project's root. */
  written: string[];
  /** What the user must still do, in sentences. */
  left: string[];
}

/** The migration that brings a project's folder of migrations up to its diagram. */
export class NextMigration {
  private constructor(
    private readonly project: Project,
    private readonly folder: MigrationFolder,
    private readonly tool: Tool,
    private readonly design: Diagram,
    readonly start: Start,
    private readonly end: Diagram,
  ) {}

  /**
   * @param from `trust` takes it that migrations which were added by hand change nothing that the diagram holds. Or
   * state both ends, of which `after` is the design in any spelling.
   * @throws InputError, or UnknownStart if the start must be stated.
   */
  static async of(
    project: Project,
    design: Diagram,
    from?: 'trust' | { before: Diagram; after: Diagram },
  ): Promise<NextMigration> {
    const folder = await findMigrations(project);
    const { orms = [] } = (await readManifest(project.classes ?? project.root)) ?? {};
    const { target } = design.settings;
    const tool = folder.migrations.findLast((each) => each.tool)?.tool;
    if (!tool && folder.migrations.length > 0)
      throw new InputError(
        `${pathFrom(project.root, folder.path)}: These migrations are not SQL, TypeORM's or MikroORM's. Name another folder as "migrations" in ${CONFIG_FILE}.`,
      );
    const [start, end] =
      typeof from === 'object'
        ? [{ diagram: from.before, notes: [] }, from.after]
        : [await findStart(project, folder, design, from === 'trust'), design];
    return new NextMigration(
      project,
      folder,
      tool ?? (orms.includes(target) ? target : 'sql'),
      design,
      start,
      end,
    );
  }

  /** @throws MigrationError */
  up({ online, renames, backfills }: MigrateOptions): Migration {
    const { diagram, beforeHandwritten: earlier } = this.start;
    const whole = migrate(diagram, this.end, { online, renames, backfills });
    return earlier
      ? without(whole, migrate(diagram, earlier, { online }), migrate(earlier, this.end, { online }))
      : whole;
  }

  down({ online, renames = [] }: MigrateOptions): Migration {
    const { diagram, beforeHandwritten: earlier } = this.start;
    const whole = migrate(this.end, diagram, { online, renames: reversedRenames(renames) });
    return earlier
      ? without(whole, migrate(earlier, diagram, { online }), migrate(this.end, earlier, { online }))
      : whole;
  }

  /** With paths from the project's root; none if there is nothing to migrate. */
  async files(up: Migration, down: Migration, name: string, date = new Date()): Promise<GeneratedFile[]> {
    const { project, folder, tool } = this;
    if (up.steps.length + up.manual.length === 0) return [];
    const { ormVersions } = (await withProjectSettings(this.design, folder.path)).settings;
    const files =
      tool === 'sql'
        ? sqlFiles(folder, { up, down }, { name, date })
        : [await classFile(folder, { up, down }, { orm: tool, name, date, ormVersions })];
    return files.map(({ path, content }) => ({
      path: pathFrom(project.root, join(folder.path, path)),
      content,
    }));
  }

  /** Writes the files and the record of where the next migration starts, or nothing. */
  async write(files: readonly GeneratedFile[]): Promise<Written> {
    const { project, folder } = this;
    const { root } = project;
    const added = files.slice(0, 1).map(({ path }) => pathFrom(folder.path, join(root, path)));
    const texts = recordTexts({
      diagram: this.design,
      migrations: [...folder.migrations.map(({ path }) => path), ...added],
    });
    const record = await Promise.all(
      recordPaths(project).map(async (path, at) => {
        const before = await unlessMissing(readFile(path, 'utf8'));
        const after = before?.includes('\r\n') ? texts[at]?.replaceAll('\n', '\r\n') : texts[at];
        return { path: pathFrom(root, path), before, after };
      }),
    );
    // A merge may leave the same lines in another order.
    const lines = (text = ''): string => text.split('\n').sort().join();
    const changes = [
      ...files.map(({ path, content }) => ({ path, after: content })),
      ...record.filter(({ before, after }, at) =>
        at === 0 ? before !== after : lines(before) !== lines(after),
      ),
    ];
    const left = files.length > 0 ? await leftToDo(project, folder) : [];
    await applyUpdate({ changes }, root);
    return { written: changes.map(({ path }) => path), left };
  }
}

/**
 * Leaves out the steps that would only undo a handwritten migration, such as dropping an index that the diagram never
 * had. One that the diagram's own changes call for stays, as where it has that index too, made another way.
 */
function without(whole: Migration, undoing: Migration, own: Migration): Migration {
  const texts = ({ steps, manual }: Migration): Set<string> =>
    new Set([...steps.map(({ sql }) => sql), ...manual.map(({ message }) => message)]);
  const [undone, wanted] = [texts(undoing), texts(own)];
  const named = (sql: string): string | undefined =>
    /\b(?:CONSTRAINT|INDEX|VIEW|TRIGGER|POLICY) (?:CONCURRENTLY )?(?:\w+\.)?("[^"]+"|\w+)/.exec(sql)?.[1];
  const names = new Set(own.steps.flatMap(({ sql }) => named(sql) ?? []));
  const stays = (text: string): boolean =>
    wanted.has(text) || !undone.has(text) || names.has(named(text) ?? '');
  return {
    ...whole,
    steps: whole.steps.filter(({ sql }) => stays(sql)),
    manual: whole.manual.filter(({ message }) => stays(message)),
  };
}
