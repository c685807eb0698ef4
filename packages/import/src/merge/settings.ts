import { baseType, type Diagram, type Member, type Settings } from '@entiform/core';

/** A blank diagram takes the input's settings. Another takes only those that it has not stated, and that change no type. */
export function mergedSettings(current: Diagram, { settings }: Diagram): Settings {
  const { target, naming, bigintAs, ormVersions, entitySuffix } = settings;
  const merged = { ...(entitySuffix && { entitySuffix }), ...current.settings };
  if (ormVersions) merged.ormVersions = { ...ormVersions, ...current.settings.ormVersions };
  if (current.entities.length + current.enums.length > 0) return merged;
  // Every reader but MikroORM's leaves the target at its default, which is then no choice.
  return { ...merged, naming, ...(target !== 'typeorm' && { target }), ...(bigintAs && { bigintAs }) };
}

/** Has each `bigint` field say for itself what its diagram said for it, where the other's setting would differ. */
export function withBigints(diagram: Diagram, other: Settings): Diagram {
  const { bigintAs } = diagram.settings;
  if (bigintAs === undefined || bigintAs === other.bigintAs) return diagram;
  const stated = (member: Member): Member =>
    member.kind === 'field' &&
    member.type.kind !== 'enum' &&
    !member.type.array &&
    baseType(member.type)?.name === 'bigint'
      ? { bigintAs, ...member }
      : member;
  return {
    ...diagram,
    entities: diagram.entities.map((each) => ({ ...each, members: each.members.map(stated) })),
  };
}
