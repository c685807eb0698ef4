import {
  camelCase,
  DEFAULT_SCHEMA,
  pascalCase,
  singular,
  type Entity,
  type JoinSide,
  type JoinTable,
  type Member,
  type Relation,
} from '@entiform/core';
import { unusedName } from '../../code/class-members';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { sideNames, SIDES, takeOver } from '../typescript/link-classes';
import { actionOf, hasConstraint } from './foreign-keys';
import { entityAt, soleColumn } from './key-columns';
import { primaryKeyName, ruleName, splitName } from './naming';
import { rootOf, storedIn, type Mapped } from './project';
import { statedNames, type Property } from './properties';
import { classAt } from './targets';

/** Gives the many-to-many, unless its table has more in it than a join table can, and is an entity. */
export function addPivot(mapped: Mapped, property: Property, relation: Relation, target: Mapped): Member[] {
  const { project } = mapped;
  const { options, subject } = property;
  const owner = storedIn(mapped).entity;
  const stated = options.raw('pivotEntity');
  const source = stated === undefined ? undefined : classAt(project, stated);
  const link = typeof source === 'object' ? project.entities.get(source) : undefined;
  if (source !== undefined && !link) {
    project.findings.lost(
      subject,
      `${typeof source === 'string' ? source : source.name} is not an entity in these files.`,
    );
    return [];
  }
  const ownerName = project.major === '6' ? project.naming.table(owner.table ?? '') : (owner.table ?? '');
  const { schema, name } = link
    ? { schema: link.entity.schema ?? DEFAULT_SCHEMA, name: link.entity.table ?? '' }
    : splitName(options.text('pivotTable') ?? `${ownerName}_${project.naming.column(property.name)}`);
  const table: JoinTable = { name, schema: schema === (owner.schema ?? DEFAULT_SCHEMA) ? undefined : schema };
  table.primaryKeyName = primaryKeyName(project.major, name);
  relation.joinTable = table;
  relation.noConstraint = !hasConstraint(project, property) || undefined;

  const ends = [...(link?.properties.values() ?? [])].filter(({ kind }) => kind === 'manyToOne');
  if (ends[0] && mapped !== target && entityAt(project, ends[0]) === target) ends.reverse();
  const classes = { owner: mapped, target };
  for (const [at, side] of SIDES.entries()) {
    const end = ends[at];
    const names = end
      ? statedNames(end, 'joinColumn', 'fieldName')
      : statedNames(property, side === 'owner' ? 'joinColumn' : 'inverseJoinColumn');
    const isTwin =
      mapped === target &&
      ['joinColumn', 'inverseJoinColumn'].every((key) => statedNames(property, key).length === 0);
    const isNamed = project.major === '7' && owner.table !== project.naming.table(mapped.source.name);
    const prefix =
      end?.name ??
      (isTwin ? `${isNamed ? ownerName : mapped.source.name}_${at + 1}` : rootOf(classes[side]).source.name);
    project.joins.push({
      origin: relation.id,
      subject,
      target: classes[side].entity.id,
      stated: names.map((each) => ({ name: each })),
      matches: () => false,
      defaultName: (column, isComposite) =>
        (end && soleColumn(project, end)) ?? project.naming.joinColumn(prefix, column.name, isComposite),
      set: (found) => (table[`${side}Columns`] = found),
    });
  }
  project.afterColumns.push(() => {
    const nameFor = (side: JoinSide, kind: 'foreign' | 'index'): string =>
      ruleName(project.major, name, sideNames(table, side), kind);
    for (const side of SIDES) {
      table[`${side}Key`] = {
        name: nameFor(side, 'foreign'),
        onDelete: actionOf(options, 'deleteRule') ?? 'cascade',
        onUpdate: actionOf(options, 'updateRule') ?? 'cascade',
      };
    }
    const index = project.major === '7' ? options.get('index') : undefined;
    table.indexes = index
      ? [
          {
            kind: 'index',
            name: typeof index === 'string' ? index : nameFor('target', 'index'),
            sides: ['target'],
          },
        ]
      : [];
    if (!link && (options.flag('fixedOrder') ?? options.text('fixedOrderColumn')))
      orderedPivot(mapped, property, relation, target);
  });
  if (!link) return [relation];
  const keepEntity = (): void => {
    leaveOut(mapped, relation);
    project.findings.passedOver(
      subject,
      `It goes through ${link.entity.name}, which is in the diagram as an entity.`,
    );
  };
  // Our own export writes a class for every join table. One that somebody wrote stays.
  if (!project.isOwnExport) project.afterMembers.push(keepEntity);
  else
    project.afterRules.push((compilation) => {
      const [own, other] = [relation.id, link.entity.id].map((id) =>
        compilation.schema.tables.find(({ origin }) => origin === id),
      );
      if (!own || !other || !takeOver(project.diagram, compilation, relation, other, own)) keepEntity();
    });
  return [relation];
}

function leaveOut({ entity }: Mapped, relation: Relation): void {
  entity.members = entity.members.filter((each) => each !== relation);
}

/** A pivot table that keeps its order has an id of its own. */
function orderedPivot(
  mapped: Mapped,
  { options, subject }: Property,
  relation: Relation,
  target: Mapped,
): void {
  const { diagram, findings, naming } = mapped.project;
  const table = relation.joinTable ?? {};
  const name = unusedName(diagram.entities, pascalCase(singular(table.name ?? '')));
  const id = stableId('class', name);
  const key = options.text('fixedOrderColumn') ?? 'id';
  const members: Entity['members'] = [
    {
      kind: 'field',
      id: stableId(id, key),
      name: key,
      column: naming.column(key),
      type: builtin('integer'),
      primary: true,
      generation: { kind: 'serial' },
    },
  ];
  for (const side of SIDES) {
    const { entity } = side === 'owner' ? mapped : target;
    members.push({
      kind: 'relation',
      id: stableId(id, '$side', side),
      name: unusedName(members, camelCase(entity.name)),
      cardinality: 'manyToOne',
      target: entity.id,
      joinColumns: table[`${side}Columns`],
      foreignKey: table[`${side}Key`],
      noConstraint: relation.noConstraint,
    });
  }
  const schema = table.schema ?? storedIn(mapped).entity.schema;
  diagram.entities.push({
    kind: 'entity',
    id,
    name,
    table: table.name,
    schema,
    members,
    constraints: [],
    indexes: [],
  });
  leaveOut(mapped, relation);
  findings.understood(
    subject,
    `Its pivot table has an id that keeps the order, so it is the entity ${name}.`,
  );
}
