import { basename, join } from 'node:path';
import { emptyDiagram, type Diagram } from '@entiform/core';
import { LOCAL_FOLDER, writeLocal, type Project } from '../config/config';
import { InputError } from '../disk/input-error';
import { diagramFrom } from '../disk/inputs';
import { pathFrom } from '../disk/inside';
import { findMigrations, type MigrationFolder } from './folder';
import { Git } from './git';
import { readRecord, recordPaths, recordTexts, type MigratedRecord } from './record';
import { replay } from './replay';

/** Where the next migration starts. */
export interface Start {
  /** What the folder's migrations build. */
  diagram: Diagram;
  /** The same before the migrations that were written by hand, if there are some. */
  beforeHandwritten?: Diagram;
  /** How that is known, in sentences. */
  notes: string[];
}

/** Only the user can say where the migration starts. */
export class UnknownStart extends InputError {
  /** @param canTrust It is known but for what some migrations do, which may be nothing to the diagram. */
  constructor(
    message: string,
    readonly canTrust = false,
  ) {
    super(message);
  }
}

const MAX_LISTED = 3;

function listed(items: readonly string[], separator = ', '): string {
  const more = items.length > MAX_LISTED ? [`and ${items.length - MAX_LISTED} more`] : [];
  return [...items.slice(0, MAX_LISTED), ...more].join(separator);
}

/**
 * What the migrations were last known to build, with the effect of those that were added since.
 *
 * @param trust Those that were added change nothing that the diagram holds.
 * @throws UnknownStart
 */
export async function findStart(
  project: Project,
  folder: MigrationFolder,
  design: Diagram,
  trust = false,
): Promise<Start> {
  const { migrations } = folder;
  const git = new Git(project.root);
  let known = await recorded(project, folder, git);
  if (!known && migrations.length === 0)
    return {
      diagram: { ...emptyDiagram(''), settings: design.settings },
      notes: ['It is the first migration, so it starts from an empty database.'],
    };
  if (!known && migrations.some(({ tool }) => tool === 'sql')) {
    const committed = await git.file('HEAD', project.diagram);
    const ids = committed === undefined ? design : diagramFrom(committed, 'The committed diagram');
    const { diagram, unread } = await replay(undefined, migrations, ids);
    const doubt = `What these do is not known, so read it with care:\n${listed(unread, '\n')}`;
    return {
      diagram,
      notes: [
        'It starts from what the migrations in the folder build.',
        ...(unread.length > 0 ? [doubt] : []),
      ],
    };
  }
  known ??= await firstKnown(project, folder, git);
  const covered = new Set(known.migrations);
  const added = migrations.filter(({ path }) => !covered.has(path));
  const start = `It starts from ${known.source}`;
  if (added.length === 0 || trust) return { diagram: known.diagram, notes: [`${start}.`] };
  const { diagram, unread } = await replay(known.diagram, added, known.diagram);
  if (unread.length > 0)
    throw new UnknownStart(
      `Migrations were added since ${known.source}, and Entiform cannot tell what they do:\n${listed(unread, '\n')}`,
      true,
    );
  return {
    diagram,
    beforeHandwritten: known.diagram,
    notes: [`${start}, followed by ${listed(added.map(({ path }) => path))}.`],
  };
}

type Known = MigratedRecord & { source: string };

/** Deleting a migration that is not yet committed takes it back. */
async function recorded(project: Project, { files }: MigrationFolder, git: Git): Promise<Known | undefined> {
  const record = await readRecord(project);
  const missing = (each: MigratedRecord): string[] => each.migrations.filter((path) => !files.includes(path));
  const source = basename(recordPaths(project)[0]);
  if (!record || missing(record).length === 0) return record && { ...record, source };
  const earlier = await readRecord(project, (path) => git.file('HEAD', path));
  if (earlier && missing(earlier).length === 0) return { ...earlier, source: `${source} as last committed` };
  if (!earlier) return undefined;
  throw new UnknownStart(
    `${source} is what the migrations built, but these are gone: ${listed(missing(record))}.`,
  );
}

/** Classes cannot be read as SQL can, so the first start is a diagram from when the folder was as it is. */
async function firstKnown(project: Project, folder: MigrationFolder, git: Git): Promise<Known> {
  const inCommit = async (commit: string | undefined): Promise<Known | undefined> => {
    const text = commit && (await git.file(commit, project.diagram));
    if (!text) return undefined;
    const source = `the diagram of commit ${commit}`;
    return { diagram: diagramFrom(text, source), migrations: await git.files(commit, folder.path), source };
  };
  const asOpened = async (): Promise<Known | undefined> => {
    const record = await readRecord(localTwin(project));
    return record && { ...record, source: 'the classes as they were first opened' };
  };
  const known =
    (await inCommit((await git.additions(folder.path))[0])) ??
    (await asOpened()) ??
    (await inCommit((await git.additions(project.diagram)).at(-1)));
  if (known) return known;
  throw new UnknownStart(
    `Nothing tells what the migrations in ${pathFrom(project.root, folder.path)} build, since git has no version of the diagram.`,
  );
}

function localTwin({ root, diagram }: Project): Pick<Project, 'root' | 'diagram'> {
  return { root, diagram: join(root, LOCAL_FOLDER, basename(diagram)) };
}

/** Keeps the diagram that was just made from a project's classes, for a first migration before any commit. */
export async function keepFirstStart(project: Project, diagram: Diagram): Promise<void> {
  const folder = await findMigrations(project).catch((error: unknown) => {
    // Which folder is meant is asked when it matters.
    if (!(error instanceof InputError)) throw error;
  });
  const migrations = folder?.migrations.map(({ path }) => path) ?? [];
  const paths = recordPaths(localTwin(project));
  for (const [at, text] of recordTexts({ diagram, migrations }).entries())
    await writeLocal(project, basename(paths[at] ?? ''), text);
}
