import { compileWithoutWarnings, locate } from '@entiform/core';
import { memberOf } from '../syntax/sources';
import { changesHierarchy } from './superclasses';
import { LATE_BOUND } from './writer';
import { isFrozen, leave, lineOf, type ClassPair, type Round } from './round';

// What is printed of a half-finished element lacks something, and that must not be taken for a removal.

/** Sets aside each class and property that cannot be compared, with whatever refers to it, and says why. */
export function freeze(round: Round): void {
  const { wanted, before, classes, frozen, stuck, sources, faults } = round;
  const setAside = (pair: ClassPair | undefined, name: string, why: string): void => {
    if (frozen.has(name)) return;
    for (const each of [name, pair?.before?.name, pair?.wanted?.name])
      if (each !== undefined) frozen.add(each);
    leave(round, sources.classAt(pair?.declared) ?? '.', `${name} is left as it is, as ${why}`);
  };
  const known = new Set(
    faults.length > 0
      ? compileWithoutWarnings(before.diagram, true).diagnostics.map(({ message }) => message)
      : [],
  );
  for (const { element, message } of faults.filter((each) => !known.has(each.message))) {
    const parent = locate(wanted.diagram, element)?.parent;
    const entity = wanted.diagram.entities.find(({ id }) => id === (parent ?? element));
    if (!entity) continue;
    const pair =
      classes.find((each) => each.wanted?.origin === entity.id) ??
      classes.find((each) => each.before?.name === entity.name || each.before?.origin === entity.id);
    const why = `the design has an error in it: ${message}`;
    const member = entity.members.find(({ id }) => id === element);
    if (entity.id === element || (member && 'primary' in member && member.primary)) {
      setAside(pair, entity.name, why);
      continue;
    }
    stuck.add(element).add(entity.id);
    const read = before.diagram.entities
      .find(({ id }) => id === pair?.before?.origin)
      ?.members.find(({ name }) => name === member?.name);
    if (read) stuck.add(read.id);
    const node = sources.classAt(pair?.declared);
    leave(
      round,
      memberOf(node, member?.name ?? '') ?? node ?? '.',
      `${member ? `${entity.name}.${member.name}` : `An index or constraint of ${entity.name}`} is not written, as ${why}`,
    );
  }
  for (const pair of classes) {
    const { before: read, wanted: printed, declared } = pair;
    const isEntity =
      !read &&
      declared &&
      wanted.diagram.entities.some(({ id, kind }) => id === printed?.origin && kind === 'entity');
    if (isEntity && printed?.listed)
      setAside(pair, printed.name, 'it could not be read. An import of this folder says why.');
    if (read && printed && changesHierarchy(round, pair)) {
      const line = [...lineOf(before, read), ...lineOf(wanted, printed)];
      for (const each of classes.filter((other) =>
        line.some((one) => one === other.before || one === other.wanted),
      ))
        setAside(
          each,
          (each.wanted ?? each.before)?.name ?? '',
          'its hierarchy changes, which moves members between classes. Export to another folder to see it whole.',
        );
    }
    for (const { before: had, wanted: held } of round.isExport ? [] : pair.properties) {
      if (
        had ||
        held?.origin === undefined ||
        held.holder !== printed ||
        !held.imports.some(({ name }) => name === LATE_BOUND)
      )
        continue;
      stuck.add(held.origin);
      leave(
        round,
        sources.classAt(declared) ?? '.',
        `${printed.name}.${held.name} would have a superclass import what leads to its subclass, which can fail as they load.`,
        held.text.replaceAll(`${LATE_BOUND}.`, ''),
      );
    }
    if (read && !printed && wanted.diagram.entities.some(({ name }) => name === read.name))
      setAside(pair, read.name, 'the design gives it no class. It may lack an id.');
  }
  keepAdditions(round);
  for (const pair of classes.flatMap(({ properties }) => properties)) {
    const origins = [pair.before, pair.wanted].flatMap((each) => each?.origin ?? []);
    if (isFrozen(round, pair.before, pair.wanted) || origins.some((each) => stuck.has(each)))
      for (const each of origins) stuck.add(each);
  }
}

/** What the design never had is not removed for its lack. */
function keepAdditions(round: Round): void {
  const { lastExport, base, classes, frozen, stuck } = round;
  for (const pair of classes) {
    const { before, wanted, declared } = pair;
    if (before && !wanted && declared && lastExport?.paths.has(declared.path) === false)
      frozen.add(before.name);
    if (wanted && lastExport?.unchanged.has(wanted.origin)) {
      pair.properties = pair.properties.filter((each) => each.wanted && each.wanted.holder !== wanted);
    }
    const table = lastExport?.ddl
      ?.split(/^(?=CREATE )/m)
      .filter((each) => wordsOf(each.split('(')[0]).has(before?.table ?? ''))
      .join();
    const hadMember = (name: string): boolean =>
      base?.entities.some(({ members }) => members.some((each) => each.name === name)) ?? false;
    for (const { before: held, wanted: kept } of pair.properties) {
      if (kept || held?.origin === undefined) continue;
      const isNewColumn =
        table !== undefined && held.columns.some((each) => /^\w+$/.test(each) && !wordsOf(table).has(each));
      if (isNewColumn || (held.kind === 'transient' && !hadMember(held.name))) stuck.add(held.origin);
    }
  }
}

const wordsOf = (sql = ''): Set<string> => new Set(sql.split(/\W+/));
