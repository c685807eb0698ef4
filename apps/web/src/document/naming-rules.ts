import {
  databaseName,
  entityById,
  locate,
  propertyNames,
  typeNames,
  type Diagram,
  type Id,
} from '@entiform/core';

// A name that collides with a sibling's is never committed: SQL that follows a rename could not tell the two apart.

export function propertyNameFault(
  diagram: Diagram,
  entityId: Id,
  name: string,
  except?: Id,
): string | undefined {
  const entity = entityById(diagram, entityId);
  if (name.trim() === '') return 'Give it a name.';
  const stored = (text: string): string => databaseName(text, diagram.settings.naming);
  const names = entity ? propertyNames(diagram, entity, except) : [];
  const columns = entity?.members.flatMap((member) =>
    member.kind === 'field' && member.id !== except ? (member.column ?? stored(member.name)) : [],
  );
  const self = entity?.members.find(({ id }) => id === except);
  const column = self?.kind === 'field' && self.column !== undefined ? undefined : stored(name);
  if (names.includes(name)) return `${entity?.name} already has “${name}”.`;
  return column !== undefined && columns?.includes(column)
    ? `${entity?.name} already has a column “${column}”.`
    : undefined;
}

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
