import type { Field } from '@entiform/core';
import { membersAt } from '../../code/class-members';
import { chainOf, usesOf } from '../typescript/source-classes';
import { entriesOf, entryOf, is, type Value } from '../typescript/values';
import type { Mapped, Project } from './project';

/** The property that a condition wants to be null, if that is all it wants. */
function nullProperty(condition: Value, depth = 0): string | undefined {
  const [first, more] = entriesOf(condition);
  if (!first || more || depth > 8) return undefined;
  const [name, value] = first;
  if (value === null || entryOf(value, '$eq') === null) return name;
  const inner = nullProperty(value, depth + 1);
  return inner && `${name}.${inner}`;
}

function filteredFields({ project, source, entity }: Mapped): Field[] {
  const filters = chainOf(source).flatMap((each) => usesOf(each, 'Filter').map(({ args }) => args[0]));
  return filters.flatMap((filter) => {
    const stated = entryOf(filter, 'cond');
    const name = nullProperty(is(stated, 'function') ? project.evaluator.call(stated, []) : stated);
    const member = name === undefined ? undefined : membersAt(project.diagram, entity, name).at(-1);
    const isTime =
      member?.kind === 'field' && member.type.kind === 'builtin' && member.type.name.startsWith('timestamp');
    return entryOf(filter, 'default') === true && isTime && member.nullable ? [member] : [];
  });
}

/** A filter that is always on, and leaves out the rows where a timestamp is set, makes that the soft-delete column. */
export function readSoftDeletes({ entities, diagram }: Project): void {
  const roots = [...entities.values()].filter(({ parent }) => !parent);
  const filtered = new Map(roots.map((each) => [each, filteredFields(each)]));
  for (const field of new Set([...filtered.values()].flat())) {
    // The role would give the filter to every entity that inherits the field.
    const isPartial = roots.some(
      (each) =>
        !filtered.get(each)?.includes(field) &&
        each.properties.has(field.name) &&
        membersAt(diagram, each.entity, field.name)[0] === field,
    );
    if (isPartial) continue;
    if (field.role && field.default?.kind === 'expression' && field.default.sql === 'NULL')
      field.default = undefined;
    field.role = 'deletedAt';
  }
}
