import ts from 'typescript';
import { propertyName } from '../typescript/declarations';
import type { Evaluator } from '../typescript/evaluator';
import { chainOf, type SourceClass } from '../typescript/source-classes';
import type { ClassValue, Scope, Value } from '../typescript/values';

export interface Initial {
  value: Value;
  node: ts.Expression;
  /** The constructor fails, or clears it, before MikroORM sees it. */
  isUnseen?: boolean;
}

/**
 * MikroORM calls a class's constructor with no arguments, and takes each property's value for its type and default.
 * This works out what it would find.
 */
export function initialValues(evaluator: Evaluator, source: SourceClass): Map<string, Initial> {
  const found = new Map<string, Initial>();
  const classes = chainOf(source).flatMap(({ value }) => value ?? []);
  let fails = false;
  for (const { node, scope } of classes) {
    for (const { name, initializer } of node.members.filter(ts.isPropertyDeclaration)) {
      if (initializer)
        found.set(propertyName(name) ?? '', {
          value: evaluator.evaluate(initializer, scope),
          node: initializer,
        });
    }
    fails = !construct(evaluator, { kind: 'class', node, scope }, found) || fails;
  }
  if (fails) for (const initial of found.values()) initial.isUnseen = true;
  return found;
}

/** Follows the constructor's own assignments, and says whether it would come to its end. */
function construct(evaluator: Evaluator, { node, scope }: ClassValue, found: Map<string, Initial>): boolean {
  const constructor = node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
  if (!constructor?.body) return true;
  const inner: Scope = { file: scope.file, outer: scope, names: new Map() };
  const absent = new Set<string>();
  for (const { name, initializer, dotDotDotToken } of constructor.parameters) {
    if (!ts.isIdentifier(name)) {
      if (initializer) continue;
      return false;
    }
    inner.names.set(name.text, () => initializer && evaluator.evaluate(initializer, scope));
    if (!initializer && !dotDotDotToken) absent.add(name.text);
  }
  for (const statement of constructor.body.statements) {
    if (ts.isIfStatement(statement)) {
      if (readsAbsent(statement.expression, absent)) return false;
      const leaves = /^\{?\s*(return|throw)\b/.exec(statement.thenStatement.getText())?.[1];
      if (leaves && evaluator.evaluate(statement.expression, inner) === true) return leaves === 'return';
      continue;
    }
    if (readsAbsent(statement, absent)) return false;
    const assigned = ts.isExpressionStatement(statement) && statement.expression;
    if (
      !assigned ||
      !ts.isBinaryExpression(assigned) ||
      assigned.operatorToken.kind !== ts.SyntaxKind.EqualsToken
    )
      continue;
    const name = /^this\.([\w$]+)$/.exec(assigned.left.getText())?.[1];
    if (name === undefined) continue;
    const [value, earlier] = [evaluator.evaluate(assigned.right, inner), found.get(name)];
    // What it had at first still tells its type.
    found.set(
      name,
      earlier && value === undefined ? { ...earlier, isUnseen: true } : { value, node: assigned.right },
    );
  }
  return true;
}

/** Whether it takes a member of an argument that was not given. */
function readsAbsent(start: ts.Node, absent: ReadonlySet<string>): boolean {
  const nodes = [start];
  // The list grows as it is walked.
  for (const node of nodes) {
    const holder =
      ts.isPropertyAccessExpression(node) && !node.questionDotToken
        ? node.expression
        : ts.isVariableDeclaration(node) && !ts.isIdentifier(node.name) && node.initializer;
    if (holder && ts.isIdentifier(holder) && absent.has(holder.text)) return true;
    if (ts.isConditionalExpression(node)) nodes.push(node.condition);
    else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
      nodes.push(node.left);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, (child) => void nodes.push(child));
  }
  return false;
}
