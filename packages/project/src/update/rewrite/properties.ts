import { docComment, stringLiteral } from '@entiform/core';
import ts from 'typescript';
import { hasComment } from '../syntax/lists';
import { decoratorsOf, isSame, memberOf, type Declared } from '../syntax/sources';
import {
  declarationRemoval,
  deletion,
  endOfLine,
  indentAt,
  indented,
  insertion,
  meaning,
  startsLine,
  within,
} from '../syntax/spans';
import { mainUse, usesOn } from '../syntax/uses';
import { changeDecorators, changedSlots, removeUse, type Holder } from './decorators';
import { locateProperty } from './locate';
import { parseProperty } from './printed';
import { retype, startsAsDefault, typeDiffers } from './property-types';
import { leave, tell, type ClassPair, type Held, type Pair, type Round } from './round';
import { removeUnique } from './rules';
import { namesOf } from './stale-names';
import { Writer } from './writer';

interface Change extends Pair<Held> {
  owner: ClassPair;
  /** The class whose text has the property, or is to. */
  declared: Declared;
  name: string;
}

/** Finds the properties that differ, and gives the edits to make once all else has been found too. */
export function planProperties(round: Round): { make: () => void; isMove: boolean }[] {
  const changes = new Map<string, Change[]>();
  for (const owner of round.classes) {
    const { declared, before, wanted } = owner;
    if (!before || !wanted || round.frozen.has(wanted.name)) continue;
    for (const pair of owner.properties) {
      const held = pair.before ?? pair.wanted;
      if (
        !held ||
        round.stuck.has(held.origin ?? '') ||
        (pair.before?.text === pair.wanted?.text && !isRaised(owner, pair))
      )
        continue;
      if (!declared) {
        leaveUndeclared(round, owner, pair);
        continue;
      }
      const holder = round.classes.find((each) => each.wanted === pair.wanted?.holder)?.declared;
      const place = locateProperty(round, declared, held) ?? (pair.before ? declared : (holder ?? declared));
      const key = `${place.path}\0${place.name}\0${held.name}`;
      changes.set(key, [...(changes.get(key) ?? []), { ...pair, owner, declared: place, name: held.name }]);
    }
  }
  return [...changes.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const make = (): void => (isAgreed(round, group) ? carryOut(round, first) : leaveShared(round, first));
    return { make, isMove: isRaised(first.owner, first) };
  });
}

/** The design has moved it from the class to a superclass. */
function isRaised({ before: was, wanted: is }: ClassPair, { before, wanted }: Pair<Held>): boolean {
  return (
    before?.holder === was &&
    before?.declaredBy === was?.origin &&
    wanted?.holder !== is &&
    wanted?.declaredBy !== is?.origin
  );
}

export function leaveUndeclared(
  round: Round,
  { before, wanted }: ClassPair,
  { wanted: held }: Pair<Held> = {},
): void {
  const place = round.places.get(before?.origin ?? '');
  const reason = `${wanted?.name ?? before?.name ?? ''} differs from the design, and is not declared as a class with decorators.`;
  const text = held ? held.text.replace(/^ {2}/gm, '') : wanted?.decorators.join('\n');
  round.left.push({ file: place?.file ?? '.', line: place?.line ?? 1, reason, text });
}

/** A superclass's property is changed only if every class that has it from there wants that. */
function isAgreed(round: Round, group: readonly Change[]): boolean {
  const [first] = group;
  if (!first?.before || group.every((each) => isRaised(each.owner, each))) return true;
  const { declared, name } = first;
  const isExtended = round.sources.mentioning(`extends ${declared.name}`).length > 0;
  if (!isExtended && group.length === 1) return true;
  const heirs = round.classes.filter(
    (owner) =>
      owner.declared &&
      owner.wanted &&
      owner.properties.some(
        ({ before }) =>
          before?.name === name &&
          owner.declared &&
          isSame(
            round.sources
              .chainOf(owner.declared)
              .find((each) => memberOf(round.sources.classAt(each), name) && isSame(each, declared)),
            declared,
          ),
      ),
  );
  return heirs.length <= group.length && new Set(group.map((each) => differenceOf(round, each))).size === 1;
}

function differenceOf({ orm }: Round, { before, wanted }: Change): string {
  if (!before || !wanted) return String(!wanted);
  const [was, is] = [usesOn(orm, parseProperty(before)), usesOn(orm, parseProperty(wanted))];
  return is
    .map(
      (use) =>
        `${use.name} ${changedSlots(
          was.find(({ family }) => family === use.family),
          use,
        )
          .map((key) => key + meaning(use.slots.get(key)?.value))
          .join()}`,
    )
    .join();
}

