import type { OrmClass } from '@entiform/core';
import ts from 'typescript';
import { RULES } from '../syntax/orm-syntax';
import { isSame, memberOf, type Declared } from '../syntax/sources';
import { meaning, nameOf, within } from '../syntax/spans';
import { mainUse, usesOn, type Use } from '../syntax/uses';
import { addDecorator, changedSlots, changeUse, removeUse, setSlot, type Holder } from './decorators';
import { pairUp } from './pairing';
import { parseHead } from './printed';
import { leave, tell, type ClassPair, type Round } from './round';
import { Writer } from './writer';

// Indexes and constraints. The printers put them on the class under a name; people also put them on a property, or
// make them an option of it, and leave the name to the ORM.

interface Found {
  holder: Holder;
  declared: Declared;
  /** The decorator; or, with `option`, the column's or relation's. */
  find: () => Use | undefined;
  option?: string;
  property?: string;
}

const literalOf = (node: ts.Node | undefined): string | undefined =>
  node && ts.isStringLiteralLike(node) ? node.text : undefined;
const ruleName = ({ slots }: Use): string | undefined => literalOf(slots.get('name')?.value);
const sqlOf = ({ slots }: Use): string => meaning((slots.get('sql') ?? slots.get('expression'))?.value);

/** The properties in `['a', 'b']`, `'a'` or `(row) => [row.a, row.b]`. */
function fieldsOf({ slots }: Use): string[] {
  const value = (slots.get('fields') ?? slots.get('columns'))?.value;
  return (value ? [...within(value)] : []).flatMap((node) => {
    if (ts.isPropertyAccessExpression(node))
      return ts.isPropertyAccessExpression(node.parent) ? [] : node.getText().replace(/^\w+\./, '');
    if (ts.isPropertyAssignment(node)) return ts.isArrowFunction(value ?? node) ? (nameOf(node) ?? []) : [];
    return ts.isStringLiteralLike(node) &&
      !/^(?:sort|nulls)$/.test(nameOf(node.parent as ts.NamedDeclaration) ?? '')
      ? node.text
      : [];
  });
}

function columnsOf({ properties }: ClassPair, fields: readonly string[]): string {
  return fields
    .flatMap((field) => properties.find(({ before }) => before?.name === field)?.before?.columns ?? field)
    .join();
}

