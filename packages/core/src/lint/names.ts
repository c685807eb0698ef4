import { allElements, CLASS_FAULT, type Diagnostic, type Diagram, type Id } from '../diagram';
import { withParents, type Compilation, type Property } from '../mapping/mapping';
import { byteLength, MAX_IDENTIFIER_BYTES } from '../postgres';

const error = (code: string, element: Id, message: string): Diagnostic => ({
  severity: 'error',
  code,
  element,
  message,
});

const classFault: typeof error = (...parts) => ({ ...error(...parts), ...CLASS_FAULT });

const NEEDS_A_NAME: Partial<Record<string, string>> = {
  entities: 'An entity',
  members: 'A field',
  enums: 'An enum',
  sequences: 'A sequence',
  namespaces: 'A schema',
  secondaryTables: 'A secondary table',
};

/** Names that are missing or repeated in the user's terms. Those that collide in the database are `map`'s to find. */
export function* lintNames(diagram: Diagram, { mapping, schema }: Compilation): Generator<Diagnostic> {
  for (const { list, element } of allElements(diagram)) {
    const what = NEEDS_A_NAME[list];
    if (what && 'name' in element && !element.name?.trim()) {
      const { tables, views, enums, sequences, namespaces } = schema;
      const objects = [
        tables,
        tables.flatMap(({ columns }) => columns),
        views,
        enums,
        sequences,
        namespaces,
      ].flat();
      const isEmpty = objects.some(({ origin, name }) => origin === element.id && name === '');
      yield (isEmpty ? error : classFault)('no-name', element.id, `${what} has no name.`);
    }
  }
  for (const { origin, name } of schema.namespaces) {
    if (name.startsWith('pg_'))
      yield error(
        'reserved-name',
        origin,
        `The schema ${name} starts with pg_, which PostgreSQL keeps for its own.`,
      );
  }
  const classes = [...diagram.entities, ...diagram.enums];
  for (const { id, name } of repeats(classes, (each) => each.name)) {
    yield classFault('duplicate-name', id, `Two classes or enums are named ${name}.`);
  }
  for (const mapped of mapping.classes) {
    if (!mapped.entity) continue;
    const properties = withParents(mapped)
      .toReversed()
      .flatMap((each) => each.properties);
    for (const { origin, name } of repeats<Property>(properties.filter(isNamedByUser), (each) => each.name)) {
      yield classFault('duplicate-name', origin, `${mapped.name} has two properties named ${name}.`);
    }
  }
  const types = new Set(schema.enums.map(({ origin }) => origin));
  for (const { id: origin, name, values } of diagram.enums) {
    const isType = types.has(origin);
    for (const { id, label } of repeats(values, (each) => `:${each.label}`)) {
      yield (isType ? error : classFault)('duplicate-name', id, `${name} has the value "${label}" twice.`);
    }
    for (const { id, label } of values.filter(
      (each) => isType && byteLength(each.label) > MAX_IDENTIFIER_BYTES,
    )) {
      yield error(
        'too-large',
        id,
        `The value "${label}" of ${name} is longer than ${MAX_IDENTIFIER_BYTES} bytes.`,
      );
    }
  }
}

/** The export finds a free name for the properties that `map` made up. */
function isNamedByUser(property: Property): boolean {
  return property.kind === 'inverse'
    ? property.target.entity !== undefined
    : property.declaredBy !== undefined;
}

function repeats<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => keyOf(item) !== '' && (seen.has(keyOf(item)) || !seen.add(keyOf(item))));
}
