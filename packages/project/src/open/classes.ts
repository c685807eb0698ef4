import { createHash } from 'node:crypto';
import { join } from 'node:path';
import {
  allElements,
  diagramSchema,
  emptyDiagram,
  locate,
  TARGETS,
  type Diagram,
  type Id,
} from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { placeText, type ImportResult, type InputFile } from '@entiform/import';
import * as z from 'zod';
import { LOCAL_FOLDER, writeLocal, type Project } from '../config/config';
import { existingText } from '../disk/files';
import { digestOf } from '../disk/import-classes';
import { InputError } from '../disk/input-error';
import { pathFrom, refuseOutside } from '../disk/inside';
import { readSources, type Sources } from '../disk/sources';
import { describeDifference } from '../merge/describe';
import { withAdditionsMatched, withIdsFrom } from '../merge/match-ids';
import { advanced, mergeThreeWay, type Difference } from '../merge/three-way';
import type { Update } from '../update';
import { readClasses } from './read-classes';
import { discountSpelling, type Written } from './spelling';

const RECORD_FILE = 'last-read.json';

const recordSchema = z.object({
  /** Of the sources, if `base` is all that they say. */
  digest: z.string().optional(),
  base: diagramSchema,
});

/** Something that the code and the canvas have each in their own way. */
export interface Conflict {
  /** It changes with either side, so a choice cannot fall on something that the user has not seen. */
  key: string;
  subject: string;
  canvas: string;
  code: string;
}

export type Choices = Readonly<Record<string, 'canvas' | 'code'>>;

/**
 * A project's classes, followed by a three-way merge of the design, the classes as last read, and the classes now.
 * `read` them, `merge` into the design, save that, and then `remember`.
 */
export class Classes {
  /** From the project's root. */
  readonly name: string;
  conflicts: Conflict[] = [];
  /** With no record, as in a fresh clone, nobody knows which side of a difference is the newer, so each is asked about. */
  isFirstMeeting = false;
  #sources: Sources | undefined;
  #digest: string | undefined;
  /** Both have the design's ids. `base` keeps the old side of a conflict until it is settled. */
  #base: Diagram | undefined;
  #now: Diagram | undefined;
  #unedited: ReadonlySet<Id> | undefined;
  #recordText: string | undefined;

  constructor(
    private readonly project: Project,
    private readonly folder: string,
  ) {
    this.name = pathFrom(project.root, folder);
  }

  /** Of the sources as last read. */
  get digest(): string | undefined {
    return this.#digest;
  }