/** Every index and constraint in the classes of a table, and in those that they extend. */
function candidates(round: Round, owner: ClassPair, kind: string): Found[] {
  const { sources, orm } = round;
  const table = owner.before?.table;
  const family = round.classes.filter(
    (each) => each === owner || (table !== undefined && each.before?.table === table),
  );
  const classes = [owner, ...family].flatMap(({ declared }) => (declared ? sources.chainOf(declared) : []));
  return classes.flatMap((declared) => {
    const node = sources.classAt(declared);
    const writer = new Writer(round, declared.path);
    return [undefined, ...(node?.members.flatMap((each) => nameOf(each) ?? []) ?? [])].flatMap(
      (property): Found[] => {
        const findHolder = (): ts.Node | undefined =>
          property === undefined ? sources.classAt(declared) : memberOf(sources.classAt(declared), property);
        const holder = { writer, label: `@${kind} on ${declared.name}`, find: findHolder };
        const all = (): Use[] => usesOn(orm, findHolder());
        const option = kind.toLowerCase();
        const asOption = /^(?:true|['"])/.test(mainUse(all())?.slots.get(option)?.value.getText() ?? '');
        return [
          ...all().flatMap(({ name }, at) =>
            name === kind ? { holder, declared, property, find: () => all()[at] } : [],
          ),
          ...(asOption ? [{ holder, declared, property, option, find: () => mainUse(all()) }] : []),
        ];
      },
    );
  });
}

function nameIn({ find, option }: Found): string | undefined {
  const use = find();
  return use && (option === undefined ? ruleName(use) : literalOf(use.slots.get(option)?.value));
}

function covers(owner: ClassPair, { find, property }: Found): string {
  const use = find();
  return columnsOf(owner, property === undefined ? (use ? fieldsOf(use) : []) : [property]);
}

function findRule(round: Round, owner: ClassPair, printed: Use): Found | undefined {
  const all = candidates(round, owner, printed.name);
  const name = ruleName(printed);
  const columns = columnsOf(owner, fieldsOf(printed));
  const unnamed = all.filter((each) => nameIn(each) === undefined);
  const isLike = (found: Found, key: string): boolean => {
    const use = found.find();
    return (
      use !== undefined &&
      (found.option !== undefined ? !printed.slots.has(key) : !changedSlots(use, printed).includes(key))
    );
  };
  const alike = unnamed.filter((each) => {
    const use = each.find();
    return columns === '' ? use && sqlOf(use) === sqlOf(printed) : covers(owner, each) === columns;
  });
  // SQL that the reader has respelled, or that a function gives, is known by being the only such.
  const only =
    columns === '' && unnamed.length === 1 && sqlOf(unnamed[0]?.find() ?? printed) !== ''
      ? unnamed[0]
      : undefined;
  return (
    all.find((each) => name !== undefined && nameIn(each) === name) ??
    alike.find((each) => isLike(each, 'where')) ??
    alike[0] ??
    only
  );
}

function remove({ holder, find, option }: Found): void {
  if (option === undefined) removeUse(holder, find());
  else setSlot(holder, find, option, undefined, undefined);
}

/** Takes out a `@Unique` that the printer has as a column's option. */
export function removeUnique(round: Round, owner: ClassPair, columns: readonly string[]): boolean {
  const found = candidates(round, owner, 'Unique').find(
    (each) => each.option === undefined && covers(owner, each) === columns.join(),
  );
  if (found) remove(found);
  if (found)
    tell(
      round,
      `${found.declared.name} unique ${columns.join()}`,
      `Removed the unique constraint on ${columns.join(', ')} from ${found.declared.name}.`,
    );
  return found !== undefined;
}

export function changeRules(
  round: Round,
  owner: ClassPair,
  holder: Holder,
  before: OrmClass,
  wanted: OrmClass,
): void {
  const rulesOf = (printed: OrmClass): Use[] =>
    usesOn(round.orm, parseHead(printed)).filter(({ name }) => RULES.includes(name));
  const body = (use: Use): string => `${use.name} ${columnsOf(owner, fieldsOf(use))} ${sqlOf(use)}`;
  const pairs = pairUp(rulesOf(before), rulesOf(wanted), [(use) => ruleName(use)?.concat(use.name), body]);
  // What goes, goes first, as a name may pass from one rule to another.
  for (const { before: was, wanted: is } of pairs.sort((a, b) => Number(!b.wanted) - Number(!a.wanted))) {
    if (was && is && changedSlots(was, is).length === 0) continue;
    if (was?.name === 'Unique' && !is && wanted.uniques.includes(ruleName(was) ?? '')) continue;
    const ddl = round.lastExport?.ddl;
    if (was && !is && ddl !== undefined && !ddl.includes(ruleName(was) ?? '')) continue;
    const use = is ?? was;
    if (
      !use ||
      use.call.arguments.some((each) =>
        [...within(each)].some((node) => ts.isIdentifier(node) && round.frozen.has(node.text)),
      )
    )
      continue;
    const subject = `@${use.name} ${ruleName(use) ?? ''}`;
    const texts = round.sources.texts();
    const verb = changeRule(round, owner, holder, was, is);
    if ([...round.sources.texts()].some(([path, text]) => text !== texts.get(path)))
      tell(round, `${holder.label} ${subject}`, `${verb} ${subject} on ${holder.label}.`);
  }
}

function changeRule(
  round: Round,
  owner: ClassPair,
  holder: Holder,
  was: Use | undefined,
  is: Use | undefined,
): string {
  const add = (use: Use): void => addDecorator(holder, holder.writer.decorator(use));
  if (!was) {
    if (is && !candidates(round, owner, is.name).some((each) => nameIn(each) === ruleName(is))) add(is);
    return 'Added';
  }
  const found = findRule(round, owner, was);
  const node = found?.find()?.node ?? holder.find() ?? holder.writer.path;
  const isShared =
    found &&
    !isSame(found.declared, owner.declared) &&
    round.classes.some(
      ({ declared, before }) =>
        declared &&
        before?.table !== undefined &&
        before.table !== owner.before?.table &&
        round.sources.chainOf(declared).some((each) => isSame(each, found.declared)),
    );
  if (!found || isShared) {
    const why = found
      ? `${holder.label} has it from ${found.declared.name}, as other tables do`
      : 'No decorator of the ORM was found for it';
    const isImplied =
      !found && is && usesOn(round.orm, holder.find()).some(({ name }) => name === 'TableInheritance');
    if (isImplied) add(is);
    else
      leave(
        round,
        node,
        `The design ${is ? 'changes' : 'removes'} ${ruleName(was) ?? was.name}. ${why}.`,
        is && holder.writer.decorator(is),
      );
    return 'Changed';
  }
  if (!is) remove(found);
  else {
    const changed = changedSlots(was, is);
    const isOnProperty = found.property !== undefined;
    const moves =
      changed.some((key) => /^(?:fields|columns|expression|synchronize)$/.test(key)) &&
      (isOnProperty || changed.includes('synchronize') || was.slots.has('fields') !== is.slots.has('fields'));
    const name = is.slots.get('name');
    if (round.namesAreMoving && changed.join() === 'name' && nameIn(found) === undefined) return 'Changed';
    if (found.option !== undefined && changed.join() === 'name' && name && !name.isArgument)
      setSlot(found.holder, found.find, found.option, undefined, found.holder.writer.code(name.value));
    else if (moves || found.option !== undefined || is.name === 'ForeignKey') {
      remove(found);
      add(is);
    } else
      changeUse(
        found.holder,
        found.find,
        was,
        is,
        covers(owner, found) === columnsOf(owner, fieldsOf(is)) ? ['fields'] : [],
      );
  }
  return is ? 'Changed' : 'Removed';
}
