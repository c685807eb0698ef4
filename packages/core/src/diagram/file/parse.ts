import { toDotPath } from 'zod/v4/core';
import { diagramSchema, FORMAT_VERSION, type Diagram } from '../diagram';
import { allElements } from '../elements';
import type { Id } from '../ids';
import { DiagramFileError, type DiagramFileProblem } from './diagram-file-error';
import { offsetOf, parseJson } from './json-text';

/**
 * Reads the text of a `*.entiform.json` file. A reference to a missing element is left for lint to report.
 *
 * @throws DiagramFileError
 */
export function parseDiagramFile(content: string): Diagram {
  const text = content.replace(/^\uFEFF/, '');
  const fail = (problem: DiagramFileProblem, message: string, path: PropertyKey[]): never => {
    throw new DiagramFileError(problem, message, text, offsetOf(text, path));
  };
  if (!/\S/.test(text)) return fail('not-a-diagram', 'The file is empty.', []);
  const json = parseJson(text);
  if (typeof json !== 'object' || json === null || !('formatVersion' in json)) {
    return fail('not-a-diagram', 'This is JSON, but not an Entiform diagram: it has no "formatVersion".', []);
  }
  if (typeof json.formatVersion === 'number' && json.formatVersion > FORMAT_VERSION) {
    const versions = `format version ${json.formatVersion}; this one reads up to ${FORMAT_VERSION}`;
    return fail(
      'newer-format',
      `The diagram was saved by a newer Entiform (${versions}). Upgrade to open it.`,
      ['formatVersion'],
    );
  }
  Reflect.deleteProperty(json, '$schema');

  const result = diagramSchema.safeParse(json, {
    error: ({ input }) => (input === undefined ? 'it is missing' : undefined),
  });
  if (!result.success) {
    const [first, ...others] = result.error.issues;
    const path = [
      ...(first?.path ?? []),
      ...(first?.code === 'unrecognized_keys' ? first.keys.slice(0, 1) : []),
    ];
    const more = others.length > 0 ? ` (and ${others.length} more)` : '';
    return fail(
      'invalid',
      `The diagram is not valid at ${toDotPath(path)}: ${first?.message ?? ''}${more}.`,
      path,
    );
  }
  const repeated = repeatedId(result.data);
  if (repeated === undefined) return result.data;
  const [original = [], copy = []] = pathsOf(repeated, result.data, []);
  const places = `${toDotPath(original)} and ${toDotPath(copy)}`;
  return fail('duplicate-id', `${places} have the same id, "${repeated}". Give one of them a new id.`, [
    ...copy,
    'id',
  ]);
}

/** The first id that two elements share. */
export function repeatedId(diagram: Diagram): Id | undefined {
  const seen = new Set<Id>();
  for (const { element } of allElements(diagram)) {
    if (seen.has(element.id)) return element.id;
    seen.add(element.id);
  }
  return undefined;
}

function pathsOf(id: Id, holder: object, path: PropertyKey[]): PropertyKey[][] {
  const inside = Object.entries(holder).flatMap(([key, list]: [string, unknown]) =>
    Array.isArray(list)
      ? list.flatMap((item: unknown, at) =>
          item instanceof Object ? pathsOf(id, item, [...path, key, at]) : [],
        )
      : [],
  );
  return 'id' in holder && holder.id === id ? [path, ...inside] : inside;
}
