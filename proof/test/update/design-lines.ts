import { flatProperties, map, type Diagram } from '@entiform/core';

const json = (value: unknown) =>
  JSON.stringify(value, (key, item: unknown) => {
    if (['origin', 'path', 'implicitReferences'].includes(key) || item === false) return undefined;
    return item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort())
      : item;
  });

const NO_DEFAULT = json({ kind: 'expression', sql: 'NULL' });

/**
 * A design as lines: its tables, and its classes' properties. Left out is what an update leaves to the ORM: the order of
 * columns, the names of primary keys and of one-column unique constraints, and a join table's own keys and indexes.
 */
export function designLines(diagram: Diagram): string[] {
  const { schema, mapping } = map(diagram);
  const used = new Set(
    schema.tables.flatMap(({ columns }) =>
      columns.flatMap(({ type }) => (type.kind === 'enum' ? type.name : [])),
    ),
  );
  return [
    ...schema.enums
      .filter(({ name }) => used.has(name))
      .map(({ name, values }) => `enum ${name} ${values.map(({ label }) => label).join()}`),
    ...schema.tables.flatMap(
      ({ name, role, comment, columns, primaryKey, uniques, checks, exclusions, foreignKeys, indexes }) =>
        [
          `table ${comment} key ${primaryKey?.columns.join()}`,
          ...columns.map((each) =>
            json({ ...each, default: json(each.default) !== NO_DEFAULT && each.default }),
          ),
          ...uniques.map((each) => `unique ${json({ ...each, name: each.columns.length > 1 && each.name })}`),
          ...foreignKeys.map((each) =>
            json({ ...each, ...(role === 'join' && { name: undefined, onUpdate: undefined }) }),
          ),
          ...[...checks, ...exclusions, ...(role === 'join' ? [] : indexes)].map(json),
        ].map((line) => `${name} ${line}`),
    ),
    ...mapping.classes
      .filter(({ role }) => role === 'entity')
      .flatMap(({ name, table, properties }) => [
        `class ${name} ${table.name}`,
        ...flatProperties(properties).map(
          (each) =>
            `class ${name}.${each.name} ${each.kind} ${each.kind === 'column' ? `${each.column.name} ${(each.field?.role !== 'createdAt' && each.field?.role) || ''}` : 'target' in each ? each.target.name : ''}`,
        ),
      ]),
  ];
}

export function differences(wanted: Diagram, found: Diagram): string[] {
  const [a, b] = [new Set(designLines(wanted)), new Set(designLines(found))];
  return [
    ...[...a].filter((line) => !b.has(line)).map((line) => `only the design: ${line}`),
    ...[...b].filter((line) => !a.has(line)).map((line) => `only the code:   ${line}`),
  ];
}
