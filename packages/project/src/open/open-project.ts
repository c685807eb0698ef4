import { rm } from 'node:fs/promises';
import { basename, dirname, posix } from 'node:path';
import { locate, parseDiagramFile, serializeDiagram, type Diagram } from '@entiform/core';
import { ImportError } from '@entiform/import';
import type { Project } from '../config/config';
import { existingText, writeWhole } from '../disk/files';
import { InputError } from '../disk/input-error';
import { isWithin } from '../disk/inside';
import { mergeThreeWay } from '../merge/three-way';
import type { Written } from '../migrations/next-migration';
import type { Update } from '../update';
import { Classes, hashOf, type Choices, type Conflict } from './classes';
import { DiagramFile } from './diagram-file';
import { FolderWatch } from './folder-watch';
import { planMigration, writeMigration, type MigrationPlan, type MigrationRequest } from './migration-plan';

/** Lets the edits of a drag share a write. */
const EDIT_PAUSE_MS = 50;
/** Lets an IDE finish saving, and git finish a checkout. */
const QUIET_MS = 80;
const RETRY_MS = 2000;
const PREPARE_AFTER_MS = 500;

/** The diagram that people are editing. */
export interface Canvas {
  readonly diagram: Diagram;
  write(next: Diagram): void;
  subscribe(listener: () => void): () => void;
  /** Puts the diagram as it is now into its history. */
  keepVersion(): Promise<void>;
}

/** Paths are from the project's root. */
export interface ProjectStatus {
  file: string;
  classes?: string;
  /** Why the file is not being written. */
  fileProblem?: string;
  /** Why the classes are not being followed. */
  classesProblem?: string;
  conflicts: Conflict[];
  isFirstMeeting: boolean;
}

/** An update with paths from the project's root, and a mark by which to ask for exactly this one. */
export type CodePlan = Update & { fingerprint: string };

interface Options {
  /** Holds what was last saved, while there are edits that the file cannot take, so that they outlast a restart. */
  savedCopy: string;
  onStatus: (status: ProjectStatus) => void;
  /** A fault of the program's own. */
  onError: (error: unknown) => void;
}

/** Keeps a canvas, a diagram file and a folder of classes in step. One piece of work runs at a time. */
export class OpenProject {
  status: ProjectStatus;
  readonly #file: DiagramFile;
  readonly #classes: Classes | undefined;
  readonly #watch = new FolderWatch((name) => this.#diskChanged(name));
  /** The canvas and the file, when they last agreed. */
  #saved: { canvas: Diagram; file?: Diagram };
  #waiters: { resolve: () => void; onDelay: () => void }[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #classesMayDiffer = true;
  /** The places of boxes whose classes went, for when they come back, as after a cut and paste. */
  #formerPlaces: Diagram['layout'] = {};
  /** The last plan, and what it was made from. */
  #previewed: { design: Diagram; digest?: string; update: Update } | undefined;
  #preparing: NodeJS.Timeout | undefined;
  #stopListening: (() => void) | undefined;

  constructor(
    private readonly project: Project,
    private readonly canvas: Canvas,
    private readonly options: Options,
  ) {
    this.#file = new DiagramFile(project);
    this.#classes = project.classes === undefined ? undefined : new Classes(project, project.classes);
    this.#saved = { canvas: canvas.diagram };
    this.status = {
      file: this.#file.name,
      classes: this.#classes?.name,
      conflicts: [],
      isFirstMeeting: false,
    };
  }

  /** Settles once the canvas has what was changed on disk since the last run. */
  async start(): Promise<void> {
    try {
      this.#saved = { canvas: parseDiagramFile((await existingText(this.options.savedCopy)) ?? '') };
    } catch {
      // Then no edit is waiting, and the file is taken as it is.
    }
    this.#stopListening = this.canvas.subscribe(() => this.#soon(EDIT_PAUSE_MS));
    await this.#inTurn(() => this.#sync());
  }

