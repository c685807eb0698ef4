import ts from 'typescript';
import { hasComment, itemInsertion, itemRemoval } from '../syntax/lists';
import { RULES, type OrmSyntax } from '../syntax/orm-syntax';
import { bindingsOf, decoratorsOf } from '../syntax/sources';
import {
  endOfLine,
  indentAt,
  indented,
  insertion,
  lineStart,
  meaning,
  removal,
  replacement,
  unwrapped,
  within,
  type Span,
} from '../syntax/spans';
import { mainUse, nameIn, positionsOf, useIn, usesOn, type Slot, type Use } from '../syntax/uses';
import { parseExpression } from './printed';
import { leave } from './round';
import type { Writer } from './writer';

// The difference between two printed decorators, made to a third that the user wrote.

/** A class or a property in the code. */
export interface Holder {
  writer: Writer;
  /** What to call it in a message. */
  label: string;
  find: () => ts.Node | undefined;
  /** What to state for a slot that the printer leaves to the ORM, where the ORM would choose otherwise. */
  pins?: Partial<Record<string, string>>;
  /** Slots that the ORM can no longer take from the property's type. */
  forced?: string[];
  /** Slots that the code states outside its decorators. */
  elsewhere?: string[];
}

/** Hints to the ORM that the printer gives or spares as it sees fit. Their absence is no difference. */
const HINTS =
  /^(?:ignoreSchemaChanges|owner|returning|autoincrement|index|referencedColumnName|persist|onCreate)$/;

function says(key: string, slot: Slot | undefined): string {
  return (/^(?:target|inverse)$/.test(key) ? nameIn(slot)?.text : undefined) ?? meaning(slot?.value);
}

export function changedSlots(before: Use | undefined, wanted: Use | undefined): string[] {
  const keys = new Set([...(wanted?.slots.keys() ?? []), ...(before?.slots.keys() ?? [])]);
  return [...keys].filter((key) => says(key, before?.slots.get(key)) !== says(key, wanted?.slots.get(key)));
}

/** The slots to change now. A name that the ORM derives may come right by itself, once what it derives from has. */
function dueSlots(
  { writer }: Holder,
  own: Use | undefined,
  before: Use | undefined,
  wanted: Use | undefined,
): string[] {
  const isDerived = (key: string): boolean =>
    /^(?:foreignKey\w*Name|enumName)$/.test(key) || (key === 'name' && RULES.includes(wanted?.name ?? ''));
  return changedSlots(before, wanted).filter(
    (key) =>
      !(writer.round.namesAreMoving && isDerived(key) && before?.slots.has(key) && !own?.slots.has(key)),
  );
}

function edit({ writer }: Holder, ...spans: Span[]): void {
  writer.round.sources.edit(writer.path, ...spans);
}

function replace(node: ts.Node, text: string): Span {
  return replacement(node, indented(text, indentAt(node.getSourceFile().text, node.getStart())));
}

