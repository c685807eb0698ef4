import { compileWithoutWarnings, emptyDiagram, ormClasses, type Diagram } from '@entiform/core';
import { ImportError, type ImportResult } from '@entiform/import';
import { importClasses } from '../../disk/import-classes';
import { ORM_SYNTAX } from '../syntax/orm-syntax';
import { Sources } from '../syntax/sources';
import type { Update } from '../update';
import type { Job, LastExport, Side, Stale } from './round';
import { runRound } from './run-round';

// The code is imported, and both that diagram and the design are printed. Where the two prints differ, the difference is
// made to the user's text. Then it is imported again: an edit may have changed a name that the ORM chooses, which the
// next round states. What still differs when no edit is left is the user's to do.

const MAX_ROUNDS = 7;

export interface Rewritten extends Pick<Update, 'done' | 'left'> {
  texts: Map<string, string>;
  stale: Stale[];
}

export interface RewriteOptions {
  base?: Diagram;
  isExport?: boolean;
  lastExport?: LastExport;
}

/** @param files The TypeScript files of a folder, by their paths in it. */
export async function rewriteClasses(
  stated: Diagram,
  files: ReadonlyMap<string, string>,
  { base, isExport = false, lastExport }: RewriteOptions = {},
): Promise<Rewritten> {
  const sources = new Sources(files);
  // Where nothing tells MikroORM's major, the classes do: 7 has its decorators in a package of their own.
  const isSix =
    sources.mentioning('@mikro-orm/').length > 0 && sources.mentioning('@mikro-orm/decorators').length === 0;
  const ormVersions = { ...(isSix && { mikroorm: '6' as const }), ...stated.settings.ormVersions };
  const design = { ...stated, settings: { ...stated.settings, ormVersions } };
  let reading = await read(design, files);
  // Most of a source folder has no bearing on the entities, and need not be read again.
  const unused = new Set(
    reading.report.flatMap(({ file, subject, outcome, problem }) =>
      subject === 'The whole file' && outcome === 'skipped' && !problem ? file : [],
    ),
  );
  const hasJoinClass = (side: Side): boolean =>
    side.classes.some(({ isJoin, name }) => isJoin && sources.declaring(name).length > 0);
  const hasManyToMany = reading.diagram.entities.some(({ members }) =>
    members.some((each) => each.kind === 'relation' && each.cardinality === 'manyToMany'),
  );
  const joinClasses = isExport || (hasManyToMany && hasJoinClass(sideOf(reading.diagram, design, true)));
  const job: Job = {
    sources,
    orm: ORM_SYNTAX[design.settings.target],
    wanted: sideOf(design, design, joinClasses),
    faults: compileWithoutWarnings(design, true).diagnostics,
    base,
    isExport,
    lastExport,
    done: new Map(),
    stale: [],
    hasRenamed: false,
  };
  let notes: string[] | undefined;
  for (let count = 1, texts = sources.texts(); ; count++) {
    const before = sideOf(reading.diagram, design, joinClasses);
    const known = new Set(before.notes.map(({ code, element }) => `${code} ${element}`));
    notes ??= job.wanted.notes.flatMap(({ code, element, message }) =>
      known.has(`${code} ${element}`) ? [] : message,
    );
    const left = runRound(job, before, reading.places ?? new Map());
    const now = sources.texts();
    const isStill = now.size === texts.size && [...now].every(([path, text]) => text === texts.get(path));
    if (isStill ? job.isSpoilt : count === MAX_ROUNDS) {
      const tried = [...files].flatMap(([file, text]) => (text === now.get(file) ? [] : file));
      const reason =
        'The edits that were tried here do not read as the design, so nothing is changed. Export to another folder to compare.';
      return {
        texts: new Map(files),
        left: (tried.length > 0 ? tried : ['.']).map((file) => ({ file, line: 1, reason })),
        stale: [],
        done: [],
      };
    }
    if (isStill)
      return {
        texts,
        left,
        stale: job.stale,
        done: job.done.size > 0 ? [...job.done.values(), ...(isExport ? [] : notes)] : [],
      };
    texts = now;
    const counts = (path: string): boolean =>
      !unused.has(path) || sources.isParsed(path) || now.get(path) !== files.get(path);
    reading = await read(design, new Map([...now].filter(([path]) => counts(path))));
  }
}

async function read(
  { settings }: Diagram,
  files: ReadonlyMap<string, string>,
): Promise<Pick<ImportResult, 'diagram' | 'places' | 'report'>> {
  const encoder = new TextEncoder();
  const inputs = Array.from(files, ([path, text]) => ({ path, bytes: encoder.encode(text) }));
  try {
    return await importClasses(inputs, { from: settings.target, naming: settings.naming });
  } catch (error) {
    if (error instanceof ImportError && error.code === 'empty')
      return { diagram: emptyDiagram(''), report: [] };
    throw error;
  }
}

/** TypeORM hashes these names from those of the table and its columns, and never compares them. */
const HASHED = /^(?:PK|UQ|REL)_[\da-f]{25,27}$/;

function sideOf(source: Diagram, { settings }: Diagram, joinClasses: boolean): Side {
  const open = (name: string | undefined): string | undefined =>
    name !== undefined && HASHED.test(name) ? undefined : name;
  const entities = source.entities.map((entity) => ({
    ...entity,
    primaryKey: entity.primaryKey && { ...entity.primaryKey, name: open(entity.primaryKey.name) },
    constraints: entity.constraints.map((each) =>
      each.kind === 'unique' && each.columns.length === 1 ? { ...each, name: open(each.name) } : each,
    ),
    members: entity.members.map((member) => {
      if (member.kind !== 'field' && member.kind !== 'relation') return member;
      // A creation time that the class fills in itself is known only by its name, which no decorator can state.
      const isByName =
        member.kind === 'field' &&
        member.role === 'createdAt' &&
        member.default?.kind === 'expression' &&
        member.default.sql === 'NULL';
      return {
        ...member,
        uniqueName: open(member.uniqueName),
        ...(isByName && { role: undefined, default: undefined }),
      };
    }),
  }));
  const diagram = { ...source, settings, entities };
  const printed = ormClasses(diagram, joinClasses);
  return { ...printed, diagram, byName: new Map(printed.classes.map((each) => [each.name, each])) };
}
