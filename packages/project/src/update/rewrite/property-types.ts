import ts from 'typescript';
import { hasModifier } from '../syntax/sources';
import { applySpans, deletion, insertion, meaning, replacement, type Span } from '../syntax/spans';
import { mainUse, usesOn, type Use } from '../syntax/uses';
import { parseExpression } from './printed';
import type { Writer } from './writer';

// A property's TypeScript type changes only as far as the printed one does, so `Email` stays `Email` when it turns nullable.

const isNull = (node: ts.Node): boolean => node.getText() === 'null';
const isAbsent = (node: ts.Node): boolean => /^(?:null|undefined)$/.test(node.getText());

function inside(node: ts.TypeNode | undefined, wrapper: RegExp): ts.TypeNode | undefined {
  return node && ts.isTypeReferenceNode(node) && wrapper.test(node.typeName.getText())
    ? node.typeArguments?.[0]
    : node;
}

function partsOf(node: ts.TypeNode | undefined): readonly ts.TypeNode[] {
  return !node ? [] : ts.isUnionTypeNode(node) ? node.types : [node];
}

/** What it is when it is there. */
function coreOf({ type, initializer }: ts.PropertyDeclaration): string {
  const bare = (node: ts.TypeNode | undefined): string =>
    partsOf(node)
      .flatMap((each) => (isAbsent(each) ? [] : meaning(inside(each, /^(?:Opt|Rel|Relation)$/))))
      .join();
  const promised = inside(type, /^Promise$/);
  return type ? (promised === type ? bare(type) : `Promise ${bare(promised)}`) : meaning(initializer);
}

const isNullable = ({ type }: ts.PropertyDeclaration): boolean =>
  partsOf(inside(type, /^Promise$/)).some(isNull);

/** Whether an initial value says nothing that the design does not. */
function isPlain(value: ts.Expression): boolean {
  return /^(?:-?[\d.]+n?|true|false|null|undefined|(['"`]).*\1|\[\]|\{\}|new Date\(\)|new Collection(?:<.*>)?\(this\)|[A-Z]\w*\.\w+)$/.test(
    value.getText(),
  );
}

export function typeDiffers(before: ts.PropertyDeclaration, wanted: ts.PropertyDeclaration): boolean {
  return coreOf(before) !== coreOf(wanted) || isNullable(before) !== isNullable(wanted);
}

const slotsOf = ({ round }: Writer, node: ts.Node): Use['slots'] | undefined =>
  mainUse(usesOn(round.orm, node))?.slots;

function defaultOf(writer: Writer, node: ts.Node): ts.Expression | undefined {
  const slots = slotsOf(writer, node);
  return (slots?.get('default') ?? slots?.get('defaultRaw'))?.value;
}

/** Whether a property's initial value repeats its default, or is where MikroORM takes that from. */
export function startsAsDefault(
  writer: Writer,
  own: ts.PropertyDeclaration,
  before: ts.PropertyDeclaration,
): boolean {
  const was = defaultOf(writer, before);
  if (!was || !own.initializer || !isPlain(own.initializer) || ts.isNewExpression(own.initializer))
    return false;
  const stated = defaultOf(writer, own);
  return (
    !stated ||
    [stated, parseExpression(writer.code(was))].some((each) => meaning(each) === meaning(own.initializer))
  );
}

/** The edits to the type and initial value, or why the user must see to them. */
export function retype(
  writer: Writer,
  own: ts.PropertyDeclaration,
  before: ts.PropertyDeclaration,
  wanted: ts.PropertyDeclaration,
): Span[] | string {
  const { initializer, type, name } = own;
  const end = (initializer ?? type ?? own.exclamationToken ?? own.questionToken ?? name).end;
  const declaration = writer.declaration(wanted);
  const isDeclared = hasModifier(own, ts.SyntaxKind.DeclareKeyword);
  const whole = [{ start: name.end, end, text: isDeclared ? declaration.replace(/^!/, '') : declaration }];
  const is = slotsOf(writer, wanted)?.get('default')?.value;
  const isDefault =
    initializer !== undefined &&
    startsAsDefault(writer, own, before) &&
    meaning(defaultOf(writer, before)) !== meaning(defaultOf(writer, wanted));

  if (coreOf(before) !== coreOf(wanted) && coreOf(own) !== coreOf(wanted)) {
    if (slotsOf(writer, own)?.has('transformer')) return 'its transformer decides its TypeScript type';
    if (initializer && !isPlain(initializer)) return `it starts as ${initializer.getText().slice(0, 40)}`;
    const isSimple =
      type &&
      !initializer &&
      !wanted.initializer &&
      isNullable(before) === isNullable(wanted) &&
      inside(wanted.type, /^Promise$/) === wanted.type;
    if (!isSimple) return whole;
    const core = partsOf(wanted.type).flatMap((each) => (isNull(each) ? [] : writer.code(each)));
    const text = [
      ...core,
      ...partsOf(type)
        .filter(isAbsent)
        .map((each) => each.getText()),
    ].join(' | ');
    return text === type.getText() ? [] : [replacement(type, text)];
  }
  const spans = isDefault && is ? [replacement(initializer, writer.code(is))] : [];
  const dropsValue =
    (isDefault && !is) ||
    (initializer !== undefined && isAbsent(initializer) && !isNullable(wanted) && isNullable(before));
  if (!type)
    return dropsValue
      ? whole
      : isNullable(wanted) && !isNullable(before) && initializer && isPlain(initializer)
        ? [insertion(name.end, declaration.replace(/^[!?]/, '')), ...spans]
        : spans;
  const { mark, nullable } = writer.habits;
  const sign = own.questionToken ?? own.exclamationToken;
  let newSign = sign?.getText() ?? (dropsValue ? mark : '');
  const value = inside(type, /^Promise$/) ?? type;
  const parts = partsOf(value);
  if (isNullable(wanted) && !isNullable(before)) {
    if (nullable.includes('?') && !initializer && value === type) newSign = '?';
    if (nullable.includes('null') && !parts.some(isNull) && !/^(?:any|unknown)$/.test(value.getText()))
      spans.push(insertion(value.end, ' | null'));
  } else if (isNullable(before) && !isNullable(wanted)) {
    if (newSign === '?' && !wanted.questionToken)
      newSign = isDeclared || (initializer && !dropsValue) ? '' : mark;
    const present = parts.filter((each) => !isAbsent(each));
    if (present.length < parts.length)
      spans.push(replacement(value, present.map((each) => each.getText()).join(' | ')));
  }
  if (dropsValue) spans.push(deletion(type.end, end));
  spans.push({ start: name.end, end: sign?.end ?? name.end, text: newSign });
  const { text } = own.getSourceFile();
  return applySpans(text, spans) === text ? [] : spans;
}
