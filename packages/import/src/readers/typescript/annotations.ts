import ts from 'typescript';
import type { Evaluator } from './evaluator';
import type { SourceProperty } from './source-classes';
import { is, isPrimitive, type Scope, type Value } from './values';

/** What a property's TypeScript type says. */
export interface Annotation {
  /** It has a `?`, or allows null or undefined. */
  optional: boolean;
  array: boolean;
  /** The ORM's own types around it, outermost first: `Rel`, `Ref`. */
  wrappers: string[];
  /** Of what is inside those, or of an array's items: `string`, `Date`, `Author`. */
  name?: string;
  /** What that name stands for in the files: a class or an enum. */
  value?: Value;
  /** The type as written, without wrappers and null. */
  parts: ts.TypeNode[];
}

const WRAPPER =
  /^(?:Opt|Hidden|RequiredNullable|Rel|Relation|Ref|Reference|IdentifiedReference|EntityRef|LazyRef|ScalarRef|ScalarReference|Collection)$/;
const KEYWORDS = new Map([
  [ts.SyntaxKind.StringKeyword, 'string'],
  [ts.SyntaxKind.TemplateLiteralType, 'string'],
  [ts.SyntaxKind.NumberKeyword, 'number'],
  [ts.SyntaxKind.BooleanKeyword, 'boolean'],
  [ts.SyntaxKind.BigIntKeyword, 'bigint'],
  [ts.SyntaxKind.ObjectKeyword, 'object'],
]);
const BUILT_IN = /^(?:Date|Buffer|Uint8Array|String|Number|Boolean|Record|Dictionary)$/;
const MAX_DEPTH = 6;

const nameOf = ({ typeName }: ts.TypeReferenceNode): string =>
  ts.isIdentifier(typeName) ? typeName.text : typeName.left.getText();

export function annotationOf(evaluator: Evaluator, { declaration }: SourceProperty): Annotation {
  const found: Annotation = { optional: false, array: false, wrappers: [], parts: [] };
  const node = declaration?.node;
  if (!declaration || !node || !(ts.isPropertyDeclaration(node) || ts.isGetAccessor(node))) return found;
  found.optional = ts.isPropertyDeclaration(node) && node.questionToken !== undefined;

  const unwrap = (type: ts.TypeNode): ts.TypeNode[] => {
    if (ts.isParenthesizedTypeNode(type)) return unwrap(type.type);
    if (ts.isUnionTypeNode(type)) return type.types.flatMap(unwrap);
    if (ts.isIntersectionTypeNode(type)) {
      const [only, ...more] = type.types.filter((each) => !WRAPPER.test(each.getText()));
      return only && more.length === 0 ? unwrap(only) : [type];
    }
    if (/^(?:null|undefined)$/.test(type.getText())) {
      found.optional = true;
      return [];
    }
    const inner = ts.isTypeReferenceNode(type) && WRAPPER.test(nameOf(type)) && type.typeArguments?.[0];
    if (!inner) return [type];
    found.wrappers.push(nameOf(type));
    return unwrap(inner);
  };
  const describe = (parts: readonly ts.TypeNode[], scope: Scope, depth: number): string | undefined => {
    const names = new Set(parts.slice(0, 8).map((part) => nameIn(part, scope, depth + 1)));
    return names.size === 1 ? [...names][0] : undefined;
  };
  let steps = 0;
  const nameIn = (type: ts.TypeNode, scope: Scope, depth: number): string | undefined => {
    if (depth > MAX_DEPTH || ++steps > 100) return undefined;
    if (ts.isTypeOperatorNode(type)) return nameIn(type.type, scope, depth + 1);
    if (ts.isIntersectionTypeNode(type)) return describe(type.types.slice(0, 1), scope, depth);
    if (ts.isLiteralTypeNode(type)) return typeof evaluator.evaluate(type.literal, scope);
    const item = ts.isArrayTypeNode(type)
      ? type.elementType
      : ts.isTypeReferenceNode(type) && /^(?:Readonly)?Array$/.test(nameOf(type)) && type.typeArguments?.[0];
    if (item) {
      found.array = true;
      return describe(unwrap(item), scope, depth);
    }
    if (ts.isIndexedAccessTypeNode(type)) {
      // `(typeof SIZES)[number]`, or `(typeof Size)[keyof typeof Size]`.
      const [holder] = unwrap(type.objectType);
      const value = holder && ts.isTypeQueryNode(holder) && evaluator.named(holder.exprName.getText(), scope);
      return itemType(value);
    }
    if (!ts.isTypeReferenceNode(type)) return KEYWORDS.get(type.kind);
    const name = nameOf(type);
    if (BUILT_IN.test(name)) return name;
    const value = evaluator.named(name, scope);
    if (is(value, 'class') || is(value, 'object')) found.value = value;
    const alias = found.value ? undefined : evaluator.alias(name, scope.file);
    const meant = alias && describe(unwrap(alias.type), alias.scope, depth);
    // `Branded<string, 'id'>`, where the alias stands for its argument.
    const declaration = alias?.type.parent;
    const parameters =
      (declaration && ts.isTypeAliasDeclaration(declaration) && declaration.typeParameters) || [];
    const argument = type.typeArguments?.[parameters.findIndex((each) => each.name.text === meant)];
    return itemType(value) ?? (argument ? describe(unwrap(argument), scope, depth) : meant) ?? name;
  };

  const made = ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  // `new Collection<Book>(this)`, `[] as string[]`.
  const stated =
    node.type ??
    (made && ts.isNewExpression(made) ? made.typeArguments?.[0] : undefined) ??
    (made && ts.isAssertionExpression(made) ? made.type : undefined) ??
    (made && ts.isCallExpression(made)
      ? returnType(evaluator, made.expression, declaration.scope)
      : undefined);
  found.parts = stated ? unwrap(stated) : [];
  found.name = describe(found.parts, declaration.scope, 0);
  return found;
}

/** The type of an enum's or a list's values. */
function itemType(value: Value): string | undefined {
  const [first] = is(value, 'object') ? value.entries.values() : Array.isArray(value) ? value : [];
  return first !== undefined && isPrimitive(first) ? typeof first : undefined;
}

/** What a function or a static method of the files says that it returns. */
function returnType(evaluator: Evaluator, callee: ts.Expression, scope: Scope): ts.TypeNode | undefined {
  const isMember = ts.isPropertyAccessExpression(callee);
  const holder = evaluator.evaluate(isMember ? callee.expression : callee, scope);
  if (isMember && is(holder, 'class'))
    return holder.node.members
      .filter(ts.isMethodDeclaration)
      .find(({ name }) => name.getText() === callee.name.text)?.type;
  const value = isMember ? evaluator.property(holder, callee.name.text, '') : holder;
  return is(value, 'function') ? value.node.type : undefined;
}
