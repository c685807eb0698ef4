import { databaseName, flatProperties, map, type Compilation, type Diagram, type Id } from '@entiform/core';
import { compact } from './compact';

/** A reader states every name. Those that the naming strategy gives anyway go, so that they follow a rename. */
export function withoutDefaultNames(
  stated: Diagram,
  { mapping }: Compilation = map(compact(stated)),
): Diagram {
  const diagram = compact(stated);
  const derived = (name: string): string => databaseName(name, diagram.settings.naming);
  const referenced = new Map<Id, string[]>();
  for (const { properties } of mapping.classes) {
    for (const property of flatProperties(properties)) {
      if (property.kind === 'reference')
        referenced.set(
          property.origin,
          property.referenced.map(({ name }) => name),
        );
    }
  }
  for (const each of diagram.enums) if (each.typeName === derived(each.name)) delete each.typeName;
  for (const entity of diagram.entities) {
    if (entity.table === derived(entity.name)) delete entity.table;
    for (const member of entity.members) {
      if (member.kind === 'field' && member.column === derived(member.name)) delete member.column;
      if (member.kind === 'embedded' && member.prefix === (member.primary ? '' : `${derived(member.name)}_`))
        delete member.prefix;
      if (member.kind !== 'relation' || member.keyOnTarget || member.cardinality === 'oneToMany') continue;
      const isDefault = member.joinColumns?.every(
        ({ name, references }, at) =>
          !references && name === `${derived(member.name)}_${referenced.get(member.id)?.[at] ?? ''}`,
      );
      if (isDefault) delete member.joinColumns;
    }
  }
  return diagram;
}
