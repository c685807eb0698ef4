import type { Id, OrmClass, OrmEnum } from '@entiform/core';
import ts from 'typescript';
import { hasModifier, isSame, memberOf, type Declared } from '../syntax/sources';
import { nameOf, unwrapped, within } from '../syntax/spans';
import { mainUse, usesOn } from '../syntax/uses';
import type { ClassPair, EnumPair, Held, Round } from './round';

// Places are those of the reading, so all of this is done before a round's first edit.

function classAround({ sources, places }: Round, origin: Id | undefined): Declared | undefined {
  const place = origin === undefined ? undefined : places.get(origin);
  const text = place && sources.text(place.file);
  if (!place || text === undefined) return undefined;
  let at = 0;
  for (let line = 1; line < place.line; line++) at = text.indexOf('\n', at) + 1;
  at += place.column;
  const node = sources.parse(place.file).statements.find(({ pos, end }) => pos < at && at <= end);
  const name = node && ts.isClassDeclaration(node) ? nameOf(node) : undefined;
  return name === undefined ? undefined : { path: place.file, name };
}

/** Parses no file where the reading's place and name are enough. */
export function locateClass(round: Round, printed: OrmClass, isRead: boolean): Declared | undefined {
  const { sources, places, before } = round;
  const entity = isRead ? before.diagram.entities.find(({ id }) => id === printed.origin) : undefined;
  const path = entity && places.get(entity.id)?.file;
  const { name } = printed;
  if (
    path !== undefined &&
    sources
      .text(path)
      ?.match(/\bclass\s+[^\s<{]+/g)
      ?.some((each) => each.split(/\s+/)[1] === name)
  )
    return { path, name };
  const isFirst = before.classes.findLast(({ origin }) => origin === printed.origin) === printed;
  if (entity && isFirst) return classAround(round, entity.id);
  // A class of the same name that the ORM knows nothing of is another thing, such as a domain model.
  return sources.declaring(name).find((each) => {
    const node = sources.classAt(each);
    const isPlainBase =
      !printed.listed &&
      node !== undefined &&
      (round.isExport || hasModifier(node, ts.SyntaxKind.AbstractKeyword));
    return (
      isPlainBase || (node && [node, ...node.members].some((part) => usesOn(round.orm, part).length > 0))
    );
  });
}

/** The class whose text has the property: its own, or one that it extends. */
export function locateProperty(
  round: Round,
  declared: Declared,
  { name, origin, kind }: Held,
): Declared | undefined {
  const { sources } = round;
  const chain = sources.chainOf(declared).filter((each) => memberOf(sources.classAt(each), name));
  const read = chain.length > 1 && kind !== 'inverse' ? classAround(round, origin) : undefined;
  return (
    chain.find((each) => isSame(each, read)) ??
    chain.find((each) => usesOn(round.orm, memberOf(sources.classAt(each), name)).length > 0) ??
    chain[0]
  );
}

/** Finds an enum through the properties that use it, since its name in the diagram may be made up. */
export function locateEnum(
  round: Round,
  classes: readonly ClassPair[],
  before: OrmEnum,
): Pick<EnumPair, 'declared' | 'inline'> {
  const { sources, orm } = round;
  const inline: EnumPair['inline'] = [];
  for (const { declared, properties } of classes) {
    for (const { before: held } of properties) {
      const owner =
        declared && held?.imports.some(({ name }) => name === before.name)
          ? locateProperty(round, declared, held)
          : undefined;
      if (!owner || !held) continue;
      const slots = mainUse(usesOn(orm, memberOf(sources.classAt(owner), held.name)))?.slots;
      const value = (slots?.get('enum') ?? slots?.get('items'))?.value;
      if (value && listIn(value)) inline.push({ owner, property: held.name });
      const named = [...within(value ?? memberOf(sources.classAt(owner), held.name) ?? sources.parse(''))]
        .filter(ts.isIdentifier)
        .filter(({ text }) => (value ? !listIn(value) : text === before.name));
      const found = named.flatMap(({ text }) => sources.resolve(owner.path, text) ?? [])[0];
      if (found) return { declared: found, inline: [] };
    }
  }
  return { declared: inline.length > 0 ? undefined : sources.declaring(before.name)[0], inline };
}

/** The list in `['a', 'b']` or `() => ['a', 'b']`. */
export function listIn(value: ts.Expression): ts.ArrayLiteralExpression | undefined {
  const inner = unwrapped(ts.isArrowFunction(value) && !ts.isBlock(value.body) ? value.body : value);
  return ts.isArrayLiteralExpression(inner) ? inner : undefined;
}