/** Makes every change between two printed classes' or properties' decorators, but for indexes and constraints. */
export function changeDecorators(holder: Holder, before: ts.Node | undefined, wanted: ts.Node): boolean {
  const { orm } = holder.writer.round;
  const [had, wants] = [usesOn(orm, before), usesOn(orm, wanted)];
  const own = (): Use[] => usesOn(orm, holder.find());
  const families = new Set(
    [...wants, ...had].flatMap(({ family }) => (RULES.includes(family) ? [] : family)),
  );
  const isOwnWay = mainUse(had)
    ? !mainUse(own())
    : useIn(had, 'entity') !== undefined && !useIn(own(), 'entity');
  let isWhole = true;
  for (const family of families) {
    const [was, is] = [useIn(had, family), useIn(wants, family)];
    const find = (): Use | undefined => useIn(own(), family);
    const isMain = Object.hasOwn(orm.families, family);
    const changed = dueSlots(holder, find(), was, is);
    if (was?.name === is?.name && changed.length === 0 && !(isMain && holder.forced?.length)) continue;
    if (isOwnWay && isMain) {
      const node = holder.find();
      if (node && (changed.length > 0 || was?.name !== is?.name))
        leave(
          holder.writer.round,
          node,
          `${holder.label} is mapped by a decorator of the project's own. It should come to this:`,
          is && holder.writer.decorator(is),
        );
      isWhole = false;
    } else if (!is) removeUse(holder, find());
    else if (find()) isWhole = changeUse(holder, find, was, is) && isWhole;
    else if (!was || changed.some((key) => is.slots.has(key)))
      addDecorator(
        holder,
        holder.writer.decorator(
          is,
          [],
          was ? [...is.slots.keys()].filter((key) => !changed.includes(key)) : [],
        ),
      );
  }
  const written = new Set(decoratorsOf(holder.find() ?? wanted).map(calleeOf));
  const known = new Set(before && decoratorsOf(before).map(calleeOf));
  for (const node of decoratorsOf(wanted)) {
    const isValidator = !wants.some((use) => use.node === node);
    if (isValidator && !known.has(calleeOf(node)) && !written.has(calleeOf(node)))
      addDecorator(holder, holder.writer.anyDecorator(node));
  }
  return isWhole;
}

function calleeOf({ expression }: ts.Decorator): string {
  return (ts.isCallExpression(expression) ? expression.expression : expression).getText();
}

export function removeUse(holder: Holder, use: Use | undefined): void {
  if (use) edit(holder, removal(use.node.getSourceFile().text, use.node.getStart(), use.node.end));
}

/** Puts it after the ORM's other decorators. */
export function addDecorator(holder: Holder, text: string): void {
  const node = holder.find();
  if (!node) return;
  const { round, path } = holder.writer;
  // One that was added in this round is not imported yet.
  const isOrms = (each: ts.Decorator): boolean =>
    round.needs.get(path)?.has(calleeOf(each)) === true ||
    usesOn(round.orm, node).some((use) => use.node === each);
  const last = decoratorsOf(node).findLast(isOrms) ?? decoratorsOf(node).at(-1);
  const source = node.getSourceFile().text;
  const indent = indentAt(source, node.getStart());
  const written = indented(text, indent);
  const end = last && endOfLine(source, last.end);
  edit(
    holder,
    !last
      ? insertion(node.getStart(), `${written}\n${indent}`)
      : end === undefined
        ? insertion(last.end, ` ${written}`)
        : insertion(end, `\n${indent}${written}`),
  );
}

