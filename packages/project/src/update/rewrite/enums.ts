import { camelCase, docComment, isIdentifier, pascalCase, snakeCase, type OrmEnum } from '@entiform/core';
import ts from 'typescript';
import { declaredValues, valuesOf, type EnumValue, type EnumValues } from '../syntax/enum-values';
import { commonest } from '../syntax/habits';
import { hasComment, itemInsertion, itemRemoval } from '../syntax/lists';
import { declarationsOf, isSame, memberOf, referencesTo } from '../syntax/sources';
import { indented, replacement, within } from '../syntax/spans';
import { mainUse, usesOn } from '../syntax/uses';
import { listIn } from './locate';
import { removeDeclaration, writeModule } from './modules';
import { pairUp, type Identity } from './pairing';
import { isDocOf } from './properties';
import { isMapping, Renames } from './renames';
import { leave, tell, type EnumPair, type Round } from './round';
import { Writer } from './writer';

type Value = string | number;

const CASINGS: ((label: string) => string)[] = [
  pascalCase,
  (label) => snakeCase(label).toUpperCase(),
  (label) => label,
  camelCase,
  snakeCase,
];

/** A name for a new value, in the letter case that the others have. */
function memberName(others: readonly EnumValue[], value: Value, printed: string): string {
  const named = others.flatMap(({ name }) => name ?? []);
  const fits = CASINGS.filter((each) => others.some(({ name, value: own }) => name === each(String(own))));
  const count = (casing: (label: string) => string): number =>
    others.filter(({ name, value: own }) => name === casing(String(own))).length;
  const casing =
    fits.sort((a, b) => count(b) - count(a))[0] ??
    commonest(named.flatMap((name) => CASINGS.find((each) => each(name) === name) ?? []));
  let name = casing?.(typeof value === 'number' ? printed : value) ?? printed;
  if (!isIdentifier(name)) name = printed;
  while (named.includes(name)) name += '_';
  return name;
}

const valuesIn = (printed: OrmEnum | undefined): string =>
  JSON.stringify(printed?.members.map(({ value }) => String(value)));

/** Brings the values of the code's enums in line with the design's. */
export function changeEnums(round: Round, identity: Identity): void {
  const { sources, orm } = round;
  for (const pair of round.enums) {
    const { before, wanted, declared, inline } = pair;
    if (!wanted || valuesIn(before) === valuesIn(wanted) || round.lastExport?.unchanged.has(wanted.origin))
      continue;
    const sharer = round.enums.find(
      (other) =>
        isSame(other.declared, declared) && other.wanted && valuesIn(other.wanted) !== valuesIn(wanted),
    );
    const own = declaredValues(sources, declared);
    const text = wanted.members.map(({ value }) => JSON.stringify(value)).join(', ');
    if (sharer && own)
      leave(
        round,
        own.holder,
        `${declared?.name ?? ''} serves both ${wanted.name} and ${sharer.wanted?.name ?? ''}, which differ in the design. Give all that it serves the same values there, or give the first an enum of its own with:`,
        text,
      );
    else if (declared && sources.text(declared.path) !== undefined)
      changeValues(round, pair, declared.path, () => declaredValues(sources, declared), identity);
    else if (!declared && inline.length === 0)
      leave(round, '.', `The values of ${wanted.name} were not found in the code. They should be:`, text);
    for (const { owner, property } of inline) {
      const member = (): ts.ClassElement | undefined => memberOf(sources.classAt(owner), property);
      const find = (): EnumValues | undefined => {
        const slots = mainUse(usesOn(orm, member()))?.slots;
        const value = (slots?.get('enum') ?? slots?.get('items'))?.value;
        return valuesOf(value && listIn(value));
      };
      changeValues(round, pair, owner.path, find, identity);
      const writer = new Writer(round, owner.path);
      const node = member();
      const union =
        node && ts.isPropertyDeclaration(node) && node.type
          ? [...within(node.type)].filter((each) => ts.isLiteralTypeNode(each) && each.getText() !== 'null')
          : [];
      const [first, last] = [union[0], union.at(-1)];
      if (first && last)
        sources.edit(owner.path, {
          start: first.getStart(),
          end: last.end,
          text: wanted.members.map(({ value }) => writer.literal(value)).join(' | '),
        });
    }
  }
}

