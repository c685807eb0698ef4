import { databaseName, type Enum } from '../../diagram';
import { cutIdentifier, DEFAULT_SCHEMA, type QualifiedName } from '../../postgres';
import type { Source } from './stages';

/** The stated name, or else what the naming strategy makes of the element's own. */
export function storedName(context: Source, stated: string | undefined, name: string): string {
  return stated || databaseName(name, context.diagram.settings.naming);
}

export function qualify(schema: string | undefined, name: string): QualifiedName {
  return { schema: cutIdentifier(schema || DEFAULT_SCHEMA), name: cutIdentifier(name) };
}

export function enumTypeName(context: Source, { schema, typeName: stated, name }: Enum): QualifiedName {
  return qualify(schema, storedName(context, stated, name));
}
