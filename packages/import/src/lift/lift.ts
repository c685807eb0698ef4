import {
  allElements,
  camelCase,
  databaseName,
  DEFAULT_SCHEMA,
  emptyDiagram,
  formatOf,
  pascalCase,
  plural,
  type Diagram,
  type Entity,
  type Id,
  type Schema,
  type Settings,
} from '@entiform/core';
import { Context } from './context';
import { liftTable, liftView } from './entities';
import { findJoinTables, liftJoinTable } from './join-tables';
import { keysThatMakeColumns } from './key-columns';
import { inverseNames, NamePool, relationName } from './names';

export interface LiftOptions {
  name: string;
  naming: Settings['naming'];
}

/**
 * The diagram that `map` turns back into this schema. Each object's `origin` must be its own, and becomes the id of
 * its element. A constraint or index whose name is empty gets the one that PostgreSQL would choose.
 *
 * @example lift(schema, { name: 'Shop', naming: 'snake_case' }).entities[0].name // OrderLine, for order_lines
 */
export function lift(schema: Schema, { name, naming }: LiftOptions): Diagram {
  const context = new Context(schema, naming);
  const blank = emptyDiagram(name);
  const ownSchema = (object: { schema: string }): string | undefined =>
    object.schema === DEFAULT_SCHEMA ? undefined : object.schema;
  const diagram: Diagram = {
    ...blank,
    settings: { ...blank.settings, naming },
    namespaces: schema.namespaces.map((each) => ({
      id: each.origin,
      name: each.name,
      description: each.comment,
    })),
    enums: schema.enums.map((type) => ({
      id: type.origin,
      name: context.className(type),
      typeName: databaseName(context.className(type), naming) === type.name ? undefined : type.name,
      schema: ownSchema(type),
      description: type.comment,
      values: type.values.map(({ origin, label }) => ({ id: origin, label })),
    })),
    entities: [...liftTables(context), ...schema.views.map((view) => liftView(context, view))],
    sequences: schema.sequences.map((sequence) => {
      const { origin: id, comment: description, type, options, ownedBy } = sequence;
      const table = ownedBy && context.table(ownedBy.table);
      const owner = table && { entity: table.origin, column: context.path(table, ownedBy.column) };
      return {
        id,
        name: sequence.name,
        schema: ownSchema(sequence),
        description,
        type,
        options,
        ownedBy: owner,
      };
    }),
  };
  const ids = new Set(
    schema.rawStatements.length > 0 ? allElements(diagram).map(({ element }) => element.id) : [],
  );
  diagram.rawStatements = schema.rawStatements.map((statement) => {
    const mentions = (statement.mentions ?? [])
      .map((mention) => ({ ...mention, element: context.standIns.get(mention.element) ?? mention.element }))
      .filter(({ element }) => ids.has(element));
    return { ...statement, mentions: mentions.length > 0 ? mentions : undefined };
  });
  return definedCopy({ ...diagram, formatVersion: formatOf(diagram) });
}

/** Leaves out the keys that are undefined, and shares nothing with the schema. */
function definedCopy<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(definedCopy) as Data;
  const copy = {} as Data;
  for (const key in data) if (data[key] !== undefined) copy[key] = definedCopy(data[key]);
  return copy;
}

interface Lifted {
  entity: Entity;
  names: NamePool;
}

function liftTables(context: Context): Entity[] {
  const makingColumns = keysThatMakeColumns(context);
  const joins = findJoinTables(context, makingColumns);
  const hidden = new Set(joins.map(({ table }) => table));
  const lifted = new Map<Id, Lifted>();
  for (const table of context.schema.tables.filter((each) => !hidden.has(each))) {
    const names = new NamePool();
    lifted.set(table.origin, { names, entity: liftTable(context, table, makingColumns, names) });
  }
  for (const { entity } of lifted.values()) if (!entity.keyless) addInverses(entity, lifted);
  for (const join of joins) {
    const [owner, target] = [lifted.get(join.owner.origin), lifted.get(join.target.origin)];
    if (!owner || !target) continue;
    const endName = (holder: Lifted, side: 'owner' | 'target'): string => {
      const usual = plural(relationName(join.keys[side], context.className(join[side])));
      return holder.names.take(
        usual,
        plural(camelCase(join.table.name)),
        camelCase(join.table.name) + pascalCase(usual),
      );
    };
    const relation = liftJoinTable(context, join, endName(owner, 'target'));
    owner.entity.members.push({ ...relation, inverse: { name: endName(target, 'owner') } });
  }
  return Array.from(lifted.values(), ({ entity }) => entity);
}

function addInverses(entity: Entity, lifted: ReadonlyMap<Id, Lifted>): void {
  const relations = entity.members.filter((member) => member.kind === 'relation');
  for (const relation of relations) {
    const target = lifted.get(relation.target);
    if (!target || target.entity.outside) continue;
    const isPlain = relation.name === camelCase(target.entity.name);
    const hasRival =
      target.entity === entity ||
      relations.some((other) => other !== relation && other.target === relation.target);
    const kind = { toOne: relation.cardinality === 'oneToOne', ambiguous: hasRival && !isPlain };
    relation.inverse = { name: target.names.take(...inverseNames(relation.name, entity.name, kind)) };
  }
}
