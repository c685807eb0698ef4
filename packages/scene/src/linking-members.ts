import { perObject, type Entity, type Member } from '@entiform/core';

/** The members that name another element. */
export const linkingMembers = perObject(({ members }: Entity): Member[] =>
  members.filter((member) => !('type' in member) || member.type.kind === 'enum'),
);