  /** Settles once the file has every edit so far. `onDelay` hears of each failed attempt. */
  saved(onDelay: () => void): Promise<void> {
    // A browser first asks when it has the diagram, so the server can now be busy for a moment. A failure shows at the next reading.
    this.#preparing ??= setTimeout(
      () => void this.#classes?.prepare().catch(() => undefined),
      PREPARE_AFTER_MS,
    ).unref();
    this.#soon(EDIT_PAUSE_MS);
    return new Promise((resolve) => this.#waiters.push({ resolve, onDelay }));
  }

  choose(choices: Choices): Promise<void> {
    return this.#inTurn(() => this.#sync(choices));
  }

  /** @throws InputError while the code cannot be written. */
  plan(): Promise<CodePlan> {
    return this.#inTurn(async () => {
      this.#previewed = undefined;
      return (await this.#plan()).plan;
    });
  }

  /** Writes the plan that has this fingerprint, if it is still the one. */
  write(fingerprint: string): Promise<CodePlan> {
    return this.#inTurn(async () => {
      const { classes, design, update, plan } = await this.#plan();
      if (plan.fingerprint !== fingerprint)
        throw new InputError('The diagram or the code has changed since this preview. Nothing was written.');
      await classes.write(design, update);
      return plan;
    });
  }

  /** @throws InputError while there can be no migration. */
  planMigration(request: MigrationRequest): Promise<MigrationPlan> {
    return this.#inTurn(async () => planMigration(this.project, await this.#settled(), request));
  }

  /** Writes the migration that has this fingerprint, if it is still the one. */
  writeMigration(
    request: MigrationRequest & { fingerprint: string; allowDataLoss: boolean },
  ): Promise<Written> {
    return this.#inTurn(async () => {
      this.#classesMayDiffer = true;
      return writeMigration(this.project, await this.#settled(), request);
    });
  }

  /** Writes what is pending. */
  async stop(): Promise<void> {
    this.#stopListening?.();
    this.#stopListening = undefined;
    clearTimeout(this.#timer);
    clearTimeout(this.#preparing);
    this.#watch.close();
    await this.#inTurn(() => this.#syncFile());
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #soon(delayMs: number): void {
    if (!this.#stopListening) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#inTurn(() => this.#sync()).catch(this.options.onError);
    }, delayMs).unref();
  }

  #diskChanged(name?: string): void {
    // Each save is heard of too, with its draft, and is no reason to look through the sources.
    this.#classesMayDiffer ||= !name?.startsWith(basename(this.project.diagram));
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#soon(QUIET_MS);
  }

  async #sync(choices?: Choices): Promise<void> {
    if ((await this.#syncFile()) && this.#classes) await this.#syncClasses(this.#classes, choices);
    if (!this.#stopListening) return;
    const { root, diagram, classes = root } = this.project;
    const folders = [dirname(diagram), classes].flatMap((folder) => foldersDownTo(root, folder));
    if (this.#watch.follow([...folders, ...(this.#classes?.folders ?? [])])) this.#diskChanged();
  }

  /** Returns whether the file has all of the canvas. */
  async #syncFile(): Promise<boolean> {
    const waiters = this.#waiters.splice(0);
    const fileProblem = await this.#problemOf(this.#file.name, async () => {
      do await this.#takeFile();
      while (!(await this.#writeFile()));
    });
    const { savedCopy, onError } = this.options;
    if (!fileProblem) await rm(savedCopy, { force: true });
    else if (!this.status.fileProblem)
      await writeWhole(savedCopy, serializeDiagram(this.#saved.canvas)).catch(onError);
    this.#report({ fileProblem });
    for (const { resolve, onDelay } of waiters) (fileProblem ? onDelay : resolve)();
    if (!fileProblem) return true;
    this.#waiters.push(...waiters);
    this.#soon(RETRY_MS);
    return false;
  }

  async #takeFile(): Promise<void> {
    const file = await this.#file.read();
    if (file === this.#saved.file) return;
    await this.canvas.keepVersion();
    const [base, ours] = [this.#saved.canvas, this.canvas.diagram];
    const isSaved = base === ours || serializeDiagram(base) === serializeDiagram(ours);
    this.canvas.write(isSaved ? file : mergeThreeWay({ base, ours, theirs: file }, () => 'theirs'));
    this.#saved = { canvas: isSaved ? this.canvas.diagram : file, file };
  }

  /** Returns false if the file has changed meanwhile. */
  async #writeFile(): Promise<boolean> {
    const { diagram } = this.canvas;
    if (diagram === this.#saved.canvas) return true;
    const file = await this.#file.write(diagram);
    if (file) this.#saved = { canvas: diagram, file };
    return file !== undefined;
  }

  async #syncClasses(classes: Classes, choices?: Choices): Promise<void> {
    if (!this.#classesMayDiffer && classes.conflicts.length === 0) return;
    const classesProblem = await this.#problemOf(classes.name, async () => {
      this.#classesMayDiffer = false;
      await classes.read(this.canvas.diagram);
      const before = this.canvas.diagram;
      const merged = classes.merge(before, choices);
      if (merged !== before) this.canvas.write(this.#withFormerPlaces(before, merged));
      // If the record were ahead of the file, the code's changes would count as undone on the canvas.
      if (await this.#syncFile()) await classes.remember();
    });
    this.#report({ classesProblem, conflicts: classes.conflicts, isFirstMeeting: classes.isFirstMeeting });
  }

  #withFormerPlaces(before: Diagram, merged: Diagram): Diagram {
    this.#formerPlaces = { ...this.#formerPlaces, ...before.layout };
    const back = Object.entries(this.#formerPlaces).filter(
      ([id]) => !locate(before, id) && locate(merged, id),
    );
    return { ...merged, layout: { ...Object.fromEntries(back), ...merged.layout } };
  }

  /** The file's diagram, once the canvas and the classes are in it. */
  async #settled(): Promise<Diagram> {
    await this.#sync();
    const problem = this.status.fileProblem ?? this.status.classesProblem;
    if (problem) throw new InputError(problem);
    if (this.#classes?.conflicts.length)
      throw new InputError('The code and the canvas differ. Choose between them first.');
    return this.#saved.file ?? this.canvas.diagram;
  }

  async #plan(): Promise<{ classes: Classes; design: Diagram; update: Update; plan: CodePlan }> {
    const classes = this.#classes;
    if (!classes)
      throw new InputError('This diagram has no classes. Name their folder in entiform.config.json.');
    this.#classesMayDiffer = true;
    await this.#settled();
    const design = this.canvas.diagram;
    const { digest } = classes;
    if (this.#previewed?.design !== design || this.#previewed.digest !== digest)
      this.#previewed = { design, digest, update: await classes.plan(design) };
    const { update } = this.#previewed;
    const fromRoot = <Item extends { file: string }>(item: Item): Item => ({
      ...item,
      file: posix.join(classes.name, item.file),
    });
    const plan = {
      changes: update.changes.map((change) => ({ ...change, path: posix.join(classes.name, change.path) })),
      done: update.done,
      left: update.left.map(fromRoot),
      uses: update.uses.map(fromRoot),
      fingerprint: hashOf(JSON.stringify(update.changes)),
    };
    return { classes, design, update, plan };
  }

  async #problemOf(name: string, work: () => Promise<void>): Promise<string | undefined> {
    try {
      await work();
      return undefined;
    } catch (error) {
      if (error instanceof InputError || error instanceof ImportError) return error.message;
      if (!(error as NodeJS.ErrnoException).syscall) this.options.onError(error);
      return `${name}: ${(error as Error).message}`;
    }
  }

  #report(change: Partial<ProjectStatus>): void {
    const status = { ...this.status, ...change };
    if (JSON.stringify(status) === JSON.stringify(this.status)) return;
    this.status = status;
    this.options.onStatus(status);
  }
}

/** So that one which does not exist yet is heard of when it is made. */
function foldersDownTo(root: string, folder: string): string[] {
  return folder === root || !isWithin(root, folder)
    ? [root]
    : [...foldersDownTo(root, dirname(folder)), folder];
}
