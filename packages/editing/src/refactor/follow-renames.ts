import {
  map,
  quoteIdentifier,
  renameColumns,
  replaceSpans,
  tokenize,
  type Constraint,
  type Diagram,
  type Entity,
  type Id,
  type Index,
  type IndexPart,
  type Member,
} from '@entiform/core';
import { entityById } from './family';
import { dependents, neighbourhood } from './neighbourhood';

type Rewrite = (sql: string) => string;

/**
 * After an edit, rewrites the checks, predicates, index expressions, generated columns, formulas and partition keys
 * that name a column whose name the edit changed, directly or through a prefix, a key or the naming strategy.
 *
 * @example followRenames(before, after) // with price renamed unitPrice, `price > 0` becomes `unit_price > 0`
 */
export function followRenames(before: Diagram, after: Diagram): Diagram {
  if (before.entities === after.entities && before.settings.naming === after.settings.naming) return after;
  const renamesAll = before.settings.naming !== after.settings.naming;
  const edited = after.entities
    .filter(
      (entity, at) =>
        renamesAll || (entity !== before.entities[at] && entity !== entityById(before, entity.id)),
    )
    .map(({ id }) => id);
  const reached = dependents(after, edited);
  const hasSql = (entity: Entity): boolean =>
    rewriteEntity(
      entity,
      () => '',
      () => '',
    ) !== entity;
  const withSql = after.entities
    .filter((entity) => reached.has(entity.id) && hasSql(entity))
    .map(({ id }) => id);
  if (withSql.length === 0) return after;
  const [then, now] = [before, after].map((diagram) => map(neighbourhood(diagram, withSql)).mapping);
  if (!then || !now) return after;
  const tableNames = [then, now].map(
    ({ classes }) => new Map(classes.map(({ origin, table }) => [origin, table.name])),
  );

  const follow = (entity: Entity): Entity => {
    const old = entityById(before, entity.id);
    const current = new Map(now.columns.get(entity.id)?.map(({ path, name }) => [path, name]));
    const renames = new Map<string, string>();
    for (const { path, name } of then.columns.get(entity.id) ?? []) {
      const next = current.get(path);
      if (next && next !== name) renames.set(name, next);
    }
    const [from = '', to = ''] = tableNames.map((names) => names.get(entity.id));
    if (!old || (renames.size === 0 && from === to)) return entity;
    // SQL that the same edit wrote already speaks of the new names.
    const oldSql = new Set<string>();
    const note: Rewrite = (sql) => (oldSql.add(sql), sql);
    rewriteEntity(old, note, note);
    return rewriteEntity(
      entity,
      (sql) => (oldSql.has(sql) ? renameColumns(sql, renames, { from, to }) : sql),
      (sql) => (oldSql.has(sql) ? renameInPartitionKey(sql, renames) : sql),
    );
  };
  const affected = new Set<Id>(withSql);
  const entities = mapShared(after.entities, (entity) => (affected.has(entity.id) ? follow(entity) : entity));
  return entities === after.entities ? after : { ...after, entities };
}

function renameInPartitionKey(sql: string, renames: ReadonlyMap<string, string>): string {
  const tokens = tokenize(sql);
  const replacements = tokens.flatMap(({ kind, value, start, end }, at) => {
    const isName =
      (kind === 'word' || kind === 'quotedName') &&
      tokens[at + 1]?.value !== '(' &&
      tokens[at - 1]?.value !== '::';
    const to = isName ? renames.get(value) : undefined;
    return to === undefined ? [] : [{ start, end, text: quoteIdentifier(to) }];
  });
  return replaceSpans(sql, replacements);
}

/** Like `Array.map`, but gives the same array if no item changed. */
function mapShared<T>(items: T[], change: (item: T) => T): T[] {
  const changed = items.map(change);
  return changed.every((item, at) => item === items[at]) ? items : changed;
}

/** Like a spread, but gives the same object if no value changed. */
function withShared<T extends object>(object: T, changes: Partial<T>): T {
  const differing = Object.entries(changes).filter(([key, value]) => value !== object[key as keyof T]);
  return differing.length === 0 ? object : { ...object, ...Object.fromEntries(differing) };
}

function rewriteEntity(entity: Entity, rewrite: Rewrite, rewritePartitionKey: Rewrite): Entity {
  const optional = (sql: string | undefined): string | undefined => sql && rewrite(sql);
  const inPart = <Part extends IndexPart>(part: Part): Part =>
    part.sql ? withShared(part, { sql: rewrite(part.sql) } as Partial<Part>) : part;
  const inMember = (member: Member): Member => {
    if (member.kind === 'formula') return withShared(member, { sql: rewrite(member.sql) });
    if (member.kind !== 'field' || !member.computed) return member;
    return withShared(member, {
      computed: withShared(member.computed, { sql: rewrite(member.computed.sql) }),
    });
  };
  const inConstraint = (constraint: Constraint): Constraint => {
    if (constraint.kind === 'check') return withShared(constraint, { sql: rewrite(constraint.sql) });
    if (constraint.kind !== 'exclusion') return constraint;
    return withShared(constraint, {
      parts: mapShared(constraint.parts, inPart),
      where: optional(constraint.where),
    });
  };
  const inIndex = (index: Index): Index =>
    withShared(index, { parts: mapShared(index.parts, inPart), where: optional(index.where) });
  return withShared(entity, {
    members: mapShared(entity.members, inMember),
    constraints: mapShared(entity.constraints, inConstraint),
    indexes: mapShared(entity.indexes, inIndex),
    partitionBy: entity.partitionBy && rewritePartitionKey(entity.partitionBy),
  });
}
