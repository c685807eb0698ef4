import {
  allElements,
  entityColumns,
  map,
  tokenize,
  type ColumnPath,
  type Compilation,
  type Constraint,
  type Diagram,
  type Entity,
  type Id,
  type Index,
  type Member,
} from '@entiform/core';
import { dependents, neighbourhood } from '../refactor/neighbourhood';
import { withoutElements } from './without-elements';

type ColumnsOf = (entity: Entity) => readonly { path: ColumnPath; name: string }[];

/**
 * Deletes elements with everything that cannot exist without them: the relations to an entity, the indexes and checks
 * on a field. What can go on without them does: a subclass moves up, a field of a deleted enum becomes text.
 */
export function removeElements(diagram: Diagram, ids: readonly Id[]): Diagram {
  if (ids.length === 0) return diagram;
  const gone = new Set(ids);
  // Mapping a large diagram takes long, and only the classes made from what goes can lose a column.
  let reached: ReadonlySet<Id> = new Set();
  let mapped: Compilation | undefined;
  const columnsOf: ColumnsOf = ({ id }) =>
    reached.has(id) ? entityColumns((mapped ??= map(neighbourhood(diagram, [...reached]))), id) : [];
  for (let known = 0; known < gone.size;) {
    known = gone.size;
    for (const { element, parent } of allElements(diagram))
      if (parent && gone.has(parent)) gone.add(element.id);
    const holders = diagram.entities.filter(
      ({ id, members }) => gone.has(id) || members.some((member) => gone.has(member.id)),
    );
    reached = dependents(
      diagram,
      holders.map(({ id }) => id),
    );
    mapped = undefined;
    for (const entity of diagram.entities) if (!gone.has(entity.id)) addDependents(entity, gone, columnsOf);
  }
  return withoutElements(diagram, gone);
}

function addDependents(entity: Entity, gone: Set<Id>, columnsOf: ColumnsOf): void {
  const lost = (path: ColumnPath | undefined): boolean =>
    path?.split('/').some((id) => gone.has(id)) ?? false;
  if (lost(entity.partitionOf?.parent)) gone.add(entity.id);
  for (const member of entity.members) if (memberNeeds(member).some(lost)) gone.add(member.id);

  const namesLostColumn = (sql: string | undefined): boolean => {
    if (!sql) return false;
    const names = columnsOf(entity).flatMap(({ path, name }) => (lost(path) ? [name] : []));
    return tokenize(sql).some(
      ({ kind, value }, at, tokens) =>
        (kind === 'word' || kind === 'quotedName') &&
        names.includes(value) &&
        tokens[at + 1]?.value !== '(' &&
        tokens[at - 1]?.value !== '::',
    );
  };
  for (const rule of [...entity.constraints, ...entity.indexes]) {
    if (ruleNeeds(rule).some(lost) || ruleSql(rule).some(namesLostColumn)) gone.add(rule.id);
  }
}

function memberNeeds(member: Member): (ColumnPath | undefined)[] {
  switch (member.kind) {
    case 'relation': {
      const { joinColumns = [], joinTable: { ownerColumns = [], targetColumns = [] } = {} } = member;
      const columns = [...joinColumns, ...ownerColumns, ...targetColumns];
      return [member.target, ...columns.map(({ field }) => field)];
    }
    case 'embedded':
      return [member.embeddable];
    case 'collection':
      return member.element.kind === 'embeddable' ? [member.element.embeddable] : [];
    case 'field':
    case 'formula':
    case 'transient':
      return [];
  }
}

function ruleNeeds(rule: Constraint | Index): (ColumnPath | undefined)[] {
  if ('parts' in rule) return rule.parts.map(({ column }) => column);
  if (rule.kind === 'check') return [rule.column];
  return rule.kind === 'unique' ? rule.columns : [rule.target, ...rule.columns, ...(rule.references ?? [])];
}

function ruleSql(rule: Constraint | Index): (string | undefined)[] {
  if ('parts' in rule) return [rule.where, ...rule.parts.map(({ sql }) => sql)];
  return rule.kind === 'check' ? [rule.sql] : [];
}
