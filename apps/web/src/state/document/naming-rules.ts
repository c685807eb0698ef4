import { databaseName, locate, type Diagram, type Id } from '@entiform/core';
import { entityById, propertyNameFault, typeNames } from '@entiform/editing';

// A name that collides with a sibling's is never committed: SQL that follows a rename could not tell the two apart.

/** Why an element cannot take this name, if it cannot. */
export function nameFault(diagram: Diagram, id: Id, name: string): string | undefined {
  const located = locate(diagram, id);
  if (located?.list === 'members') return propertyNameFault(diagram, located.parent ?? '', name, id);
  if (name.trim() === '') return 'Give it a name.';
  const isType = located?.list === 'entities' || located?.list === 'enums';
  return isType && typeNames(diagram, id).includes(name) ? `There is already a “${name}”.` : undefined;
}

export function labelFault(diagram: Diagram, enumId: Id, label: string, except?: Id): string | undefined {
  const values = diagram.enums.find(({ id }) => id === enumId)?.values;
  return values?.some((value) => value.id !== except && value.label === label)
    ? `There is already a value “${label}”.`
    : undefined;
}

export function columnNameFault(diagram: Diagram, fieldId: Id, column: string): string | undefined {
  const entity = entityById(diagram, locate(diagram, fieldId)?.parent);
  const taken = entity?.members.some(
    (member) =>
      member.kind === 'field' &&
      member.id !== fieldId &&
      (member.column ?? databaseName(member.name, diagram.settings.naming)) === column,
  );
  return taken ? `${entity?.name} already has a column “${column}”.` : undefined;
}
