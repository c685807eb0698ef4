import { stringLiteral, type Import, type OrmClass, type OrmProperty } from '@entiform/core';
import type ts from 'typescript';
import { parse } from '../syntax/sources';

// What the printers wrote is parsed too, so that it and the user's code are compared and read by the same functions.

function parseClass(imports: readonly Import[], text: string): ts.ClassDeclaration {
  const isValue = new Set(imports.flatMap(({ name, typeOnly }) => (typeOnly ? [] : name)));
  const lines = imports.map(
    ({ name, from }) =>
      `import ${isValue.has(name) ? '' : 'type '}{ ${name} } from ${stringLiteral(from)};\n`,
  );
  return parse('printed.ts', lines.join('') + text).statements.at(-1) as ts.ClassDeclaration;
}

export function parseProperty({ imports, text }: OrmProperty): ts.PropertyDeclaration {
  return parseClass(imports, `class _ {\n${text}\n}`).members[0] as ts.PropertyDeclaration;
}

/** The class with its decorators and what it extends, and without its properties. */
export function parseHead({ imports, decorators, extends: above }: OrmClass): ts.ClassDeclaration {
  return parseClass(
    imports,
    `${decorators.join('\n')}\nclass _ ${above === undefined ? '' : `extends ${above} `}{}`,
  );
}

export function parseExpression(text: string): ts.Expression {
  const [statement] = parse('printed.ts', `(${text}\n)`).statements;
  return ((statement as ts.ExpressionStatement).expression as ts.ParenthesizedExpression).expression;
}
