import ts from 'typescript';
import { is, listOf, type Value } from '../typescript/values';

/** The properties that `'name'`, `['a', 'b.c']`, `(row) => row.name` or `(row) => [row.a, row.b.c]` point at. */
export function propertyPaths(value: Value): string[] {
  if (!is(value, 'function')) return listOf(value).filter((each) => typeof each === 'string');
  const { body } = value.node;
  const result = body && ts.isBlock(body) ? body.statements.find(ts.isReturnStatement)?.expression : body;
  const bare = result && unwrapped(result);
  if (bare && ts.isObjectLiteralExpression(bare))
    return bare.properties.flatMap(({ name }) => (name && !ts.isComputedPropertyName(name) ? name.text : []));
  // With `({ name }) => name`, the parameter is no part of the path.
  const [parameter] = value.node.parameters;
  const skipped = parameter && ts.isIdentifier(parameter.name) ? 1 : 0;
  return (bare && ts.isArrayLiteralExpression(bare) ? [...bare.elements] : bare ? [bare] : [])
    .map((each) => steps(each).slice(skipped).join('.'))
    .filter(Boolean);
}

function unwrapped(node: ts.Node): ts.Node {
  let inner = node;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isNonNullExpression(inner)
  )
    inner = inner.expression;
  return inner;
}

function steps(node: ts.Node): string[] {
  const names: string[] = [];
  let at = unwrapped(node);
  for (
    ;
    ts.isPropertyAccessExpression(at) || ts.isElementAccessExpression(at);
    at = unwrapped(at.expression)
  ) {
    names.unshift(
      ts.isPropertyAccessExpression(at)
        ? at.name.text
        : ts.isStringLiteralLike(at.argumentExpression)
          ? at.argumentExpression.text
          : '',
    );
  }
  return [ts.isIdentifier(at) ? at.text : '', ...names];
}
