import type { ColumnPath, Diagram, Entity, Member } from '@entiform/core';

// Look-ups in a diagram that a reader is still changing, for which the cached indexes of core will not do.

/** The class and its superclasses, nearest first. */
export function lineage({ entities }: Diagram, entity: Entity): Entity[] {
  const found = [entity];
  for (let at: Entity | undefined = entity; at?.extends !== undefined;) {
    const id: string = at.extends;
    at = entities.find((other) => other.id === id && !found.includes(other));
    if (at) found.push(at);
  }
  return found;
}

export function allMembers(diagram: Diagram, entity: Entity): Member[] {
  return lineage(diagram, entity).flatMap(({ members }) => members);
}

/** The members that a dotted name such as `address.city` leads through, or nothing if it leads nowhere. */
export function membersAt(diagram: Diagram, entity: Entity, dotted: string): Member[] {
  const found: Member[] = [];
  let holder: Entity | undefined = entity;
  for (const name of dotted.split('.')) {
    const member: Member | undefined =
      holder && allMembers(diagram, holder).find((each) => each.name === name);
    if (!member) return [];
    found.push(member);
    const inner: string | undefined =
      member.kind === 'embedded' ? member.embeddable : member.kind === 'relation' ? member.target : undefined;
    holder = diagram.entities.find(({ id }) => id === inner);
  }
  return found;
}

export function pathAt(diagram: Diagram, entity: Entity, dotted: string): ColumnPath | undefined {
  return (
    membersAt(diagram, entity, dotted)
      .map(({ id }) => id)
      .join('/') || undefined
  );
}

/** The member that a path ends in. */
export function memberAtPath({ entities }: Diagram, path: ColumnPath): Member | undefined {
  const ids = path.split('/');
  const members = ids.map((id) =>
    entities
      .find((entity) => entity.members.some((each) => each.id === id))
      ?.members.find((each) => each.id === id),
  );
  return members.find((member) => member?.kind !== 'embedded');
}

/** The first of the names that no element has, or the last with a number. */
export function unusedName(elements: readonly { name: string }[], ...names: [string, ...string[]]): string {
  const isFree = (name: string): boolean => !elements.some((other) => other.name === name);
  let name = names.find(isFree);
  for (let count = 2; name === undefined; count++) name = [`${names.at(-1) ?? ''}${count}`].find(isFree);
  return name;
}
