import type { Diagram, EntityKind } from '@entiform/core';
import { counted } from '../../ui/wording';

function countsOf({
  entities,
  enums,
  sequences,
  rawStatements,
  notes,
  areas = [],
}: Diagram): [count: number, one: string, many?: string][] {
  const ofKind = (wanted: EntityKind): number => entities.filter(({ kind }) => kind === wanted).length;
  const relations = entities.flatMap(({ members }) => members.filter(({ kind }) => kind === 'relation'));
  return [
    [ofKind('entity'), 'entity', 'entities'],
    [relations.length, 'relation'],
    [ofKind('mappedSuperclass'), 'mapped superclass', 'mapped superclasses'],
    [ofKind('embeddable'), 'embeddable'],
    [ofKind('view'), 'view'],
    [enums.length, 'enum'],
    [sequences.length, 'sequence'],
    [rawStatements.length, 'raw statement'],
    [notes.length, 'note'],
    [areas.length, 'area'],
  ];
}

export function isEmpty(diagram: Diagram): boolean {
  return (
    diagram.namespaces.length + diagram.queries.length === 0 &&
    countsOf(diagram).every(([count]) => count === 0)
  );
}

/** @example summaryOf(diagram) // 11 entities, 11 relations, 2 enums */
export function summaryOf(diagram: Diagram): string {
  const parts = countsOf(diagram).flatMap((part) => (part[0] > 0 ? counted(...part) : []));
  return parts.join(', ') || 'No tables were found';
}
