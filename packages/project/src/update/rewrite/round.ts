import type { Diagnostic, Diagram, Id, OrmClass, OrmClasses, OrmEnum, OrmProperty } from '@entiform/core';
import type ts from 'typescript';
import type { Habits } from '../syntax/habits';
import type { Need } from '../syntax/imports';
import type { OrmSyntax } from '../syntax/orm-syntax';
import type { Declared, Sources } from '../syntax/sources';
import type { Update } from '../update';

/** A diagram, and the classes that an export of it would have. */
export interface Side extends OrmClasses {
  diagram: Diagram;
  byName: Map<string, OrmClass>;
}

/** One thing as the code has it and as the design wants it. It is new without the first, and goes without the second. */
export interface Pair<Item> {
  before?: Item;
  wanted?: Item;
}

/** A property as a class has it, which may be from a superclass. */
export interface Held extends OrmProperty {
  holder: OrmClass;
}

export interface ClassPair extends Pair<OrmClass> {
  /** Where it is in the code, or will be. */
  declared?: Declared;
  properties: Pair<Held>[];
}

/** An enum in the code: a declaration, or lists that stand in the decorators of properties. */
export interface EnumPair extends Pair<OrmEnum> {
  declared?: Declared;
  inline: { owner: Declared; property: string }[];
}

/** A name that the user's own code may still use. */
export interface Stale {
  name: string;
  /** For a property or an enum's member: the names of what has it. */
  owners?: string[];
  reason: string;
  /** Its own declaration needs a look too. */
  includesItself?: boolean;
}

/** What an export's own files tell of the design when it was written. The user added whatever that lacks. */
export interface LastExport {
  /** The entities and enums whose files the design would still give as it did then. */
  unchanged: ReadonlySet<Id>;
  paths: ReadonlySet<string>;
  ddl?: string;
}

/** What holds for a whole update. */
export interface Job {
  sources: Sources;
  orm: OrmSyntax;
  wanted: Side;
  /** The design's errors. */
  faults: Diagnostic[];
  /** The classes as they were last read, with the design's ids. */
  base?: Diagram;
  /** The folder began as an export, so what only an export would write is welcome in it. */
  isExport: boolean;
  lastExport?: LastExport;
  /** By subject, so that each is told once. */
  done: Map<string, string>;
  stale: Stale[];
  hasRenamed: boolean;
  /** The design's classes and relations that the first round found in the code. */
  firstRead?: Set<string>;
  /** The last round no longer finds one of those, so an edit has spoilt it. */
  isSpoilt?: boolean;
}

/** One reading of the code, and the edits that follow from it. */
export interface Round extends Job {
  before: Side;
  places: ReadonlyMap<Id, { file: string; line: number; column: number }>;
  classes: ClassPair[];
  enums: EnumPair[];
  /** The printed names of classes that an error in the design keeps from being written. */
  frozen: Set<string>;
  /** Likewise the origins of properties, on both sides; and of classes, for their indexes and constraints. */
  stuck: Set<Id>;
  /** A column or table is about to be renamed, and with it what the ORM names after that. */
  namesAreMoving: boolean;
  /** By path, and then by local name. */
  needs: Map<string, Map<string, Need>>;
  habits: (path: string) => Habits;
  /** A few files with entities, the nearest first. */
  neighbours: (path: string) => string[];
  left: Update['left'];
  /** No other edit is left to try. */
  isLastResort?: boolean;
}

export function tell({ done }: Job, subject: string, sentence: string): void {
  if (!done.has(subject)) done.set(subject, sentence);
}

/** Leaves something to the user, at a node of a file or at its top. */
export function leave({ left }: Round, at: ts.Node | string, reason: string, text?: string): void {
  const file = typeof at === 'string' ? at : at.getSourceFile().fileName;
  const line =
    typeof at === 'string' ? 1 : at.getSourceFile().getLineAndCharacterOfPosition(at.getStart()).line + 1;
  if (!left.some((each) => each.file === file && each.line === line && each.reason === reason))
    left.push({ file, line, reason, ...(text !== undefined && { text }) });
}

export function isFrozen(
  { frozen }: Round,
  ...printed: ({ imports: { name: string }[] } | undefined)[]
): boolean {
  return frozen.size > 0 && printed.some((each) => each?.imports.some(({ name }) => frozen.has(name)));
}

/** The class and those that it extends, outermost first. */
export function lineOf(side: Side, printed: OrmClass): OrmClass[] {
  const above = printed.extends === undefined ? undefined : side.byName.get(printed.extends);
  return [...(above ? lineOf(side, above) : []), printed];
}
