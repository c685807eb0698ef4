import { databaseName, type Diagram, type Id } from '@entiform/core';
import { entityById, propertyNames } from '../refactor/family';

/** Why a member of this entity cannot take this name, if it cannot. */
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