function changeValues(
  round: Round,
  { before, wanted, declared }: EnumPair,
  path: string,
  find: () => EnumValues | undefined,
  { idOf }: Identity,
): void {
  const { sources } = round;
  const own = find();
  if (!wanted) return;
  const subject = declared?.name ?? wanted.name;
  const writer = new Writer(round, path);
  const wants = wanted.members.map(({ value }) => String(value));
  // Positions are known by their names.
  const bare = (name = ''): string => name.replaceAll('_', '').toLowerCase();
  const isShuffled = wanted.members.some(
    ({ name, value }, at) =>
      typeof value === 'number' && own?.values[at] && bare(own.values[at].name) !== bare(name),
  );
  if (own && !isShuffled && wants.join('\0') === own.values.map(({ value }) => value).join('\0')) return;
  const isCounted = own?.values.some(({ literal }) => !literal);
  const isAppended = own?.values.every(({ value }, at) => String(value) === wants[at]);
  const isNumbered = own?.values.some(({ value }) => typeof value === 'number');
  const fitsNumbers = !isNumbered || wants.every((each) => /^\d+$/.test(each));
  if (
    !own ||
    own.values.some(({ value }) => value === undefined) ||
    (isCounted && !isAppended) ||
    !fitsNumbers ||
    isShuffled
  ) {
    // An enum that the reader did not meet is one that the design only has the name of.
    if (before ?? own)
      leave(
        round,
        own?.holder ?? path,
        `The values of ${subject} are not all written out, or are numbers. They should be:`,
        wanted.members.map(({ name, value }) => `${name} = ${writer.literal(value)}`).join(', '),
      );
    return;
  }
  const kept = own.values.map(({ value }) => String(value)).filter((each) => wants.includes(each));
  if (kept.join('\0') !== wants.filter((each) => kept.includes(each)).join('\0') && hasComment(own.holder))
    return leave(
      round,
      own.holder,
      `The values of ${subject} have comments, and the design has them in this order:`,
      wants.map((each) => writer.literal(each)).join(', '),
    );
  const old = own.values.map(({ value = '' }) => ({
    value: String(value),
    origin: before?.members.find((each) => String(each.value) === String(value))?.origin,
    name: '',
  }));
  const now = wanted.members.map((each) => ({
    ...each,
    value: String(each.value),
  }));
  const pairs = pairUp(old, now, [
    ({ value }) => value,
    ({ origin }, isWanted) => idOf(origin, isWanted),
    (each, isWanted) =>
      round.base || old.length !== now.length ? undefined : String((isWanted ? now : old).indexOf(each)),
  ]);
  const entry = (value: string): EnumValue | undefined =>
    find()?.values.find((each) => String(each.value) === value);
  const typed = (value: string): Value => (isNumbered ? Number(value) : value);
  for (const { before: was, wanted: is } of pairs) {
    const [found, list] = [was && entry(was.value), find()];
    if (!was || !found || !list || was.value === is?.value) continue;
    const isNamedForIt = found.name !== undefined && CASINGS.some((each) => each(was.value) === found.name);
    const name =
      is && isNamedForIt
        ? memberName(
            list.values.filter((each) => each !== found || list.values.length === 1),
            typed(is.value),
            is.name,
          )
        : found.name;
    if (declared && found.name !== undefined && (!is || name !== found.name))
      round.stale.push({
        name: found.name,
        owners: [declared.name],
        reason: `${subject}.${found.name} is ${is ? `now ${name ?? ''}` : 'gone'}.`,
      });
    if (!is) sources.edit(path, ...itemRemoval(list.holder, list.list, found.item));
    else {
      const renames = new Renames(round);
      if (found.literal)
        renames.add(found.literal, '', replacement(found.literal, writer.literal(typed(is.value))));
      for (const node of declared && name !== found.name ? memberUses(round, declared.name, found) : [])
        renames.add(node, name ?? '');
      renames.apply();
    }
  }
  // What is not yet in its place is moved or put there.
  for (const [at, { value, name: printed }] of now.entries()) {
    const moved = entry(value);
    let list = find();
    if (!list || (list.values[at]?.item === moved?.item && moved)) continue;
    const sign = ts.isEnumDeclaration(list.holder) ? ' = ' : ': ';
    const head = ts.isArrayLiteralExpression(list.holder)
      ? ''
      : memberName(list.values, typed(value), printed) + sign;
    const text = moved?.item.getText() ?? head + writer.literal(typed(value));
    if (moved) sources.edit(path, ...itemRemoval(list.holder, list.list, moved.item));
    list = find() ?? list;
    sources.edit(path, ...itemInsertion(list.holder, list.list, text, at, writer.habits.pad));
  }
  tell(round, `${subject} values`, `Changed the values of ${subject}.`);
}

