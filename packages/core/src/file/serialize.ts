import { diagramSchema, type Diagram } from '../model/diagram';

export const DIAGRAM_FILE_SUFFIX = '.entiform.json';

const LINE_WIDTH = 160;

/**
 * The text of a `*.entiform.json` file: the same bytes for equal diagrams, with keys in the model's order. An
 * element that fits takes one line, so that a diff shows the fields that changed and the boxes that moved.
 */
export function serializeDiagram(diagram: Diagram): string {
  const ordered = diagramSchema.parse({
    ...diagram,
    queries: diagram.queries.map((query) => ({
      ...query,
      parameters: query.parameters && sorted(query.parameters),
    })),
    layout: sorted(diagram.layout),
  });
  const lines = entriesOf(ordered).map(
    ([label, value]) => label + print(value, '  ', value === ordered.layout),
  );
  return `${block('{}', lines, '')}\n`;
}

function sorted<Value>(record: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function print(value: unknown, indent: string, expand = false): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const brackets = Array.isArray(value) ? '[]' : '{}';
  const entries = entriesOf(value);
  if (entries.length === 0) return brackets;
  const parts = entries.map(([label, inner]) => label + print(inner, `${indent}  `));
  const line = Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  const holdsElements = entries.some(([, inner]) => inner instanceof Object && 'id' in inner);
  const fits = indent.length + line.length <= LINE_WIDTH && !line.includes('\n');
  return fits && !expand && !holdsElements ? line : block(brackets, parts, indent);
}

function entriesOf(value: object): [label: string, value: unknown][] {
  return Object.entries(value)
    .filter(([, inner]) => inner !== undefined)
    .map(([key, inner]) => [Array.isArray(value) ? '' : `${JSON.stringify(key)}: `, inner]);
}

function block(brackets: string, lines: string[], indent: string): string {
  return `${brackets.charAt(0)}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${brackets.charAt(1)}`;
}
