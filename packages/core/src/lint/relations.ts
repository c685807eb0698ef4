import type { Diagnostic, Diagram, Relation, RelationEnd } from '../diagram';

/** ORM behaviour that works and usually hurts. */
export function* lintRelations(diagram: Diagram): Generator<Diagnostic> {
  const names = new Map(diagram.entities.map(({ id, name }) => [id, name]));
  for (const entity of diagram.entities) {
    for (const relation of entity.members) {
      if (relation.kind !== 'relation') continue;
      const { cardinality, inverse } = relation;
      const manyOwners = cardinality.startsWith('many');
      const manyTargets = cardinality.endsWith('Many');
      yield* lintEnd(relation, relation, {
        holder: entity.name,
        holdsMany: manyTargets,
        isShared: manyOwners,
      });
      if (!inverse) continue;
      const holder = names.get(relation.target) ?? '';
      yield* lintEnd(relation, inverse, { holder, holdsMany: manyOwners, isShared: manyTargets });
    }
  }
}

function* lintEnd(
  relation: Relation,
  end: RelationEnd,
  { holder, holdsMany, isShared }: { holder: string; holdsMany: boolean; isShared: boolean },
): Generator<Diagnostic> {
  const warning = (code: string, why: string, label: string, change: Partial<RelationEnd>): Diagnostic => ({
    severity: 'warning',
    code,
    element: relation.id,
    message: `${holder}.${end.name} ${why}.`,
    fix: {
      label,
      edits: [
        {
          op: 'update',
          id: relation.id,
          patch: end === relation ? change : { inverse: { ...end, ...change } },
        },
      ],
    },
  });
  if (holdsMany && end.fetch === 'eager') {
    const why = `is an eager collection, so every query for ${holder} loads all of it`;
    yield warning('eager-collection', why, 'Load it on request', { fetch: undefined });
  }
  if (isShared && end.cascade?.includes('remove')) {
    const cascade = end.cascade.filter((each) => each !== 'remove');
    yield warning(
      'cascade-remove-shared',
      'cascades remove to objects that others may still refer to',
      'Do not cascade remove',
      { cascade },
    );
  }
}
