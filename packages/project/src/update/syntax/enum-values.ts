import ts from 'typescript';
import { declarationsOf, type Declared, type Sources } from './sources';
import { nameOf, unwrapped } from './spans';

export interface EnumValue {
  item: ts.Node;
  /** Left out in a list, whose values have no names. */
  name?: string;
  literal?: ts.Expression;
  /** Left out where it is not written as a constant. */
  value?: string | number;
}

export interface EnumValues {
  holder: ts.EnumDeclaration | ts.ObjectLiteralExpression | ts.ArrayLiteralExpression;
  list: ts.NodeArray<ts.Node>;
  values: EnumValue[];
}

function constant(node: ts.Expression | undefined): string | number | undefined {
  return (
    node &&
    (ts.isStringLiteralLike(node) ? node.text : ts.isNumericLiteral(node) ? Number(node.text) : undefined)
  );
}

/** The values of an `enum`, of an object that stands for one, or of a list. */
export function valuesOf(holder: ts.Node | undefined): EnumValues | undefined {
  if (holder && ts.isEnumDeclaration(holder)) {
    let last: string | number | undefined = -1;
    const values = holder.members.map((item) => {
      last = item.initializer ? constant(item.initializer) : typeof last === 'number' ? last + 1 : undefined;
      return { item, name: nameOf(item), literal: item.initializer, value: last };
    });
    return { holder, list: holder.members, values };
  }
  if (holder && ts.isObjectLiteralExpression(holder)) {
    const values = holder.properties.map((item) => {
      const literal = ts.isPropertyAssignment(item) ? item.initializer : undefined;
      return { item, name: nameOf(item), literal, value: constant(literal) };
    });
    return { holder, list: holder.properties, values };
  }
  if (!holder || !ts.isArrayLiteralExpression(holder)) return undefined;
  return {
    holder,
    list: holder.elements,
    values: holder.elements.map((item) => ({ item, literal: item, value: constant(item) })),
  };
}

export function declaredValues(sources: Sources, declared: Declared | undefined): EnumValues | undefined {
  const nodes = declared ? declarationsOf(sources.parse(declared.path), declared.name) : [];
  const value = nodes.find(ts.isVariableDeclaration)?.initializer;
  return valuesOf(nodes.find(ts.isEnumDeclaration) ?? (value && unwrapped(value)));
}
