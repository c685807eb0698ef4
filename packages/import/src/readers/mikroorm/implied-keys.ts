import {
  DISCRIMINATOR_PATH,
  flatProperties,
  sameNames,
  tokenize,
  type ClassMapping,
  type Column,
  type Compilation,
  type Entity,
  type ForeignKeyOptions,
  type Relation,
  type Table,
} from '@entiform/core';
import { stableId } from '../../reading/stable-id';
import { classesById } from '../typescript/class-columns';
import { discriminatorOf } from './hierarchies';
import { primaryKeyName, ruleName } from './naming';
import { storedIn, type Mapped, type Project } from './project';
import type { Property } from './properties';

/** Names what MikroORM makes without a decorator of its own. */
export function nameKeys(mapped: Mapped, compilation: Compilation, table: Table): void {
  const { project, entity } = mapped;
  const { major, findings } = project;
  const root = storedIn(mapped).entity;
  const key = table.primaryKey?.columns ?? [];
  if (!mapped.parent && entity.kind === 'entity' && key.length === 0) {
    entity.keyless = true;
    findings.inexact(mapped.source.subject, 'It has no primary key, so its table has none.');
  }
  if (root === entity && key.length > 0) entity.primaryKey = { name: primaryKeyName(major, table.name) };
  if (mapped.parent && root === entity)
    entity.parentKey = { foreignKey: { name: ruleName(major, table.name, key, 'foreign') } };
  indexDiscriminator(mapped, table);
  const properties = flatProperties(classesById(compilation).get(entity.id)?.properties ?? []);
  if (!project.isOwnExport) reportSharedEnums(mapped, compilation, properties);
  for (const { origin, columns } of properties.filter((each) => each.kind === 'reference')) {
    const found = project.keys.get(origin);
    if (!found) continue;
    const { relation, property } = found;
    const names = columns.map(({ name }) => name);
    const name = property.options.text('foreignKeyName') ?? ruleName(major, table.name, names, 'foreign');
    if (relation.foreignKey?.name !== undefined && relation.foreignKey.name !== name) {
      findings.inexact(property.subject, 'Its foreign key is named after its first use only.');
      continue;
    }
    // Sibling subclasses that declare one relation share its key.
    const isRepeat =
      project.keyNames.size === project.keyNames.add([table.schema, table.name, name].join('\0')).size;
    if (isRepeat) [relation.noConstraint, relation.foreignKey] = [true, undefined];
    else if (relation.foreignKey)
      Object.assign(relation.foreignKey, { name }, onDeleteOf(property, relation, columns));
    if (relation.cardinality !== 'oneToOne' || sameNames(key, names)) continue;
    if (isRepeat && major === '7')
      findings.inexact(
        property.subject,
        'A sibling class has it too, so MikroORM makes it unique only with the discriminator.',
      );
    const unique = property.options.get('unique');
    if (unique !== false && !isRepeat)
      relation.uniqueName =
        typeof unique === 'string' ? unique : ruleName(major, table.name, names, 'unique');
    else if (!hasUnique([root, entity], columns)) relation.cardinality = 'manyToOne';
  }
}

/** What only the columns tell: that an optional embedded value has them, or which of them a rule names. */
function onDeleteOf(
  { options }: Property,
  { foreignKey }: Relation,
  columns: readonly Column[],
): ForeignKeyOptions {
  const stated = options.text('deleteRule');
  if (stated === undefined)
    return foreignKey?.onDelete === undefined &&
      columns.every(({ nullable, path }) => nullable && path.split('/').length > 2)
      ? { onDelete: 'set null' }
      : {};
  const named = tokenize(stated)
    .slice(2)
    .map(({ value }) => value);
  const setColumns = columns.flatMap(({ name }, at) => (named.includes(name) ? at : []));
  return setColumns.length > 0 ? { physical: { setColumns } } : {};
}

/** MikroORM has one check for the enums that sibling classes keep in one column, and a diagram has one for each. */
function reportSharedEnums(
  { project, entity }: Mapped,
  { mapping }: Compilation,
  properties: ClassMapping['properties'],
): void {
  for (const property of properties) {
    if (
      property.kind === 'column' &&
      property.column.origin !== property.origin &&
      mapping.enumUses.get(property.column)?.storage === 'text'
    )
      project.findings.inexactElement(
        property.origin,
        `A sibling class has this column too, so its check holds only for rows of ${entity.name}.`,
      );
  }
}

function hasUnique(holders: readonly Entity[], columns: readonly Column[]): boolean {
  const paths = columns.map(({ path }) => path);
  return holders.some(({ constraints }) =>
    constraints.some((each) => each.kind === 'unique' && sameNames(each.columns, paths)),
  );
}

function indexDiscriminator({ project, entity, options, properties }: Mapped, table: Table): void {
  const column = entity.discriminator?.column;
  if (column === undefined) return;
  const declared = properties.get(discriminatorOf(options) ?? '');
  const name = ruleName(project.major, table.name, [column], 'index');
  const isIndexed = entity.indexes.some(
    ({ parts }) => parts.length === 1 && parts[0]?.column === DISCRIMINATOR_PATH,
  );
  if (declared?.options.raw('index') === undefined && !entity.indexes.some((each) => each.name === name))
    entity.indexes.push({
      id: stableId(entity.id, DISCRIMINATOR_PATH),
      name,
      parts: [{ column: DISCRIMINATOR_PATH }],
    });
  else if (declared && !isIndexed)
    project.findings.inexact(declared.subject, 'A discriminator always has an index here.');
}

/** A relation that maps to its key is, in a diagram, a field with a foreign key. */
export function lowerBareKeys({ keys }: Project): void {
  for (const { relation, holder, isBare } of keys.values()) {
    if (!isBare) continue;
    const { id, target, joinColumns = [], foreignKey } = relation;
    holder.members = holder.members.filter((each) => each !== relation);
    const references = joinColumns.flatMap((each) => each.references ?? []);
    const columns = joinColumns.flatMap(({ field }) => field ?? []);
    if (foreignKey)
      holder.constraints.push({
        kind: 'foreignKey',
        id,
        columns,
        target,
        references: references.length > 0 ? references : undefined,
        ...foreignKey,
      });
  }
}
