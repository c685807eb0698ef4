import type { Entity, Member } from '@entiform/core';

const known = new WeakMap<Entity, Member[]>();

/** The members that name another element. Every edit asks this of every entity, so the answer is kept. */
export function linkingMembers(entity: Entity): Member[] {
  let members = known.get(entity);
  if (!members) {
    members = entity.members.filter((member) => !('type' in member) || member.type.kind === 'enum');
    known.set(entity, members);
  }
  return members;
}
