import { tokenize, type Diagram, type Entity, type ForeignKey, type Id, type Relation } from '@entiform/core';
import { superclassesOf } from '@entiform/editing';
import { hubsOf } from '../hubs';
import { namedKeys } from '../named-keys';
import { grouped, PLAIN_WORDS, tally, wordsOf, type Table } from './tables';

/** How strongly each table is drawn to each of some others. */
export type Affinity = Map<Table, Map<Table, number>>;

// What each kind of evidence gives a table in all, where a foreign key gives 1.
const PULL = {
  /** It cannot exist without the other: a subclass, a part of its key, or deleted with it. */
  owner: 1.5,
  /** A column such as `room_id`, with no foreign key. */
  namedKey: 0.7,
  /** `user_profile` to `user`. */
  namesake: 0.5,
  home: 2,
  firstWord: 1.5,
  firstTwoWords: 0.8,
  laterWord: 0.6,
  /** Enough to find a place for a table that has nothing else. */
  column: 0.03,
  hub: 0.04,
};

/** A relation to a table that more than this many refer to says the less, the more they are. */
const FEW_REFERRERS = 5;
/** Of the tables that share something, each is tied to this many that follow it by name, and not to all. */
const REACH = 10;

export function affinityOf(
  diagram: Diagram,
  tables: Table[],
): { affinity: Affinity; referrers: Map<Table, number> } {
  const affinity: Affinity = new Map(tables.map((table) => [table, new Map<Table, number>()]));
  const tie = (a: Table, b: Table, weight: number): void => {
    if (a === b) return;
    const sum = (affinity.get(a)?.get(b) ?? 0) + weight;
    affinity.get(a)?.set(b, sum);
    affinity.get(b)?.set(a, sum);
  };
  const tieAlike = (keysOf: (table: Table) => (string | undefined)[], pull: number): void => {
    for (const set of grouped(tables, keysOf).values()) {
      const reach = Math.min(REACH, set.length - 1);
      for (const [at, table] of set.entries())
        for (let step = 1; step <= reach; step++)
          tie(table, set[(at + step) % set.length] as Table, pull / reach / 2);
    }
  };

  const byName = new Map(tables.map((table) => [table.words.join(' '), table]));
  const references = referencesOf(diagram, tables);
  const referrers = tally(
    [...references].flatMap(([{ entity }, targets]) => (entity.view ? [] : [...targets.keys()])),
  );
  const hubs = hubsOf(diagram);
  for (const [table, targets] of references)
    for (const [target, pull] of targets) {
      const share = Math.min(1, FEW_REFERRERS / (referrers.get(target) ?? 1));
      tie(table, target, pull * (hubs.has(target.entity.id) ? PULL.hub : share));
    }
  for (const table of tables) {
    const namesake = table.words
      .map((_, length) => byName.get(table.words.slice(0, length).join(' ')))
      .findLast(Boolean);
    if (namesake) tie(table, namesake, PULL.namesake);
  }
  const telling = (word: string | undefined): string | undefined =>
    PLAIN_WORDS.has(word ?? '') ? undefined : word;
  tieAlike(({ home }) => [home], PULL.home);
  tieAlike(({ words }) => [words.find(telling)], PULL.firstWord);
  tieAlike(({ words }) => [words[1] && words.slice(0, 2).join(' ')], PULL.firstTwoWords);
  tieAlike(({ words }) => words.map(telling), PULL.laterWord);
  const usual = tally(tables.flatMap(({ entity }) => entity.members.map(({ name }) => name)));
  tieAlike(
    ({ entity }) => entity.members.flatMap(({ name }) => ((usual.get(name) ?? 0) <= 2 * REACH ? name : [])),
    PULL.column,
  );
  return { affinity, referrers };
}

/** What each table refers to, by a relation, by the name of a column or, for a view, in its query. */
function referencesOf(diagram: Diagram, tables: Table[]): Map<Table, Map<Table, number>> {
  const byId = new Map<Id | undefined, Table>(tables.map((table) => [table.entity.id, table]));
  const byTableName = new Map(
    tables.map((table) => [wordsOf(table.entity.table ?? table.entity.name).join(' '), table]),
  );
  const partitions = grouped(diagram.entities, ({ partitionOf }) => [partitionOf?.parent]);
  const named = namedKeys(diagram.entities);
  return new Map(
    tables.map((table) => {
      const targets = new Map<Table, number>();
      const refer = (target: Table | undefined, pull: number): void => {
        if (target && target !== table) targets.set(target, Math.max(pull, targets.get(target) ?? 0));
      };
      const { entity } = table;
      const templates = superclassesOf(diagram, entity).filter(({ kind }) => kind !== 'entity');
      for (const parent of [entity.extends, ...(entity.inherits ?? [])]) refer(byId.get(parent), PULL.owner);
      for (const part of [entity, ...templates, ...(partitions.get(entity.id) ?? [])].flatMap(partsOf)) {
        if ('target' in part) refer(byId.get(part.target), isOwned(part) ? PULL.owner : 1);
        else if (part.kind === 'embedded') refer(byId.get(part.embeddable), 1);
      }
      for (const { id } of named.get(entity) ?? []) refer(byId.get(id), PULL.namedKey);
      for (const { value } of entity.view
        ? tokenize(entity.view.sql).filter((_, at, all) => followsFrom(all, at))
        : [])
        refer(byTableName.get(wordsOf(value).join(' ')), PULL.namedKey);
      return [table, targets];
    }),
  );
}

function isOwned(link: Relation | ForeignKey): boolean {
  return link.kind === 'foreignKey'
    ? link.onDelete === 'cascade'
    : link.primary === true || link.foreignKey?.onDelete === 'cascade';
}

function partsOf({ members, constraints }: Entity): (Entity['members'] | Entity['constraints'])[number][] {
  return [...members, ...constraints];
}

/** Whether a token is one of the few after `FROM` or `JOIN`, where `(schema.table` may stand. */
function followsFrom(tokens: { value: string }[], at: number): boolean {
  return tokens.slice(Math.max(0, at - 5), at).some(({ value }) => value === 'from' || value === 'join');
}
