import { parse, type CstNode, type IToken } from 'java-parser';
import { flattened } from './outline';
import { simpleName, type AnnotationSyntax, type Constant, type Expression } from './syntax';

// java-parser's tree has a node for every rule of the grammar. These walk it by the rules' names.

type Child = CstNode | IToken;

function children(node: CstNode | undefined, key: string): Child[] {
  return (node?.children as Partial<Record<string, Child[]>> | undefined)?.[key] ?? [];
}

/** The nodes at the end of a path. A step may name several rules, with `|` between them. */
export function all(node: CstNode | undefined, ...path: string[]): CstNode[] {
  return path.reduce<CstNode[]>(
    (nodes, step) =>
      nodes
        .flatMap((each) => step.split('|').flatMap((key) => children(each, key)))
        .filter((child) => 'children' in child),
    node ? [node] : [],
  );
}

export function one(node: CstNode | undefined, ...path: string[]): CstNode | undefined {
  return all(node, ...path)[0];
}

export function tokensAt(node: CstNode | undefined, key: string): IToken[] {
  return children(node, key).filter((child) => 'image' in child);
}

/** Every token under a node, in the order of the text. */
export function tokensIn(node: CstNode | undefined): IToken[] {
  return Object.keys(node?.children ?? {})
    .flatMap((key) => children(node, key))
    .flatMap((child) => ('image' in child ? child : tokensIn(child)))
    .sort((a, b) => a.startOffset - b.startOffset);
}

export function textOf(node: CstNode | undefined): string {
  return tokensIn(node)
    .map(({ image }) => image)
    .join('');
}

/** The text that a tree was parsed from: a file's whole source, and where in it the parsed stretch begins. */
export interface Stretch {
  source: string;
  base: number;
}

export function annotationOf(node: CstNode, { source, base }: Stretch): AnnotationSyntax {
  const offset = base + node.location.startOffset;
  const text =
    tokensAt(node, 'LBrace').length > 0
      ? source.slice(offset, base + node.location.endOffset + 1)
      : undefined;
  let values: ReturnType<AnnotationSyntax['values']> | null = text === undefined ? new Map() : null;
  return {
    name: simpleName(textOf(one(node, 'typeName'))),
    offset,
    values: () => (values === null ? (values = valuesOf(text ?? '', { source, base: offset })) : values),
  };
}

function valuesOf(text: string, stretch: Stretch): Map<string, Expression> | undefined {
  try {
    const node = parse(flattened(text, 1), 'annotation');
    const pairs = all(node, 'elementValuePairList', 'elementValuePair');
    const values = new Map(
      pairs.map((pair) => [
        tokensAt(pair, 'Identifier')[0]?.image ?? '',
        elementValue(one(pair, 'elementValue'), stretch),
      ]),
    );
    for (const only of all(node, 'elementValue')) values.set('value', elementValue(only, stretch));
    return values;
  } catch {
    return undefined;
  }
}

function elementValue(node: CstNode | undefined, stretch: Stretch): Expression {
  const [annotation, list] = [one(node, 'annotation'), one(node, 'elementValueArrayInitializer')];
  if (annotation) return { kind: 'annotation', annotation: annotationOf(annotation, stretch) };
  if (list)
    return {
      kind: 'list',
      items: all(list, 'elementValueList', 'elementValue').map((item) => elementValue(item, stretch)),
    };
  return expressionOf(node);
}

const OTHER: Expression = { kind: 'other' };

/** The constant expression in an `expression` or an `elementValue`. */
export function expressionOf(node: CstNode | undefined): Expression {
  const conditional = one(node, 'conditionalExpression');
  const binary = one(conditional, 'binaryExpression');
  const operands = all(binary, 'unaryExpression').map(unary);
  const operators = [
    ...tokensAt(binary, 'BinaryOperator'),
    ...all(binary, 'shiftOperator').flatMap(tokensIn),
  ].map(({ image }) => image);
  if (one(conditional, 'expression') || operands.length !== operators.length + 1) return OTHER;
  return operators.length > 0 ? { kind: 'operation', operands, operators } : (operands[0] ?? OTHER);
}

function unary(node: CstNode | undefined): Expression {
  const operand = primary(one(node, 'primary'));
  const sign = tokensAt(node, 'UnaryPrefixOperator')
    .map(({ image }) => image)
    .join('');
  return sign === '-' ? { kind: 'negative', operand } : sign === '' || sign === '+' ? operand : OTHER;
}

function primary(node: CstNode | undefined): Expression {
  const prefix = one(node, 'primaryPrefix');
  const suffixes = all(node, 'primarySuffix');
  if (suffixes.length > 0)
    return one(suffixes[0], 'classLiteralSuffix') ? { kind: 'class', name: textOf(prefix) } : OTHER;
  if (one(prefix, 'fqnOrRefType')) return { kind: 'name', name: textOf(prefix) };
  const inner = one(prefix, 'parenthesisExpression', 'expression');
  if (inner) return expressionOf(inner);
  const cast = one(
    prefix,
    'castExpression',
    'primitiveCastExpression|referenceTypeCastExpression',
    'unaryExpression|unaryExpressionNotPlusMinus',
  );
  if (cast) return unary(cast);
  const value = one(prefix, 'literal') && literal(textOf(prefix));
  return value === undefined ? OTHER : { kind: 'constant', value };
}

function literal(text: string): Constant | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  if (text.startsWith('"""')) return unescaped(withoutIndent(text.slice(text.indexOf('\n') + 1, -3)));
  if (text.startsWith('"') || text.startsWith("'")) return unescaped(text.slice(1, -1));
  const digits = text.replaceAll('_', '').replace(/^0x/i.test(text) ? /l$/i : /[lfd]$/i, '');
  const number = /^0\d+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
  return Number.isFinite(number) ? number : undefined;
}

function withoutIndent(block: string): string {
  const lines = block.split('\n');
  const indent = lines
    .filter((line, at) => line.trim() !== '' || at === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

const ESCAPES = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' }));

function unescaped(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other: string = '') =>
      hex
        ? String.fromCharCode(parseInt(hex, 16))
        : octal
          ? String.fromCharCode(parseInt(octal, 8))
          : (ESCAPES.get(other) ?? other),
  );
}