/** Returns false if it had to be left to the user. */
export function changeUse(
  holder: Holder,
  find: () => Use | undefined,
  before: Use | undefined,
  wanted: Use,
  ignored: readonly string[] = [],
): boolean {
  const { writer, label } = holder;
  const { round } = writer;
  const { orm } = round;
  const own = find();
  if (!own) return false;
  const isUnmanaged =
    own.family === 'entity' &&
    !round.isExport &&
    wanted.slots.has('synchronize') &&
    !holder.pins?.synchronize;
  const changed = dueSlots(holder, own, before, wanted).filter(
    (key) =>
      !ignored.includes(key) &&
      !(key === 'owner' && !wanted.slots.has(key) && wanted.slots.get('inverse')?.option === 'inversedBy') &&
      !(isUnmanaged && key === 'synchronize'),
  );
  const textOf = (key: string): string | undefined => {
    const slot = wanted.slots.get(key);
    return slot && (wanted.family === 'relation' ? writer.slot(key, slot) : writer.code(slot.value));
  };
  const differs = (key: string): boolean => {
    const [text, slot] = [textOf(key), own.slots.get(key)];
    return text === undefined || !slot
      ? (text ?? slot) !== undefined
      : says(key, slot) !== says(key, { ...slot, value: parseExpression(text) });
  };
  // Where the code says it by other options than the printer, or a change of one alone does nothing, all are set.
  const groups = orm.groups.filter((group) => group.some((key) => changed.includes(key)));
  const respelled = groups.filter(
    (group) =>
      group.some((key) => own.slots.has(key) && !before?.slots.has(key) && differs(key)) ||
      !group.some((key) => changed.includes(key) && differs(key)),
  );
  const forced = (holder.forced ?? []).filter((key) => wanted.slots.has(key) && !own.slots.has(key));
  const steps = new Map(
    [...changed, ...respelled.flat(), ...forced].filter(differs).map((key) => [key, textOf(key)]),
  );
  const renames = own.name !== wanted.name && before?.name !== wanted.name;
  const unsaid = changed.filter(
    (key) =>
      !wanted.slots.has(key) && !own.slots.has(key) && !HINTS.test(key) && !holder.elsewhere?.includes(key),
  );
  for (const key of unsaid) {
    const pin =
      holder.pins?.[key] ?? (steps.size === 0 && !holder.forced?.length ? orm.unstated[key] : undefined);
    if (pin !== undefined && (!round.isExport || changedSlots(own, wanted).length > 0))
      steps.set(key, writer.code(parseExpression(pin)));
  }
  const refuse = (node: ts.Node, why: string): false => {
    leave(round, node, `${label}: ${why} It should come to this:`, writer.decorator(wanted));
    return false;
  };
  if (steps.size === 0 && !renames) {
    const isSaid = unsaid.length === 0 || changedSlots(own, wanted).length === 0 || holder.forced?.length;
    return isSaid ? true : refuse(own.node, `Nothing in its decorator sets its ${unsaid.join(' and ')}.`);
  }
  for (const [key, text] of steps) {
    const slot = own.slots.get(key);
    const isCertain =
      slot && text !== undefined && (slot.isArgument || slot.item.pos > (own.opaque?.pos ?? 0));
    if (own.opaque && !isCertain)
      return refuse(own.opaque, `Its options come from ${own.opaque.getText().slice(0, 60)}.`);
    if (slot && isComputed(orm, key, slot.value))
      return refuse(slot.value, `Its ${key} is the project's own code.`);
  }
  const positions = positionsOf(orm, renames ? wanted : own).map(([key]) => key);
  const fits = ([key, slot]: [string, Slot]): boolean => !slot.isArgument || positions.includes(key);
  const isPlaceless = ([key, slot]: [string, Slot]): boolean =>
    steps.has(key) && !slot.option && (renames || !positions.includes(key));
  const mixes =
    orm.oneArgument.includes(own.name) && own.slots.has('columns') !== wanted.slots.has('columns');
  if (
    mixes ||
    (renames && orm.oneArgument.includes(wanted.name)) ||
    ![...own.slots].every(fits) ||
    [...wanted.slots].some(isPlaceless)
  ) {
    if (own.opaque) return refuse(own.opaque, 'Its options are not all written here.');
    const isKnown = (key: string): boolean =>
      [...orm.groups.flat(), 'primary', 'columns'].includes(key) ||
      wanted.slots.has(key) ||
      before?.slots.has(key) === true;
    const extra = [...own.slots].flatMap(([key, { item, isArgument }]) =>
      isArgument || mixes || isKnown(key) ? [] : item.getText(),
    );
    edit(holder, replace(own.node, writer.decorator(wanted, extra)));
    return true;
  }
  // The decorator is found by its family, so it can be renamed only after its slots are set.
  const order = (key: string): number =>
    (steps.get(key) === undefined ? -1 : 1) * (positions.indexOf(key) + 1);
  for (const [key, text] of [...steps].sort(([a], [b]) => order(a) - order(b)))
    setSlot(holder, find, key, wanted.slots.get(key), text);
  const callee = find()?.call.expression;
  if (renames && callee) edit(holder, replacement(callee, writer.code(wanted.call.expression)));
  breakIfLong(holder, find());
  return true;
}

