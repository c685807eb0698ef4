import { singular, snakeCase, type Entity } from '@entiform/core';

const KEY_ENDING = /(?:_id|Id|ID|_uuid|Uuid)s?$/;

/**
 * For each entity, those that its fields are named after, as `roomId` is after `Room`. Many schemas have no foreign keys,
 * and say only that.
 */
export function namedKeys(entities: readonly Entity[]): Map<Entity, Set<Entity>> {
  const tables = entities.filter(({ kind, partitionOf }) => kind === 'entity' && !partitionOf);
  const byName = new Map(
    tables.map((table) => [singular(snakeCase(table.name.replace(/(?<=.)Entity$/, ''))), table]),
  );
  return new Map(
    tables.map((table) => {
      const [prefix] = snakeCase(table.name).split('_');
      const targets = table.members.flatMap(({ kind, name }) => {
        const words =
          kind === 'field' && KEY_ENDING.test(name) ? snakeCase(name).split('_').slice(0, -1) : [];
        // `parent_room_id` names `room`, and in `chat_member` it may name `chat_room`.
        const names = words
          .map((_, at) => words.slice(at).join('_'))
          .flatMap((end) => [`${prefix}_${end}`, end]);
        return names.map((each) => byName.get(each)).find(Boolean) ?? [];
      });
      return [table, new Set(targets.filter((target) => target !== table))];
    }),
  );
}
