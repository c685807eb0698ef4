import {
  applyEdits,
  camelCase,
  databaseName,
  flatProperties,
  locate,
  map,
  newId,
  type Column,
  type Diagram,
  type Edit,
  type Field,
  type Id,
  type Located,
} from '@entiform/core';
import { entityById, propertyNames } from './family';

/** Whether it is a relation that makes columns of its own in its entity's table, apart from the id's. */
export function lacksKeyFields({ list, element }: Located): boolean {
  if (list !== 'members' || element.kind !== 'relation') return false;
  const { cardinality, joinTable, keyOnTarget, primary, joinColumns = [] } = element;
  return (
    (cardinality === 'manyToOne' || cardinality === 'oneToOne') &&
    !(joinTable ?? keyOnTarget ?? primary) &&
    (joinColumns.length === 0 || joinColumns.some(({ field }) => field === undefined))
  );
}

/** Gives each of a relation's join columns a field, as `customerId` beside `customer`. The table stays as it was. */
export function addKeyFields(diagram: Diagram, id: Id): Diagram {
  const located = locate(diagram, id);
  const owner = entityById(diagram, located?.parent);
  const relation = owner?.members.find((member) => member.id === id);
  if (!located || !owner || relation?.kind !== 'relation' || !lacksKeyFields(located)) return diagram;
  const { classes } = map(diagram).mapping;
  const all = classes.flatMap(({ properties, parentKey }) => [
    ...flatProperties(properties),
    ...(parentKey ? [parentKey] : []),
  ]);
  const references = all.filter((each) => each.kind === 'reference');
  const own = classes
    .find(({ entity }) => entity?.id === owner.id)
    ?.properties.find(({ origin }) => origin === id);
  if (own?.kind !== 'reference') return diagram;

  /** The field that a referenced column has its type from, through any keys on the way. */
  const sourceOf = (column: Column | undefined): Field | undefined => {
    const field = column && locate(diagram, column.origin)?.element;
    if (field && 'kind' in field && field.kind === 'field') return field;
    const holder = references.find(({ columns }) => column && columns.includes(column));
    return column && holder && sourceOf(holder.referenced[holder.columns.indexOf(column)]);
  };
  const taken = new Set(propertyNames(diagram, owner));
  const additions: Edit[] = [];
  const joinColumns = own.columns.map((column, at) => {
    const stated = relation.joinColumns?.[at] ?? {};
    const source = sourceOf(own.referenced[at]);
    if (stated.field !== undefined || !source) return stated;
    const wanted = camelCase(`${relation.name} ${own.referenced[at]?.name ?? ''}`);
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
    taken.add(name);
    const element: Field = {
      kind: 'field',
      id: newId(),
      name,
      type: source.type,
      ...(databaseName(name, diagram.settings.naming) !== column.name && { column: column.name }),
      ...(relation.nullable && { nullable: true }),
      ...(source.collation !== undefined && { collation: source.collation }),
    };
    additions.push({ op: 'add', list: 'members', parent: owner.id, before: id, element });
    return { field: element.id, ...(stated.references !== undefined && { references: stated.references }) };
  });
  return additions.length === 0
    ? diagram
    : applyEdits(diagram, [...additions, { op: 'update', id, patch: { joinColumns, nullable: undefined } }]);
}
