import type { OrmClass } from '@entiform/core';
import { extendedBy, isSame } from '../syntax/sources';
import { deletion, insertion, replacement } from '../syntax/spans';
import { isFrozen, leave, lineOf, tell, type ClassPair, type Round } from './round';
import { Writer } from './writer';

/** The nearest superclass that the design has too, and not one that the printer made to hold shared properties. */
function superclassOf(round: Round, side: 'before' | 'wanted', printed: OrmClass): ClassPair | undefined {
  const above = lineOf(round[side], printed).findLast(({ origin }) => origin !== printed.origin);
  return above && round.classes.find((each) => each[side] === above);
}

/** What a class extends and what it is to, if those differ. */
function superclassChange(
  round: Round,
  { before, wanted, declared }: ClassPair,
): { was?: ClassPair; is?: ClassPair } | undefined {
  if (!before || !wanted || !declared || (before.extends ?? wanted.extends) === undefined) return undefined;
  const [was, is] = [superclassOf(round, 'before', before), superclassOf(round, 'wanted', wanted)];
  if (was === is) return undefined;
  const chain = round.sources.chainOf(declared);
  const depthOf = (pair: ClassPair | undefined): number =>
    chain.findIndex((each) => isSame(each, pair?.declared));
  const nearest = round.classes.find((each) => each.wanted && each.wanted.name === wanted.extends);
  const isSo =
    depthOf(nearest) === 1 || (depthOf(is) > 0 && (depthOf(was) < 0 || depthOf(was) > depthOf(is)));
  return isSo ? undefined : { was, is };
}

/** Whether a class joins or leaves a hierarchy of entities, or that has another strategy. Its members then move too. */
export function changesHierarchy(round: Round, pair: ClassPair): boolean {
  const { before, wanted } = pair;
  if (!before || !wanted || (before.extends ?? wanted.extends) === undefined) return false;
  const [had, has] = (['before', 'wanted'] as const).map(
    (side) =>
      round[side].byName.get(pair[side]?.extends ?? '')?.table === pair[side]?.table &&
      pair[side]?.table !== undefined,
  );
  const { was, is } = superclassChange(round, pair) ?? {};
  const isEntity = round.wanted.diagram.entities.some(
    ({ id, kind }) => kind === 'entity' && [was, is].some((each) => each?.wanted?.origin === id),
  );
  return had !== has || isEntity || was?.before?.table !== undefined;
}

/** Returns whether the class now extends another, and so has other properties than were read. */
export function changeSuperclass(round: Round, pair: ClassPair): boolean {
  const { wanted, declared } = pair;
  const change =
    round.frozen.has(wanted?.name ?? '') || isFrozen(round, wanted)
      ? undefined
      : superclassChange(round, pair);
  const node = change && round.sources.classAt(declared);
  if (!change || !node || !declared) return false;
  const own = extendedBy(node);
  const name = change.is?.declared && new Writer(round, declared.path).refer(change.is.declared, 'value');
  if (own && !isSame(round.sources.chainOf(declared)[1], change.was?.declared)) {
    const reason = `The design has ${declared.name} extend ${name ?? 'nothing'}, and here it extends ${own.getText()}, which is not in the design.`;
    leave(round, own, reason, name && `extends ${name}`);
    return false;
  }
  if (!own && !name) return false;
  const afterName = node.typeParameters ? node.typeParameters.end + 1 : (node.name?.end ?? 0);
  round.sources.edit(
    declared.path,
    !own
      ? insertion(afterName, ` extends ${name ?? ''}`)
      : name
        ? replacement(own, name)
        : deletion(own.parent.pos, own.parent.end),
  );
  tell(round, `${declared.name} extends`, `${declared.name} now extends ${name ?? 'nothing'}.`);
  return true;
}