  /** Those in which a change would matter. */
  get folders(): string[] {
    return [...(this.#sources?.folders ?? []), join(this.project.root, LOCAL_FOLDER)];
  }

  /** @throws InputError or ImportError while they are in no state to be believed. */
  async read(design: Diagram): Promise<void> {
    await this.#loadRecord();
    const files = await this.#readFiles();
    const digest = digestOf(files);
    if (digest === this.#digest) return;
    // What was deleted and made again, or made on another branch, has a new id and is still the same thing.
    const base = this.#base && withAdditionsMatched(emptyDiagram(''), design, this.#base);
    const reading = await readClasses(files, this.name, (base ?? design).settings);
    const now = withIdsFrom(reading.diagram, base ? [base, design] : [design]);
    this.#refuseIncomplete(base ?? emptyDiagram(''), now, reading.report);
    const write = (): Promise<Written> => this.#asWritten(design, now, base);
    if (base)
      ({ base: this.#base, unedited: this.#unedited } = await discountSpelling(
        { base, ours: design, theirs: now },
        write,
      ));
    else this.#base = now.entities.length === 0 ? now : withoutClassesLeft((await write()).diagram, design);
    this.isFirstMeeting ||= !base && this.#base !== now;
    [this.#now, this.#digest] = [now, digest];
  }

  /** The design with the changes made in the code, but for the `conflicts` that remain. */
  merge(design: Diagram, choices: Choices = {}): Diagram {
    const [base, now, unedited] = [this.#base, this.#now, this.#unedited];
    [this.conflicts, this.#unedited] = [[], undefined];
    if (!base || !now || base === now) return design;
    const versions = { base, ours: design, theirs: now };
    const known = this.isFirstMeeting ? emptyDiagram('') : base;
    const open = new Map<Id, Difference>();
    const merged = mergeThreeWay(versions, (difference) => {
      if ((!difference.contested || unedited?.has(difference.id)) && !this.isFirstMeeting) return 'theirs';
      const {
        subject,
        ours: canvas,
        theirs: code,
      } = describeDifference(difference, { ...versions, base: known });
      const key = hashOf([difference.id, canvas, code].join('\0'));
      if (!choices[key]) {
        this.conflicts.push({ key, subject, canvas, code });
        open.set(difference.id, difference);
      }
      return choices[key] === 'code' ? 'theirs' : 'ours';
    });
    const waits = ({ id, parent = '' }: Difference): boolean =>
      open.has(id) ||
      open.get(parent)?.properties.length === 0 ||
      // It needs something that the canvas deleted, and comes in if that comes back.
      (!locate(base, id) && !locate(merged, id) && !this.isFirstMeeting);
    this.#base = open.size === 0 ? now : advanced(base, now, (difference) => !waits(difference));
    this.isFirstMeeting &&= open.size > 0;
    return merged;
  }

  /** Keeps what was read for the next run, unless another process has just done so. */
  async remember(): Promise<void> {
    if (!this.#base || this.isFirstMeeting || (await this.#readRecord()) !== this.#recordText) return;
    const text = JSON.stringify({
      digest: this.#base === this.#now ? this.#digest : undefined,
      base: this.#base,
    });
    if (text !== this.#recordText) await writeLocal(this.project, RECORD_FILE, text);
    this.#recordText = text;
  }

  /** What would make the classes match a design into which they have been merged. */
  plan(design: Diagram): Promise<Update> {
    const [found, wanted] = [this.#now, design].map((each) => each && TARGETS[each.settings.target].title);
    if (this.#now?.entities.length && found !== wanted)
      throw new InputError(
        `The classes in ${this.name} are written for ${found}, and the diagram is set to ${wanted}. Set it back, or export to another folder.`,
      );
    return this.#plan(design, this.#now);
  }

  /** Loads the parser and reads, so that the first class to be saved does not wait for that. */
  async prepare(): Promise<void> {
    if (this.#now) await readClasses(this.#files, this.name, this.#now.settings);
  }

  async write(design: Diagram, update: Update): Promise<void> {
    await refuseOutside(this.project.root, this.folder);
    await (await import('../update')).applyUpdate(update, this.folder);
    if (update.changes.length > 0) await this.agreeWith(design, withChanges(this.#files, update));
  }

  /** Takes these sources for the design's equal. `reading` saves reading them, if that has been done. */
  async agreeWith(design: Diagram, sources: readonly InputFile[], reading?: Diagram): Promise<void> {
    const files = sources.filter(isCode);
    const diagram =
      reading && files.length === sources.length
        ? reading
        : (await readClasses(files, this.name, design.settings)).diagram;
    this.#base = this.#now = withIdsFrom(diagram, this.#now ? [design, this.#now] : [design]);
    [this.#digest, this.conflicts, this.isFirstMeeting] = [digestOf(files), [], false];
    this.#recordText = await this.#readRecord();
    await this.remember();
  }

  async #plan(design: Diagram, base: Diagram | undefined): Promise<Update> {
    return (await import('../update')).planUpdate(design, this.folder, { base });
  }

  async #asWritten(design: Diagram, now: Diagram, base = now): Promise<Written> {
    const update = await this.#plan(
      { ...design, settings: { ...design.settings, target: now.settings.target } },
      now,
    );
    const isWhole = update.left.length === 0;
    if (update.changes.length === 0) return { diagram: now, isWhole };
    const { diagram } = await readClasses(withChanges(this.#files, update), this.name, now.settings);
    return { diagram: withIdsFrom(diagram, [design, base, now]), isWhole };
  }

  /** A file that is half typed, or a folder that has moved, must not take boxes off the canvas. */
  #refuseIncomplete(base: Diagram, now: Diagram, report: ImportResult['report']): void {
    if (base.entities.length > 1 && now.entities.length === 0)
      throw new InputError(
        `${this.name}: The entity classes are gone. If they have moved, change "classes" in entiform.config.json and open the project again.`,
      );
    const broken = report.find(({ reason }) => reason?.startsWith('Syntax error'));
    if (broken && allElements(base).some(({ element, parent }) => !parent && !locate(now, element.id)))
      throw new InputError(`${placeText(broken)}: ${broken.reason}`);
  }

  /** An export's SQL would hide an edit to a class, so only the code counts. */
  get #files(): InputFile[] {
    return this.#sources?.files.filter(isCode) ?? [];
  }

  async #readFiles(): Promise<InputFile[]> {
    await refuseOutside(this.project.root, this.folder);
    this.#sources = await readSources(this.folder, this.#sources);
    return this.#files;
  }

  #readRecord(): Promise<string | undefined> {
    return existingText(join(this.project.root, LOCAL_FOLDER, RECORD_FILE));
  }

  async #loadRecord(): Promise<void> {
    const text = await this.#readRecord();
    if (text === this.#recordText) return;
    this.#recordText = text;
    try {
      const { base, digest } = recordSchema.parse(JSON.parse(text ?? ''));
      [this.#base, this.#now, this.#digest, this.isFirstMeeting] = [base, base, digest, false];
    } catch {
      // A record that is lost or damaged only means that differences are asked about.
      return;
    }
  }
}

/** An update leaves a class that holds the user's code. */
function withoutClassesLeft(written: Diagram, design: Diagram): Diagram {
  return removeElements(
    written,
    written.entities.flatMap(({ id }) => (locate(design, id) ? [] : id)),
  );
}

function isCode({ path }: { path: string }): boolean {
  return /\.[cm]?ts$/.test(path);
}

function withChanges(files: readonly InputFile[], update: Update): InputFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const { path, after } of update.changes.filter(isCode)) {
    if (after === undefined) byPath.delete(path);
    else byPath.set(path, { path, bytes: Buffer.from(after) });
  }
  return [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
