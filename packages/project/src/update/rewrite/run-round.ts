import { posix } from 'node:path';
import type { OrmClass } from '@entiform/core';
import { declaredValues } from '../syntax/enum-values';
import { habitsOf } from '../syntax/habits';
import { addImport, dropUnusedImports } from '../syntax/imports';
import { referencesTo, type Declared } from '../syntax/sources';
import { addClass, changeClass, removeClass } from './classes';
import { addEnum, changeEnums, removeEnum } from './enums';
import { freeze } from './frozen';
import { locateClass, locateEnum } from './locate';
import { newPath } from './modules';
import { identityOf, pairClasses, pairEnums } from './pairing';
import { planProperties } from './properties';
import { register } from './registries';
import { renameDeclaration, renameProperties, Renames } from './renames';
import type { EnumPair, Job, Round, Side } from './round';
import { changeSuperclass } from './superclasses';

const NEIGHBOURS = 12;

/** Compares one reading of the code with the design, and makes the edits. Returns what it had to leave. */
export function runRound(job: Job, before: Side, places: Round['places']): Round['left'] {
  const { sources, wanted } = job;
  const texts = sources.texts();
  const identity = identityOf(job, before.diagram);
  const round = startRound(job, before, places, pairClasses(before, wanted, identity));
  for (const pair of round.classes) {
    const printed = pair.before ?? pair.wanted;
    pair.declared = printed && locateClass(round, printed, pair.before !== undefined);
  }
  round.enums = pairEnums(before, wanted, identity).map((pair): EnumPair => {
    const found = pair.before && locateEnum(round, round.classes, pair.before);
    const namesakes = found ? [] : sources.declaring(pair.wanted?.name ?? '');
    return {
      ...pair,
      ...(found ?? { declared: namesakes.find((each) => declaredValues(sources, each)), inline: [] }),
    };
  });
  freeze(round);
  const read = round.classes.flatMap(({ before: had, wanted: has, properties }) =>
    had && has?.listed
      ? [
          has.name,
          ...properties.flatMap((each) =>
            each.before && /^(?:reference|manyToMany)$/.test(each.wanted?.kind ?? '')
              ? `${has.name}.${each.wanted?.name ?? ''}`
              : [],
          ),
        ]
      : [],
  );
  job.isSpoilt = new Set([...(job.firstRead ??= new Set(read)), ...read]).size > new Set(read).size;

  if (rename(round)) job.hasRenamed = true;
  else {
    const added = placeNew(round);
    const edits = planProperties(round);
    changeEnums(round, identity);
    for (const pair of round.enums.filter(({ declared }) => declared && added.has(declared))) {
      addEnum(round, pair);
      if (pair.declared && job.isExport) register(round, pair.declared, false);
    }
    for (const { declared, wanted: printed } of round.classes)
      if (declared && printed && added.has(declared)) addClass(round, declared, printed);
    // With another superclass come other properties than were read.
    const areAsRead = round.classes.filter((pair) => changeSuperclass(round, pair)).length === 0;
    for (const { make, isMove } of edits) if (areAsRead || isMove) make();
    for (const pair of round.classes) changeClass(round, pair);
    for (const { declared, before: printed, wanted: kept } of round.classes.toReversed())
      if (areAsRead && declared && printed && !kept && !round.frozen.has(printed.name))
        removeClass(round, declared, printed);
    if ([...sources.texts()].every(([path, text]) => text === texts.get(path))) {
      Object.assign(round, { isLastResort: true, namesAreMoving: false });
      for (const { make } of planProperties(round)) make();
      for (const pair of round.classes) changeClass(round, pair);
    }
  }
  settleImports(round, texts);
  for (const pair of round.enums) if (!pair.wanted) removeEnum(round, pair);
  return round.left;
}

