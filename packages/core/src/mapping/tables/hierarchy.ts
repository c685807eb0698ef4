import type { Entity, Id, InheritanceStrategy } from '../../diagram';
import { reportError } from '../draft/report';
import type { Source } from '../draft/stages';

const MAX_DEPTH = 100;

export interface Lineage {
  /** Outermost first, without the class itself. */
  ancestors: Entity[];
  /** For an entity, the topmost entity among those and itself. */
  root?: Entity;
  /** Left out for an entity that is alone. */
  strategy?: InheritanceStrategy;
}

/** Each class's superclasses. A link that is dangling, circular or to the wrong kind is reported and left out. */
export function resolveLineages(context: Source): Map<Id, Lineage> {
  const superclasses = new Map<Id, Entity>();
  for (const entity of context.entities.values()) {
    if (entity.extends === undefined) continue;
    const superclass = context.entities.get(entity.extends);
    const problem = superclassProblem(entity, superclass, superclasses);
    if (problem) {
      reportError(context, problem.code, entity.id, `${entity.name} ${problem.why}.`, {
        label: 'Stop extending',
        edits: [{ op: 'update', id: entity.id, patch: { extends: undefined } }],
      });
    } else if (superclass) superclasses.set(entity.id, superclass);
  }

  const lineages = new Map<Id, Lineage>();
  const extendedRoots = new Set<Entity>();
  for (const entity of context.entities.values()) {
    const ancestors = ancestorsOf(entity, superclasses);
    const root =
      entity.kind === 'entity' ? (ancestors.find(({ kind }) => kind === 'entity') ?? entity) : undefined;
    if (root && root !== entity) extendedRoots.add(root);
    lineages.set(entity.id, { ancestors, root });
  }
  for (const lineage of lineages.values()) {
    const { root } = lineage;
    if (!root) continue;
    const strategy = root.inheritance ?? 'singleTable';
    const standsAlone =
      strategy === 'singleTable' ? !root.discriminator : strategy === 'joined' || !root.abstract;
    if (extendedRoots.has(root) || !standsAlone) lineage.strategy = strategy;
  }
  return lineages;
}

function ancestorsOf(entity: Entity, superclasses: ReadonlyMap<Id, Entity>): Entity[] {
  const ancestors: Entity[] = [];
  for (let at = superclasses.get(entity.id); at; at = superclasses.get(at.id)) ancestors.push(at);
  return ancestors.reverse();
}

function superclassProblem(
  entity: Entity,
  superclass: Entity | undefined,
  superclasses: ReadonlyMap<Id, Entity>,
): { code: string; why: string } | undefined {
  if (!superclass) return { code: 'dangling-reference', why: 'extends a class that does not exist' };
  const above = [superclass, ...ancestorsOf(superclass, superclasses)];
  if (above.includes(entity)) {
    return {
      code: 'inheritance-cycle',
      why: `cannot extend ${superclass.name}, as it would be its own superclass`,
    };
  }
  if (above.length > MAX_DEPTH) return { code: 'too-large', why: `has more than ${MAX_DEPTH} superclasses` };
  const allowed =
    superclass.kind === 'mappedSuperclass' ||
    (superclass.kind === 'embeddable' && entity.kind === 'embeddable') ||
    (superclass.kind === 'entity' && (entity.kind === 'entity' || entity.kind === 'mappedSuperclass'));
  return allowed
    ? undefined
    : {
        code: 'bad-superclass',
        why: `cannot extend ${superclass.name}: only a mapped superclass or a class of its own kind will do`,
      };
}
