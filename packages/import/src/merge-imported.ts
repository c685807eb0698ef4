import type { Diagram } from '@entiform/core';
import { mergeDiagrams } from './merge/merge-diagrams';
import { FORMATS, type FormatId } from './readers/formats';

/**
 * Imports into an existing diagram. Each table that the input describes becomes as the input has it, and the rest stay.
 * What matches by name keeps its id, its place, its name in code and the way it is mapped.
 *
 * @example mergeImported(open, result.diagram, result.format)
 */
export function mergeImported(current: Diagram, imported: Diagram, from: FormatId = 'sql'): Diagram {
  return mergeDiagrams(current, imported, !FORMATS[from].tablesOnly);
}
