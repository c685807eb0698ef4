import {
  applyEdits,
  camelCase,
  databaseName,
  DEFAULT_SCHEMA,
  locate,
  map,
  newId,
  plural,
  type Diagram,
  type Entity,
  type Id,
  type JoinSide,
  type ManyToManyProperty,
  type Relation,
} from '@entiform/core';

/**
 * Turns a many-to-many into an entity with two many-to-ones as its id, ready for fields of its own. The table stays
 * as it was. The new entity takes the relation's id. Anything that is not a whole many-to-many is left alone.
 */
export function relationToEntity(diagram: Diagram, id: Id): Diagram {
  const located = locate(diagram, id);
  const relation =
    located?.list === 'members' && located.element.kind === 'relation' ? located.element : undefined;
  const { classes } = map(diagram).mapping;
  const property = classes
    .flatMap(({ properties }) => properties)
    .find((each): each is ManyToManyProperty => each.kind === 'manyToMany' && each.origin === id);
  if (!relation || !property) return diagram;

  const { table } = property.join;
  let name = property.join.name;
  while (diagram.entities.some((entity) => entity.name === name)) name += 'Link';
  const sides = {
    owner: sideRelation(relation, property, 'owner', name),
    target: sideRelation(relation, property, 'target', name),
  };
  const sideOf = (column: string): Id =>
    property.ownerKey.columns.some((each) => each.name === column) ? sides.owner.id : sides.target.id;
  const pathsOf = (columns: readonly (string | undefined)[]): Id[] => [
    ...new Set(columns.map((column) => sideOf(column ?? ''))),
  ];
  const entity: Entity = {
    kind: 'entity',
    id,
    name,
    ...(databaseName(name, diagram.settings.naming) !== table.name && { table: table.name }),
    ...(table.schema !== DEFAULT_SCHEMA && { schema: table.schema }),
    ...(table.comment !== undefined && { description: table.comment }),
    ...(relation.joinTable?.primaryKeyName !== undefined && {
      primaryKey: { name: relation.joinTable.primaryKeyName },
    }),
    members: [sides.owner, sides.target],
    constraints: table.uniques.map((unique) => ({
      kind: 'unique',
      id: newId(),
      name: unique.name,
      columns: pathsOf(unique.columns),
    })),
    indexes: table.indexes.map((index) => ({
      id: newId(),
      name: index.name,
      parts: pathsOf(index.parts.map(({ column }) => column)).map((column) => ({ column })),
    })),
  };
  return applyEdits(applyEdits(diagram, [{ op: 'remove', id }]), [
    { op: 'add', list: 'entities', element: entity },
  ]);
}

function sideRelation(
  relation: Relation,
  property: ManyToManyProperty,
  side: JoinSide,
  entityName: string,
): Relation {
  const { name, target, columns, foreignKey } = property[`${side}Key`];
  const stated = relation.joinTable?.[`${side}Columns`];
  return {
    kind: 'relation',
    id: newId(),
    name,
    cardinality: 'manyToOne',
    target: target.origin,
    primary: true,
    ...((side === 'owner' || relation.inverse) && { inverse: { name: plural(camelCase(entityName)) } }),
    ...(stated && { joinColumns: columns.map((column, at) => ({ ...stated[at], name: column.name })) }),
    ...(foreignKey
      ? {
          foreignKey: {
            ...relation.joinTable?.[`${side}Key`],
            name: foreignKey.name,
            onDelete: foreignKey.onDelete,
            onUpdate: foreignKey.onUpdate,
          },
        }
      : { noConstraint: true }),
  };
}
