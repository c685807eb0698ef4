import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
import ts from 'typescript';

/**
 * Writes `{ ...a, b }` as `{ ...null, ...a, b }`, which means the same. Node 20 gives each object of the first form a
 * hidden class of its own, which makes it over ten times slower to build, and slows all code that reads it.
 */
export function withQuickSpreads(source: string): string {
  if (!/\{\s*\.\.\./.test(source)) return source;
  const file = ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest);
  const starts: number[] = [];
  const visit = (node: ts.Node): void => {
    const [first, second] = ts.isObjectLiteralExpression(node) ? node.properties : [];
    if (first && second && ts.isSpreadAssignment(first)) starts.push(first.getStart(file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return [0, ...starts].map((from, at) => source.slice(from, starts[at])).join('...null, ');
}

export const quickSpreads: Plugin = {
  name: 'quick-spreads',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: withQuickSpreads(await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