function leaveShared(round: Round, { declared, name, owner, wanted }: Change): void {
  const node = memberOf(round.sources.classAt(declared), name);
  const reason = `${owner.wanted?.name ?? ''} has ${name} from ${declared.name}, as other classes do, and the design ${wanted ? 'changes' : 'removes'} it for only some of them.`;
  leave(round, node ?? declared.path, reason, wanted && new Writer(round, declared.path).property(wanted));
}

function carryOut(round: Round, change: Change): void {
  const { sources } = round;
  const { declared, name, before, wanted, owner } = change;
  const label = `${declared.name}.${name}`;
  const find = (): ts.ClassElement | undefined => memberOf(sources.classAt(declared), name);
  const holder: Holder = { writer: new Writer(round, declared.path), label, find };
  const [text, own] = [sources.text(declared.path), find()];
  let sentence = `Changed ${label}.`;
  if (!wanted) {
    sentence = `Removed ${label}.`;
    if (own) removeProperty(holder, declared, own, name);
    if (own && !name.startsWith('['))
      round.stale.push({ name, owners: namesOf(round, declared), reason: `${label} is gone.` });
  } else if (!own) {
    sentence = `Added ${label}.`;
    // The printer makes up properties for key columns. One that the code does without is added only as a last resort.
    if (!before || round.isLastResort) addProperty(holder.writer, declared, owner, wanted);
  } else if (isRaised(owner, change) && isSame(declared, owner.declared)) raise(holder, change, own);
  else if (before && before.name !== wanted.name) return;
  else changeProperty(holder, change, wanted);
  if (sources.text(declared.path) !== text) tell(round, label, sentence);
}

function changeProperty(plain: Holder, { before, declared, name, owner }: Change, wanted: Held): void {
  const { writer, find, label } = plain;
  const { round } = writer;
  const [was, is] = [before && parseProperty(before), parseProperty(wanted)];
  const own = find();
  const isMapped =
    own !== undefined && decoratorsOf(own).length > 0 && mainUse(usesOn(round.orm, own)) !== undefined;
  // The reader passed it over, so there is nothing to compare it with but the design.
  if (!was && (isMapped || decoratorsOf(is).length === 0)) {
    const use = mainUse(usesOn(round.orm, own));
    if (own && use && use.name !== mainUse(usesOn(round.orm, is))?.name)
      leave(round, own, `${label} could not be read, and differs from the design:`, writer.property(wanted));
    return;
  }
  const [column] = wanted.columns;
  const retypes =
    own !== undefined &&
    ts.isPropertyDeclaration(own) &&
    retype(writer, own, was ?? is, is).length > 0 &&
    typeDiffers(was ?? is, is);
  const holder: Holder = {
    ...plain,
    pins:
      column !== undefined && wanted.kind !== 'manyToMany'
        ? { [round.orm.columnName]: stringLiteral(column) }
        : {},
    forced: retypes ? ['type', 'target'] : [],
    elsewhere:
      own && was && ts.isPropertyDeclaration(own) && startsAsDefault(writer, own, was)
        ? ['default', 'defaultRaw']
        : [],
  };
  const losesUnique =
    mainUse(usesOn(round.orm, was))?.slots.has('unique') &&
    !mainUse(usesOn(round.orm, is))?.slots.has('unique');
  if (losesUnique && removeUnique(round, owner, before?.columns ?? [])) return;
  if (!changeDecorators(holder, was, is)) return;
  const node = find();
  if (!node || !ts.isPropertyDeclaration(node) || !was) return;
  const spans = retype(writer, node, was, is);
  if (typeof spans !== 'string') round.sources.edit(writer.path, ...spans);
  if (spans.length > 0 && typeDiffers(was, is)) {
    const reason =
      typeof spans === 'string'
        ? `${label} has another type in the design, and ${spans}.`
        : `${label} has another type.`;
    round.stale.push({
      name,
      owners: namesOf(round, declared),
      reason,
      includesItself: typeof spans === 'string',
    });
  }
  redocument(writer, find(), before?.doc, wanted.doc);
}

/** A doc comment follows the description only if it was that and nothing else. */
export function redocument(
  writer: Writer,
  node: ts.Node | undefined,
  before: string | undefined,
  wanted: string | undefined,
): void {
  if (!node || before === undefined || before === wanted) return;
  const { text } = node.getSourceFile();
  const doc = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  if (!doc || !isDocOf(before, text.slice(doc.pos, doc.end))) return;
  const lines = docComment(wanted);
  const span =
    lines.length > 0
      ? { start: doc.pos, end: doc.end, text: indented(lines.join('\n'), indentAt(text, doc.pos)) }
      : deletion(doc.pos, node.getStart());
  writer.round.sources.edit(writer.path, span);
}