/** Options that have outgrown their line get a line each, as a formatter would give them. */
function breakIfLong(holder: Holder, use: Use | undefined): void {
  if (!use?.options || use.node.getText().includes('\n') || hasComment(use.options)) return;
  const { text } = use.node.getSourceFile();
  const { writer } = holder;
  if (
    endOfLine(text, use.node.end) === undefined ||
    use.node.end - lineStart(text, use.node.end) <= writer.habits.width
  )
    return;
  edit(
    holder,
    replace(
      use.options,
      writer.braces(
        use.options.properties.map((each) => each.getText()),
        0,
      ),
    ),
  );
}

/** A constant may give way to a literal. A condition, a call or a type of the project's own would be lost. */
function isComputed(orm: OrmSyntax, key: string, value: ts.Expression): boolean {
  if (ts.isArrowFunction(value)) return false;
  const isForeign = (node: ts.Node): boolean =>
    !orm.module.test(bindingsOf(node.getSourceFile()).get(node.getText())?.from ?? '');
  if (key === 'type' && ts.isIdentifier(value) && /.Type$/.test(value.text)) return isForeign(value);
  return [...within(value)].some(
    (node) =>
      ts.isConditionalExpression(node) ||
      ((ts.isCallExpression(node) || ts.isNewExpression(node)) &&
        isForeign(node.expression) &&
        !/^Object\./.test(node.getText())),
  );
}

/** No text takes the slot out. `like` is how the printer has it. */
export function setSlot(
  holder: Holder,
  find: () => Use | undefined,
  key: string,
  like: Slot | undefined,
  text: string | undefined,
): void {
  const use = find();
  if (!use) return;
  const { writer } = holder;
  const { orm } = writer.round;
  const { call, options, slots } = use;
  const slot = slots.get(key);
  const option = like ? like.option : key;
  // Where the options can only be the third argument, the second keeps its place.
  if (slot?.isArgument && text === undefined && options && orm.oneArgument.includes(use.name))
    return edit(holder, replacement(slot.item, 'undefined'));
  if (slot && text === undefined) {
    const whole = call.arguments.find((each) => unwrapped(each) === options);
    const item = slot.isArgument ? slot.item : options?.properties.length === 1 ? whole : undefined;
    return edit(
      holder,
      ...(item || !options
        ? itemRemoval(call, call.arguments, item ?? slot.item)
        : itemRemoval(options, options.properties, slot.item)),
    );
  }
  if (text === undefined) return;
  if (slot) {
    const keepsKey =
      slot.isArgument ||
      (!ts.isShorthandPropertyAssignment(slot.item) &&
        (slot.option === option || key !== 'inverse') &&
        ts.isArrayLiteralExpression(slot.value) === text.startsWith('['));
    return edit(
      holder,
      keepsKey ? replace(slot.value, text) : replace(slot.item, `${option ?? key}: ${text}`),
    );
  }
  const positions = positionsOf(orm, use).map(([each = '']) => each);
  const earlier = positions.slice(0, positions.indexOf(key));
  const at = earlier.filter((each) => slots.get(each)?.isArgument).length;
  const isArgument = like?.isArgument === true || (key === 'type' && writer.habits.columnType === 'argument');
  if (
    positions.includes(key) &&
    (option === undefined || (isArgument && at === earlier.length && (at > 0 || !options)))
  )
    return edit(holder, ...itemInsertion(call, call.arguments, text, at));
  const item = `${option ?? key}: ${text}`;
  if (options)
    return edit(
      holder,
      ...itemInsertion(options, options.properties, item, key === 'type' ? 0 : undefined, writer.habits.pad),
    );
  const [only] = orm.oneArgument.includes(use.name) && call.arguments.length === 1 ? slots.values() : [];
  if (only)
    return edit(
      holder,
      replace(
        only.item,
        writer.braces([`${only.option ?? ''}: ${only.value.getText()}`, item], writer.habits.width),
      ),
    );
  edit(holder, ...itemInsertion(call, call.arguments, writer.braces([item], writer.habits.width)));
}