/** A member's own name, and where the mapping has `Status.Draft`. */
function memberUses(round: Round, owner: string, { item, name }: EnumValue): ts.Node[] {
  const uses = round.sources
    .mentioning(`${owner}.${name ?? ''}`)
    .flatMap((path) => referencesTo(owner, round.sources.parse(path)));
  return [
    (item as ts.NamedDeclaration).name ?? item,
    ...uses.flatMap(({ parent }) =>
      ts.isPropertyAccessExpression(parent) && parent.name.text === name && isMapping(round, parent)
        ? parent.name
        : [],
    ),
  ];
}

export function addEnum(round: Round, { declared, wanted }: EnumPair): void {
  if (!declared || !wanted || round.sources.text(declared.path) !== undefined) return;
  const writer = new Writer(round, declared.path);
  const { indent, lastComma } = writer.habits;
  const others = round.enums
    .slice(0, 20)
    .flatMap((each) => (each.before ? (declaredValues(round.sources, each.declared)?.values ?? []) : []));
  const taken = new Set<string>();
  const members = wanted.members.map(({ value, name: printed }) => {
    const styled = memberName(others, value, printed).replace(/_+$/, '');
    const name = taken.has(styled) ? `${printed}_${taken.size}` : styled;
    taken.add(name);
    return `${name} = ${writer.literal(value)}`;
  });
  const body = members.length > 0 ? `${indented(`\n${members.join(',\n')}${lastComma}`, indent)}\n` : '';
  writeModule(writer, [...docComment(wanted.doc), `export enum ${declared.name} {${body}}`].join('\n'));
  tell(round, wanted.name, `Added ${wanted.name} in ${declared.path}.`);
}

/** An enum goes only once nothing uses it, and if it has no comment of the user's. */
export function removeEnum(round: Round, { declared, before }: EnumPair): void {
  const { sources } = round;
  if (!declared || round.enums.some((each) => each.wanted && isSame(each.declared, declared))) return;
  const [node, ...others] = declarationsOf(sources.parse(declared.path), declared.name);
  if (
    !node ||
    !ts.isEnumDeclaration(node) ||
    others.length > 0 ||
    hasComment(node, (comment) => isDocOf(before?.doc, comment))
  )
    return;
  if (
    sources
      .mentioning(declared.name)
      .some((path) => referencesTo(declared.name, sources.parse(path)).length > 0)
  )
    return;
  removeDeclaration(round, declared);
  round.stale.push({ name: declared.name, reason: `${declared.name} is gone.` });
  tell(round, declared.name, `Removed ${declared.name}.`);
}
