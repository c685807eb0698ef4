import { databaseName, DEFAULT_SCHEMA } from '@entiform/core';
import { nameFault } from '../../../state/document/naming-rules';
import { code, suggested, text } from '../controls/typed';
import type { Control, ControlOptions, Scope } from '../form';

// Controls for names, which most forms have.

export function elementName<Owner>(): Control<string, Owner> {
  return text('Name', {
    required: true,
    validate: (name, _, { diagram, element }) => nameFault(diagram, element?.id ?? '', name),
  });
}

export function storedName({ name }: { name: string }, { diagram }: Scope): string {
  return databaseName(name, diagram.settings.naming);
}

/** A name in the database that is made up when it is left out. */
export function optionalName<Owner>(
  label: string,
  options: NoInfer<ControlOptions<string, Owner>> = {},
): Control<string, Owner> {
  return code(label, { placeholder: 'Automatic', ...options });
}

function schemasOf({ diagram: { namespaces, entities, enums, sequences } }: Scope): string[] {
  return [
    ...new Set([
      ...namespaces.map(({ name }) => name),
      ...[...entities, ...enums, ...sequences].flatMap(({ schema }) => schema ?? []),
    ]),
  ];
}

export function schemaName<Owner>(
  options: ControlOptions<string, Owner> = {},
  placeholder = DEFAULT_SCHEMA,
): Control<string, Owner> {
  return suggested('Schema', schemasOf, { placeholder, ...options });
}