export function isDocOf(description: string | undefined, comment: string): boolean {
  return docComment(description).join('').replace(/\s/g, '') === comment.replace(/\s/g, '');
}

/** Whether a property has anything that a printer would not write again. */
export function hasUsersCode(round: Round, member: ts.ClassElement, doc: string | undefined): boolean {
  if (!ts.isPropertyDeclaration(member)) return !ts.isSemicolonClassElement(member);
  const uses = usesOn(round.orm, member);
  const value = member.initializer?.getText();
  return (
    uses.length < decoratorsOf(member).length ||
    uses.some(
      ({ slots, opaque }) => opaque !== undefined || slots.has('transformer') || slots.has('serializer'),
    ) ||
    (value !== undefined && !value.startsWith('new Collection')) ||
    hasComment(member, (comment) => isDocOf(doc, comment))
  );
}

function raise(
  holder: Holder,
  { owner, wanted, declared, name, before }: Change,
  own: ts.ClassElement,
): void {
  const { round } = holder.writer;
  const above = round.classes.find((each) => each.wanted === wanted?.holder)?.declared;
  if (!above || !wanted) return;
  if (hasUsersCode(round, own, before?.doc))
    return leave(
      round,
      own,
      `The design has ${name} in ${above.name}. It has code of yours, so move it there yourself.`,
    );
  round.sources.edit(declared.path, declarationRemoval(own));
  if (!memberOf(round.sources.classAt(above), name))
    addProperty(new Writer(round, above.path), above, owner, wanted);
}

function removeProperty(holder: Holder, declared: Declared, own: ts.ClassElement, name: string): void {
  const { sources, orm } = holder.writer.round;
  if (ts.isPropertyDeclaration(own)) sources.edit(declared.path, declarationRemoval(own));
  else
    for (let count = usesOn(orm, own).length; count > 0; count--)
      removeUse(holder, usesOn(orm, holder.find())[0]);
  // As in `[OptionalProps]?: 'a' | 'b'`.
  const listed = sources
    .classAt(declared)
    ?.members.filter((each) => each.name && ts.isComputedPropertyName(each.name))
    .flatMap((each) => [...within(each)])
    .find((each) => ts.isLiteralTypeNode(each) && each.getText().slice(1, -1) === name);
  if (!listed) return;
  const others = ts.isUnionTypeNode(listed.parent) ? listed.parent.types : [];
  const at = others.findIndex((each) => each === listed);
  const [previous, next] = [others[at - 1], others[at + 1]];
  if (previous ?? next)
    sources.edit(
      declared.path,
      previous ? deletion(previous.end, listed.end) : deletion(listed.getStart(), next?.getStart() ?? 0),
    );
  else if (ts.isPropertyDeclaration(listed.parent))
    sources.edit(declared.path, declarationRemoval(listed.parent));
}

/** After the property that it follows in the design, or else before the first. */
function addProperty(writer: Writer, declared: Declared, owner: ClassPair, wanted: Held): void {
  const { round, habits } = writer;
  const written = writer.property(wanted);
  const node = round.sources.classAt(declared);
  if (!node) return;
  const { text } = node.getSourceFile();
  const earlier = owner.properties.slice(
    0,
    owner.properties.findIndex((each) => each.wanted === wanted),
  );
  const mapped = node.members.filter((each) => mainUse(usesOn(round.orm, each)));
  const previous = earlier
    .flatMap((each) => memberOf(node, each.wanted?.name ?? '') ?? [])
    .filter(ts.isPropertyDeclaration)
    .at(-1);
  const above =
    wanted.kind === 'inverse' ? (mapped.findLast(ts.isPropertyDeclaration) ?? previous) : previous;
  const sample = above ?? node.members[0];
  const indent =
    sample && startsLine(text, sample.getStart())
      ? indentAt(text, sample.getStart())
      : indentAt(text, node.getStart()) + habits.indent;
  const block = indent + indented(written, indent);
  const top = endOfLine(text, node.members.pos) ?? node.members.pos;
  const isEmpty = text.slice(node.members.pos, node.end - 1).trim() === '';
  round.sources.edit(
    declared.path,
    above
      ? insertion(endOfLine(text, above.end) ?? above.end, habits.gap + block)
      : isEmpty
        ? {
            start: node.members.pos,
            end: node.end - 1,
            text: `\n${block}\n${indentAt(text, node.getStart())}`,
          }
        : insertion(top, `\n${block}${habits.gap.slice(1)}`),
  );
}
