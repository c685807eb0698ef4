import ts from 'typescript';
import type { TextFile } from '../../reading/text-file';
import { bind, declare, propertyName, type Resolver } from '../typescript/declarations';
import type { Modules } from './modules';
import { asksForPostgres, binary, bounded, standardCall, truth } from './operators';
import {
  is,
  isPrimitive,
  listOf,
  structure,
  unsettled,
  type Scope,
  type Step,
  type Structure,
  type Unknown,
  type Value,
} from './values';

/** For each expression that the reader asks about. Recursion is the only way to spend them, as loops are not followed. */
const MAX_STEPS = 20_000;
const MAX_DEPTH = 200;

const RETURNS_NOTHING = Symbol('falls through');

/**
 * Folds constants through imports, enums, spreads and small functions, such as a project's own column decorators.
 * It reads syntax trees and nothing else: no code is run, and what it cannot settle is `unknown`.
 */
export class Evaluator implements Resolver {
  readonly #modules: Modules;
  readonly #scopes = new Map<TextFile, Scope>();
  #steps = 0;
  #depth = 0;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  scopeOf(file: TextFile): Scope {
    const known = this.#scopes.get(file);
    if (known) return known;
    const scope: Scope = { file, names: new Map() };
    this.#scopes.set(file, scope);
    for (const statement of this.#modules.parse(file).statements) declare(this, scope, statement);
    return scope;
  }

  /** The type that a name is an alias for, in this file or another. */
  alias(name: string, from: TextFile): { type: ts.TypeNode; scope: Scope } | undefined {
    for (const file of [
      from,
      ...this.#modules.declaring(name, from).filter(({ text }) => text.includes(`type ${name}`)),
    ]) {
      const type = this.scopeOf(file).aliases?.get(name);
      if (type) return { type, scope: this.scopeOf(file) };
    }
    return undefined;
  }

  named(name: string, scope: Scope): Value {
    for (let at: Scope | undefined = scope; at; at = at.outer) {
      const found = at.names.get(name);
      if (found) return this.#settled(name, found());
    }
    if (name === 'undefined') return undefined;
    // A pasted class comes without its imports.
    const hasImports = /^\s*import\s/m.test(scope.file.text);
    return (
      (hasImports ? undefined : this.#exported(name, scope.file)) ??
      this.#settled(name, { kind: 'library', name })
    );
  }

  #settled(name: string, value: Value): Value {
    return asksForPostgres(name) !== undefined && /^(?:is|use)/i.test(name) && !is(value, 'function')
      ? asksForPostgres(name)
      : value;
  }

