import { perObject, type Entity, type Id, type Member } from '@entiform/core';

/** The members that name another element. */
export const linkingMembers = perObject(({ members }: Entity): Member[] =>
  members.filter((member) => !('type' in member) || member.type.kind === 'enum'),
);

/** The enum whose values a member holds. */
export function enumOf(member: Member): Id | undefined {
  const held = member.kind === 'collection' ? member.element : 'type' in member ? member.type : undefined;
  return held?.kind === 'enum' ? held.enum : undefined;
}
