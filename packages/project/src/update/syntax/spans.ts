import ts from 'typescript';

/** Text to stand in place of a stretch of a file. Its lines end in `\n`, whatever the file's do. */
export interface Span {
  start: number;
  end: number;
  text: string;
}

export const insertion = (at: number, text: string): Span => ({ start: at, end: at, text });
export const deletion = (start: number, end: number): Span => ({ start, end, text: '' });
export const replacement = (node: ts.Node, text: string): Span => ({
  start: node.getStart(),
  end: node.end,
  text,
});

/** Spans at one place keep their order. */
export function applySpans(text: string, spans: readonly Span[]): string {
  let [result, from] = ['', 0];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const next = text.indexOf('\n', span.start);
    const lineEnd = text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
    result += text.slice(from, span.start) + span.text.replace(/\r?\n/g, lineEnd);
    from = Math.max(from, span.end);
  }
  return result + text.slice(from);
}

export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1 || Number(text.startsWith('\uFEFF'));
}

export function indentAt(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? '';
}

export function startsLine(text: string, at: number): boolean {
  return text.slice(lineStart(text, at), at).trim() === '';
}

/** Where the line ends, if only a comment stands between. */
export function endOfLine(text: string, at: number): number | undefined {
  const end = ts.getTrailingCommentRanges(text, at)?.at(-1)?.end ?? at;
  const rest = /[ \t]*(?=\r?\n|$)/y;
  rest.lastIndex = end;
  return rest.test(text) ? rest.lastIndex : undefined;
}

/** Indents all lines but the first. */
export function indented(text: string, indent: string): string {
  return text.replace(/\n(?=[^\r\n])/g, `\n${indent}`);
}

/** Takes out a stretch, with its lines if it has them to itself, and one of two empty lines that would then meet. */
export function removal(text: string, start: number, end: number): Span {
  const last = endOfLine(text, end);
  if (last === undefined)
    return deletion(start, end + (/^[ \t]*/.exec(text.slice(end, end + 80))?.[0].length ?? 0));
  const first = lineStart(text, start);
  if (!startsLine(text, start)) return deletion(first + text.slice(first, start).trimEnd().length, end);
  const next = text.indexOf('\n', last) + 1 || text.length;
  const [above, below] = [text.slice(Math.max(0, first - 80), first), text.slice(next, next + 80)];
  const gapAbove = /\n([ \t]*\r?\n)$/.exec(above)?.[1];
  const gapBelow = /^[ \t]*\r?\n/.exec(below)?.[0];
  if (gapBelow && (gapAbove !== undefined || /(?:\{\s*|^\uFEFF?)$/.test(above)))
    return deletion(first, next + gapBelow.length);
  return deletion(gapAbove && /^\s*(?:\}|$)/.test(below) ? first - gapAbove.length : first, next);
}

/** Takes out a declaration with its doc comment. Other comments above it may be about more than it, and stay. */
export function declarationRemoval(node: ts.Node): Span {
  const { text } = node.getSourceFile();
  const above = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  const isDoc =
    above && text.startsWith('/**', above.pos) && !/\n\s*\n/.test(text.slice(above.end, node.getStart()));
  return removal(text, isDoc ? above.pos : node.getStart(), node.end);
}

/** The node and all that is in it, in the order of the text. */
export function* within(node: ts.Node): Generator<ts.Node> {
  for (const stack = [node]; stack.length > 0;) {
    const next = stack.pop() as ts.Node;
    yield next;
    const children: ts.Node[] = [];
    next.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) stack.push(child);
  }
}

export function unwrapped(node: ts.Expression): ts.Expression {
  let inner = node;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isSatisfiesExpression(inner)
  )
    inner = inner.expression;
  return inner;
}

export function nameOf({ name }: { name?: ts.Node }): string | undefined {
  if (name && ts.isComputedPropertyName(name)) return name.getText();
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** Equal for code that differs only in layout, quotes and the names of parameters. */
export function meaning(node: ts.Node | undefined, parameters: readonly string[] = []): string {
  if (!node) return '';
  if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
  if (ts.isIdentifier(node)) return parameters.includes(node.text) ? '$' : node.text;
  if (ts.isPropertyAccessExpression(node)) return `${meaning(node.expression, parameters)}.${node.name.text}`;
  if (ts.isArrowFunction(node))
    return `=>${meaning(
      node.body,
      node.parameters.map((each) => each.name.getText()),
    )}`;
  if (ts.isParenthesizedExpression(node)) return meaning(node.expression, parameters);
  const parts: string[] = [];
  node.forEachChild((child) => void parts.push(meaning(child, parameters)));
  const operator = ts.isPrefixUnaryExpression(node) ? node.operator : '';
  return parts.length > 0 ? `${node.kind}${operator}(${parts.join()})` : node.getText().replace(/\s+/g, '');
}

/** Stands for an identifier or a string, in the string's own quotes. */
export function respelling(node: ts.Node, text: string): Span {
  const inset = Number(ts.isStringLiteralLike(node));
  return { start: node.getStart() + inset, end: node.end - inset, text };
}
