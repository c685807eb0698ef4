import {
  flatProperties,
  withDescendants,
  withParents,
  type ClassMapping,
  type ReferenceProperty,
} from '../../mapping/mapping';
import type { Plan } from '../classes/plan';

// TypeORM refuses to start when required relations form a cycle. One that closes a cycle is declared optional, and
// a column property beside it keeps the NOT NULL.

const closers = new WeakMap<Plan, Set<ReferenceProperty['columns']>>();

export function closesRequiredCycle(plan: Plan, holder: ClassMapping, reference: ReferenceProperty): boolean {
  if (holder.role === 'template') return false;
  let found = closers.get(plan);
  if (!found) closers.set(plan, (found = findClosers(plan)));
  return found.has(reference.columns);
}

/** The back edges of a depth-first walk over tables. Their column lists identify them, as a parent key gets copied. */
function findClosers({ classes }: Plan): Set<ReferenceProperty['columns']> {
  const ownerOfTable = (mapped: ClassMapping): ClassMapping =>
    mapped.strategy === 'singleTable' ? (withParents(mapped).at(-1) ?? mapped) : mapped;
  const required = (mapped: ClassMapping): ReferenceProperty[] =>
    (mapped.strategy === 'singleTable' ? withDescendants(mapped) : [mapped])
      .flatMap(({ parentKey, properties }) => [
        ...(parentKey ? [parentKey] : []),
        ...flatProperties(properties),
      ])
      .filter((property) => property.kind === 'reference')
      .filter(({ columns }) => columns.every(({ nullable }) => !nullable));

  const found = new Set<ReferenceProperty['columns']>();
  const state = new Map<ClassMapping, 'open' | 'done'>();
  for (const start of classes.keys()) {
    const trail: { mapped: ClassMapping; left: ReferenceProperty[] }[] = [];
    const enter = (mapped: ClassMapping): void => {
      if (state.has(mapped)) return;
      state.set(mapped, 'open');
      trail.push({ mapped, left: required(mapped) });
    };
    enter(ownerOfTable(start));
    for (let top; (top = trail.at(-1));) {
      const reference = top.left.shift();
      if (!reference) state.set(trail.pop()?.mapped ?? start, 'done');
      else if (state.get(ownerOfTable(reference.target)) === 'open') found.add(reference.columns);
      else enter(ownerOfTable(reference.target));
    }
  }
  return found;
}