  #exported(name: string, from: TextFile, specifier?: string): Value {
    for (const file of this.#modules.declaring(name, from, specifier)) {
      const isOwn =
        name === 'default' || this.#modules.parse(file).statements.some((each) => declaresAtTop(each, name));
      const found = isOwn ? this.scopeOf(file).names.get(name) : undefined;
      if (found) return found();
    }
    return undefined;
  }

  property(holder: Value, name: string, text: string): Value {
    if (is(holder, 'object')) return holder.entries.get(name);
    if (is(holder, 'module')) {
      const isOrm = /^(?:typeorm|@mikro-orm)(?:\/|$)/.test(holder.specifier);
      return (
        (isOrm ? undefined : this.#exported(name, holder.from, holder.specifier)) ?? {
          kind: 'library',
          name: name === 'default' ? text : name,
        }
      );
    }
    if (Array.isArray(holder)) return name === 'length' ? holder.length : holder[Number(name)];
    if (is(holder, 'class')) {
      const member = holder.node.members
        .filter(ts.isPropertyDeclaration)
        .find((each) => propertyName(each.name) === name);
      if (member?.initializer) return this.evaluate(member.initializer, holder.scope);
      if (name === 'name') return holder.node.name?.text;
    }
    return holder === undefined || holder === null
      ? undefined
      : this.#settled(name, chained(holder, { name }, { kind: 'unknown', text }));
  }

  evaluate(node: ts.Expression, scope: Scope): Value {
    if (this.#depth === 0) this.#steps = 0;
    const unknown: Unknown = {
      kind: 'unknown',
      text: scope.file.text.slice(node.getStart(), Math.min(node.end, node.getStart() + 60)),
    };
    if (++this.#steps > MAX_STEPS || this.#depth >= MAX_DEPTH) return unknown;
    this.#depth++;
    try {
      return this.#valueOf(node, scope, unknown);
    } finally {
      this.#depth--;
    }
  }

  #valueOf(node: ts.Expression, scope: Scope, unknown: Unknown): Value {
    const of = (part: ts.Expression): Value => this.evaluate(part, scope);
    const spread = (items: readonly ts.Expression[]): Value[] =>
      items.flatMap((item) => (ts.isSpreadElement(item) ? listOf(of(item.expression)) : [of(item)]));
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isBigIntLiteral(node)) return node.text.slice(0, -1);
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return node.kind === ts.SyntaxKind.TrueKeyword;
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (ts.isIdentifier(node)) return this.named(node.text, scope);
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    )
      return of(node.expression);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return { kind: 'function', node, scope };
    if (ts.isClassExpression(node)) return { kind: 'class', node, scope };
    if (ts.isArrayLiteralExpression(node)) return bounded(spread(node.elements), unknown);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, scope);
    if (ts.isPropertyAccessExpression(node))
      return this.property(of(node.expression), node.name.text, unknown.text);
    if (ts.isElementAccessExpression(node)) {
      const key = of(node.argumentExpression);
      return isPrimitive(key) ? this.property(of(node.expression), String(key), unknown.text) : unknown;
    }
    if (ts.isTemplateExpression(node)) {
      const parts = node.templateSpans.flatMap((span) => [printed(of(span.expression)), span.literal.text]);
      return standardCall([node.head.text, ...parts], 'join', [''], unknown);
    }
    if (ts.isTaggedTemplateExpression(node)) {
      const { template } = node;
      const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
      const texts = [
        ts.isTemplateExpression(template) ? template.head : template,
        ...spans.map(({ literal }) => literal),
      ];
      return this.call(
        of(node.tag),
        [texts.map(({ text }) => text), ...spans.map(({ expression }) => of(expression))],
        unknown,
      );
    }
    if (ts.isPrefixUnaryExpression(node)) {
      const operand = of(node.operand);
      if (node.operator === ts.SyntaxKind.ExclamationToken)
        return truth(operand) === undefined ? unknown : !truth(operand);
      return typeof operand === 'number' && node.operator === ts.SyntaxKind.MinusToken ? -operand : unknown;
    }
    if (ts.isConditionalExpression(node)) {
      const holds = truth(of(node.condition));
      return holds === undefined ? unknown : of(holds ? node.whenTrue : node.whenFalse);
    }
    if (ts.isBinaryExpression(node)) return this.#binary(node, scope, unknown);
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return unknown;

    const { expression } = node;
    const receiver = of(ts.isPropertyAccessExpression(expression) ? expression.expression : expression);
    const args = spread(node.arguments ?? []);
    if (ts.isIdentifier(expression) && expression.text === 'require' && typeof args[0] === 'string')
      return { kind: 'module', specifier: args[0], from: scope.file };
    if (ts.isNewExpression(node) && is(receiver, 'class')) return { ...unknown, instanceOf: receiver };
    if (!ts.isPropertyAccessExpression(expression)) return this.call(receiver, args, unknown);
    const method = expression.name.text;
    if (Array.isArray(receiver) && method === 'map')
      return receiver.map((item) => this.call(args[0], [item], unknown));
    const own =
      is(receiver, 'object') || is(receiver, 'module')
        ? this.property(receiver, method, unknown.text)
        : undefined;
    return own === undefined
      ? standardCall(receiver, method, args, chained(receiver, { name: method, args }, unknown))
      : this.call(own, args, unknown);
  }

  #object(node: ts.ObjectLiteralExpression, scope: Scope): Value {
    const result: Structure & Required<Pick<Structure, 'keys'>> = { ...structure(), keys: new Map() };
    for (const part of node.properties) {
      if (ts.isSpreadAssignment(part)) {
        const other = this.evaluate(part.expression, scope);
        for (const [key, value] of is(other, 'object') ? other.entries : []) result.entries.set(key, value);
        for (const [key, where] of (is(other, 'object') && other.keys) || []) result.keys.set(key, where);
        // Kept under a key that no option has, so that the reader can say what it is missing.
        if (unsettled(other) !== undefined) result.entries.set('...', other);
        continue;
      }
      const key = ts.isComputedPropertyName(part.name)
        ? this.evaluate(part.name.expression, scope)
        : part.name.text;
      const value: Value = ts.isPropertyAssignment(part)
        ? this.evaluate(part.initializer, scope)
        : ts.isShorthandPropertyAssignment(part)
          ? this.named(part.name.text, scope)
          : { kind: 'function', node: part, scope };
      if (!isPrimitive(key)) continue;
      result.entries.set(String(key), value);
      result.keys.set(String(key), { name: part.name, file: scope.file });
    }
    return result;
  }

  #binary(
    { left, operatorToken: { kind }, right }: ts.BinaryExpression,
    scope: Scope,
    unknown: Unknown,
  ): Value {
    if (kind === ts.SyntaxKind.EqualsToken) {
      const value = this.evaluate(right, scope);
      const holder = ts.isPropertyAccessExpression(left) ? this.evaluate(left.expression, scope) : undefined;
      if (is(holder, 'object') && ts.isPropertyAccessExpression(left))
        holder.entries.set(left.name.text, value);
      if (ts.isIdentifier(left) && scope.outer) scope.names.set(left.text, () => value);
      return value;
    }
    const first = this.evaluate(left, scope);
    const isOpen = unsettled(first) !== undefined;
    if (kind === ts.SyntaxKind.QuestionQuestionToken) return first ?? this.evaluate(right, scope);
    if (kind === ts.SyntaxKind.BarBarToken) return isOpen || first ? first : this.evaluate(right, scope);
    if (kind === ts.SyntaxKind.AmpersandAmpersandToken)
      return isOpen || !first ? first : this.evaluate(right, scope);
    return binary(kind, first, this.evaluate(right, scope), unknown);
  }

  call(
    callee: Value,
    args: readonly Value[],
    unknown: Unknown = { kind: 'unknown', text: 'a function' },
  ): Value {
    if (is(callee, 'library'))
      return asksForPostgres(callee.name) ?? { kind: 'call', name: callee.name, args: [...args] };
    if (!is(callee, 'function') || !callee.node.body) return unknown;
    const { parameters, body } = callee.node;
    const scope: Scope = { file: callee.scope.file, outer: callee.scope, names: new Map() };
    for (const [at, { name, dotDotDotToken, initializer }] of parameters.entries())
      bind(this, scope, name, () => (dotDotDotToken ? args.slice(at) : args[at]), initializer);
    const result = ts.isBlock(body) ? this.#follow(body, scope) : this.evaluate(body, scope);
    return result === RETURNS_NOTHING ? unknown : result;
  }

  /** Follows statements to a `return`. A branch on something unknown makes the result unknown, unless it cannot return. */
  #follow(statement: ts.Statement, scope: Scope): Value | typeof RETURNS_NOTHING {
    if (ts.isReturnStatement(statement))
      return statement.expression && this.evaluate(statement.expression, scope);
    if (ts.isExpressionStatement(statement)) this.evaluate(statement.expression, scope);
    else if (ts.isBlock(statement)) {
      for (const inner of statement.statements) {
        const result = this.#follow(inner, scope);
        if (result !== RETURNS_NOTHING) return result;
      }
    } else if (ts.isIfStatement(statement)) {
      const holds = truth(this.evaluate(statement.expression, scope));
      if (holds === undefined && /\breturn\b/.test(statement.getText()))
        return { kind: 'unknown', text: statement.expression.getText().slice(0, 60) };
      const branch = holds ? statement.thenStatement : holds === false ? statement.elseStatement : undefined;
      if (branch) return this.#follow(branch, scope);
    } else declare(this, scope, statement);
    return RETURNS_NOTHING;
  }
}

function chained(holder: Value, step: Step, unknown: Unknown): Unknown {
  const before =
    is(holder, 'library') || is(holder, 'call')
      ? { root: holder, steps: [] }
      : is(holder, 'unknown') && holder.chain;
  return before ? { ...unknown, chain: { root: before.root, steps: [...before.steps, step] } } : unknown;
}

function printed(value: Value): Value {
  return (is(value, 'object') ? value.text : undefined) ?? value;
}

function declaresAtTop(statement: ts.Statement, name: string): boolean {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.some(
      (each) => ts.isIdentifier(each.name) && each.name.text === name,
    );
  return (
    (ts.isClassDeclaration(statement) ||
      ts.isEnumDeclaration(statement) ||
      ts.isFunctionDeclaration(statement)) &&
    statement.name?.text === name
  );
}
