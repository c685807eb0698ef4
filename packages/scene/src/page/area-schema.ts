import {
  locate,
  sameName,
  type Area,
  type Diagram,
  type Schema,
  type Table,
  type View,
} from '@entiform/core';
import { entityById } from '@entiform/editing';

/** The tables and views of an area, and the enums that they use. Foreign keys still name tables outside it. */
export function areaSchema(diagram: Diagram, { layout }: Area, schema: Schema): Schema {
  const isIn = (relation: Table | View): boolean => {
    const parent = entityById(diagram, relation.origin)?.partitionOf?.parent;
    return Object.hasOwn(layout, parent ?? locate(diagram, relation.origin)?.parent ?? relation.origin);
  };
  const [tables, views] = [schema.tables.filter(isIn), schema.views.filter(isIn)];
  const types = [...tables, ...views].flatMap(({ columns }) => columns.map(({ type }) => type));
  const enums = schema.enums.filter((each) =>
    types.some((type) => type.kind === 'enum' && sameName(each, type)),
  );
  return { ...schema, tables, views, enums };
}