function startRound(job: Job, before: Side, places: Round['places'], classes: Round['classes']): Round {
  const { sources, orm, wanted } = job;
  const parsed = (paths: readonly string[]): ReturnType<typeof sources.parse>[] =>
    paths.map((path) => sources.parse(path));
  const paths = [...new Set(before.classes.flatMap(({ origin }) => places.get(origin)?.file ?? []))];
  const neighbours = (path: string): string[] => {
    const distance = (other: string): number => posix.relative(posix.dirname(path), other).split('/').length;
    return paths
      .filter((each) => each !== path)
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, NEIGHBOURS);
  };
  const known = new Map<string, ReturnType<Round['habits']>>();
  const habits: Round['habits'] = (path) => {
    const extension = wanted.diagram.settings.modules === 'commonjs' ? '' : '.js';
    const found = known.get(path) ?? habitsOf(orm, parsed([path]), parsed(neighbours(path)), { extension });
    known.set(path, found);
    return found;
  };
  return {
    ...job,
    before,
    places,
    classes,
    enums: [],
    frozen: new Set(),
    stuck: new Set(),
    namesAreMoving: classes.some(
      (pair) =>
        (pair.before && pair.wanted && pair.before.table !== pair.wanted.table) ||
        pair.properties.some(
          (each) => each.before && each.wanted && each.before.columns.join() !== each.wanted.columns.join(),
        ),
    ),
    needs: new Map(),
    left: [],
    habits,
    neighbours,
  };
}

function rename(round: Round): boolean {
  const renames = new Renames(round);
  const renamed = [...round.classes, ...round.enums].flatMap(({ before, wanted, declared }) =>
    declared &&
    wanted &&
    before?.name === declared.name &&
    before.name !== wanted.name &&
    !round.frozen.has(wanted.name)
      ? { declared, to: wanted.name }
      : [],
  );
  const leaving = new Set(renamed.map(({ declared }) => declared.name));
  for (const { declared, to } of renamed) renameDeclaration(renames, declared, to, leaving);
  renameProperties(renames);
  return renames.apply();
}

/** Decides the files of new classes and enums, which may refer to each other. */
function placeNew(round: Round): Set<Declared> {
  const added = new Set<Declared>();
  const existing = round.classes.filter(({ before, declared }) => before?.listed && declared);
  const refers = (from: OrmClass | undefined, name: string | undefined): boolean =>
    from?.properties.some(({ imports }) => imports.some((each) => each.name === name)) === true ||
    (name !== undefined && from?.extends === name);
  const fileOf = (module: string): string => `${posix.basename(module, '.js')}.ts`;
  for (const pair of round.classes) {
    const { wanted } = pair;
    if (!wanted || pair.before || pair.declared || round.frozen.has(wanted.name)) continue;
    const isRelated = (each: (typeof existing)[number]): number =>
      Number(refers(wanted, each.wanted?.name) || refers(each.wanted, wanted.name));
    const near = existing
      .toSorted((a, b) => isRelated(b) - isRelated(a))
      .flatMap(({ declared }) => declared ?? []);
    added.add(
      (pair.declared = { name: wanted.name, path: newPath(round, wanted.name, near, fileOf(wanted.module)) }),
    );
  }
  const ownFiles = round.enums.flatMap(({ declared }) =>
    declared && !existing.some((each) => each.declared?.path === declared.path) ? declared : [],
  );
  for (const pair of round.enums) {
    const { wanted } = pair;
    if (!wanted || pair.before || pair.declared) continue;
    const user =
      round.classes.find((each) => refers(each.wanted, wanted.name))?.declared ?? existing[0]?.declared;
    const like =
      user &&
      newPath(round, wanted.name, [user], fileOf(wanted.module)).replace(/\.(?:entity|model)\./, '.enum.');
    const path =
      ownFiles.length > 0 || like === undefined
        ? newPath(round, wanted.name, ownFiles, like ?? fileOf(wanted.module))
        : newPath(round, wanted.name, [], like);
    added.add((pair.declared = { name: wanted.name, path }));
  }
  return added;
}

function settleImports({ sources, needs, habits }: Round, texts: ReadonlyMap<string, string>): void {
  for (const [path, text] of sources.texts()) {
    const old = texts.get(path);
    if (text === old) continue;
    if (old !== undefined) dropUnusedImports(sources, path, old);
    for (const need of [...(needs.get(path)?.values() ?? [])].sort(
      (a, b) => Number(a.isOwn ?? 0) - Number(b.isOwn ?? 0),
    ))
      if (referencesTo(need.local, sources.parse(path)).length > 0)
        addImport(sources, path, need, habits(path));
  }
}
