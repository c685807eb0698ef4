import { diagramSchema, formatOf, type Diagram } from '../diagram';

export const DIAGRAM_FILE_SUFFIX = '.entiform.json';

const LINE_WIDTH = 160;

/**
 * The text of a `*.entiform.json` file: the same bytes for equal diagrams, with keys in the model's order. An
 * element that fits takes one line, so that a diff shows the fields that changed and the boxes that moved.
 */
export function serializeDiagram(diagram: Diagram): string {
  const ordered = diagramSchema.parse({
    ...diagram,
    formatVersion: formatOf(diagram),
    queries: diagram.queries.map((query) => ({
      ...query,
      parameters: query.parameters && sorted(query.parameters),
    })),
    layout: sorted(diagram.layout),
    areas: diagram.areas?.length
      ? diagram.areas.map((area) => ({ ...area, layout: sorted(area.layout) }))
      : undefined,
    silenced:
      diagram.silenced && Object.keys(diagram.silenced).length > 0 ? sorted(diagram.silenced) : undefined,
  });
  return `${print(ordered, '', true)}\n`;
}

function sorted<Value>(record: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function print(value: unknown, indent: string, expand = false): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const brackets = isList ? '[]' : '{}';
  const parts: string[] = [];
  let width = indent.length + (isList ? 0 : 2);
  let oneLine = !expand;
  for (const key of Object.keys(value)) {
    const inner = (value as Record<string, unknown>)[key];
    if (inner === undefined) continue;
    const nested = typeof inner === 'object' && inner !== null;
    const text = nested
      ? print(inner, `${indent}  `, key === 'layout' || key === 'silenced')
      : JSON.stringify(inner);
    const part = isList ? text : labelOf(key) + text;
    parts.push(part);
    width += part.length + ', '.length;
    oneLine &&= width <= LINE_WIDTH && !(nested && ('id' in inner || text.includes('\n')));
  }
  if (parts.length === 0) return brackets;
  if (!oneLine) return block(brackets, parts, indent);
  return isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
}

function labelOf(key: string): string {
  return /^\w*$/.test(key) ? `"${key}": ` : `${JSON.stringify(key)}: `;
}

function block(brackets: string, lines: string[], indent: string): string {
  return `${brackets.charAt(0)}\n${indent}  ${lines.join(`,\n${indent}  `)}\n${indent}${brackets.charAt(1)}`;
}
