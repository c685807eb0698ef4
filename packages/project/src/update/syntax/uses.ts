import ts from 'typescript';
import type { OrmSyntax } from './orm-syntax';
import { bindingsOf, decoratorsOf } from './sources';
import { nameOf, unwrapped } from './spans';

/** One thing that a decorator says, as an argument or as an option. */
export interface Slot {
  value: ts.Expression;
  /** The argument, or the option with its key. */
  item: ts.Node;
  isArgument: boolean;
  /** The key that says it among the options, if one can. */
  option?: string;
}

/** One of the ORM's decorators. */
export interface Use {
  node: ts.Decorator;
  call: ts.CallExpression;
  name: string;
  family: string;
  slots: Map<string, Slot>;
  options?: ts.ObjectLiteralExpression;
  /** A spread, or an argument, that may hold any option. Only what stands after it is certain. */
  opaque?: ts.Node;
}

/** The ORM's own name for a decorator that is imported from it. */
function ormName(orm: OrmSyntax, callee: ts.Expression): string | undefined {
  const isMember = ts.isPropertyAccessExpression(callee);
  const binding = bindingsOf(callee.getSourceFile()).get((isMember ? callee.expression : callee).getText());
  if (!binding || !orm.module.test(binding.from)) return undefined;
  return isMember ? callee.name.text : binding.imported;
}

export function usesOn(orm: OrmSyntax, holder: ts.Node | undefined): Use[] {
  return (holder ? decoratorsOf(holder) : []).flatMap((node) => {
    const call = node.expression;
    if (!ts.isCallExpression(call)) return [];
    const name = ormName(orm, call.expression);
    return name === undefined ? [] : readUse(orm, node, call, name);
  });
}

/** Of two of a family, the ORM heeds the lower. */
export function useIn(uses: readonly Use[], family: string): Use | undefined {
  return uses.findLast((each) => each.family === family);
}

export function mainUse(uses: readonly Use[]): Use | undefined {
  return useIn(uses, 'relation') ?? useIn(uses, 'column');
}

/** The slots that a decorator takes as arguments, in their order. */
export function positionsOf(orm: OrmSyntax, { name, family }: Pick<Use, 'name' | 'family'>): string[][] {
  return (orm.positions[name] ?? orm.positions[family] ?? []).map((each) => each.split(':'));
}

function readUse(orm: OrmSyntax, node: ts.Decorator, call: ts.CallExpression, name: string): Use {
  const family = Object.entries(orm.families).find(([, names]) => names.includes(name))?.[0] ?? name;
  const use: Use = { node, call, name, family, slots: new Map() };
  let positions = positionsOf(orm, use);
  const given = call.arguments.filter((each) => !ts.isObjectLiteralExpression(unwrapped(each)));
  const [first] = given;
  const lacksName = positions[1]?.[0] === 'sql' ? given.length < 2 : first && isListOrFunction(first);
  if (positions[0]?.[0] === 'name' && lacksName) positions = positions.slice(1);
  for (const [at, argument] of call.arguments.entries()) {
    const value = unwrapped(argument);
    const [key, option] = positions[at] ?? [];
    if (value.getText() === 'undefined') continue;
    if (ts.isObjectLiteralExpression(value)) readOptions(orm, use, value);
    else if (
      key !== undefined &&
      (argument !== call.arguments.at(-1) || key === 'target' || key === 'sql' || isPlain(value))
    )
      use.slots.set(key, { value: argument, item: argument, isArgument: true, option });
    else use.opaque = argument;
  }
  return use;
}

const isListOrFunction = (node: ts.Expression): boolean =>
  ts.isArrayLiteralExpression(unwrapped(node)) || ts.isArrowFunction(node);

/** Whether an argument cannot be the options. */
function isPlain(node: ts.Expression): boolean {
  return (
    isListOrFunction(node) ||
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    /^(?:String|Number|Boolean|Date)$/.test(node.getText())
  );
}

function readOptions(orm: OrmSyntax, use: Use, options: ts.ObjectLiteralExpression): void {
  use.options = options;
  for (const item of options.properties) {
    const option = nameOf(item);
    const value = ts.isPropertyAssignment(item)
      ? item.initializer
      : ts.isShorthandPropertyAssignment(item)
        ? item.name
        : undefined;
    if (option === undefined || option.startsWith('[')) use.opaque = item;
    if (option === undefined || !value) continue;
    const alias =
      Object.hasOwn(orm.families, use.family) && Object.hasOwn(orm.aliases, option)
        ? orm.aliases[option]
        : undefined;
    use.slots.set(alias ?? (option === 'properties' ? 'fields' : option), {
      value,
      item,
      isArgument: false,
      option,
    });
  }
}

/** The name that `'User'`, `() => User` or `(user) => user.posts` ends in. */
export function nameIn(slot: Slot | undefined): ts.Identifier | ts.StringLiteralLike | undefined {
  let node: ts.Node | undefined = slot && unwrapped(slot.value);
  if (node && ts.isArrowFunction(node))
    node = ts.isBlock(node.body)
      ? node.body.statements.find(ts.isReturnStatement)?.expression
      : unwrapped(node.body);
  if (node && ts.isPropertyAccessExpression(node)) node = node.name;
  return node && (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) ? node : undefined;
}
