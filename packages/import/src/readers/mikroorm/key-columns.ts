import { typeSql, type Column, type Field, type Member, type Relation } from '@entiform/core';
import { memberAtPath, unusedName } from '../../code/class-members';
import { builtin, looseType } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { classesById } from '../typescript/class-columns';
import { keepValueType } from '../typescript/preferences';
import { columnName, readDefault } from './columns';
import { isKeyNullable } from './foreign-keys';
import type { Mapped, Project } from './project';
import { isOwner, isStored, statedNames, storedName, type Property } from './properties';
import { targetOf } from './targets';

// In MikroORM the relation stores its column and a field may read it. In a diagram it is the other way round.

export function entityAt(project: Project, property: Property): Mapped | string {
  const target = targetOf(project, property);
  return typeof target === 'string' ? target : (project.entities.get(target) ?? target.name);
}

export const isToOne = (property: Property): boolean => isOwner(property) && property.kind !== 'manyToMany';

/** The name of a relation's column, where it has just one. It is needed before the columns are settled. */
export function soleColumn(project: Project, property: Property, depth = 0): string | undefined {
  if (!soleColumns.has(property)) soleColumns.set(property, findSoleColumn(project, property, depth));
  return soleColumns.get(property);
}

const soleColumns = new WeakMap<Property, string | undefined>();

function findSoleColumn(project: Project, property: Property, depth: number): string | undefined {
  if (property.kind === 'scalar') return columnName(project, property);
  const stated = statedNames(property, 'joinColumn', 'fieldName', 'name');
  if (stated.length > 0 || depth > 8) return stated.length === 1 ? stated[0] : undefined;
  const target = entityAt(project, property);
  const keys =
    typeof target === 'string'
      ? []
      : [...target.properties.values()].filter(({ options }) => options.flag('primary'));
  const [key, more] = keys;
  const referenced = key ? soleColumn(project, key, depth + 1) : 'id';
  return more || referenced === undefined
    ? undefined
    : project.naming.joinColumn(storedName(property), referenced, false);
}

function columnsOf(project: Project, property: Property): string[] {
  const sole = soleColumn(project, property);
  return sole === undefined ? statedNames(property, 'joinColumn', 'fieldName') : [sole];
}

/** The class's other properties on the same column, and for a field the relations that have it among several. */
export function twinsOf({ project, properties }: Mapped, property: Property): Property[] {
  const column = soleColumn(project, property);
  const isOn = (each: Property): boolean =>
    property.kind === 'scalar'
      ? columnsOf(project, each).includes(column ?? '')
      : soleColumn(project, each) === column;
  return [...properties.values()].filter(
    (each) =>
      each !== property && (each.kind === 'scalar' || isToOne(each)) && column !== undefined && isOn(each),
  );
}

/** The stored relation whose column a property that is not stored reads. */
export function storingRelation(mapped: Mapped, property: Property): Property | undefined {
  if (isStored(property) || property.options.raw('formula') !== undefined) return undefined;
  return twinsOf(mapped, property).find((each) => each.kind !== 'scalar' && isStored(each));
}

/** The field that stands for a relation's column: a property that only reads it, or the relation's own if it maps to the key. */
export function readKeyField(mapped: Mapped, property: Property, relation: Property): Field {
  const { project, entity } = mapped;
  const { options } = relation;
  const column = soleColumn(project, property);
  const columns = columnsOf(project, relation);
  const stated = statedNames(relation, 'columnType')[Math.max(columns.indexOf(column ?? ''), 0)];
  const field: Field = {
    kind: 'field',
    id: stableId(entity.id, property.name),
    name: property.name,
    column,
    type: stated === undefined ? builtin('integer') : looseType(stated).type,
    primary: (options.flag('primary') && !mapped.parent && columns.length < 2) || undefined,
    nullable: isKeyNullable(mapped, relation) || undefined,
    default: readDefault(project, relation),
    description: options.text('comment'),
    collation: options.text('collation'),
  };
  keepValueType(project, field, property.annotation, property.subject.place.file);
  if (stated === undefined) project.untyped.add(field);
  return field;
}

/** A column with a type, default or comment of its own needs a field, which the code does not have. */
export function renameBeside({ entity, properties }: Mapped, field: Field): void {
  field.id = stableId(entity.id, field.name, '$column');
  field.name = unusedName([...properties.values()], `${field.name}Id`);
}

export function joinTo(mapped: Mapped, property: Property, relation: Relation, target: Mapped): void {
  const { project, entity } = mapped;
  const names = statedNames(property, 'joinColumn', 'fieldName', 'name');
  const key = target.properties.get(property.options.text('targetKey') ?? '');
  const references = key
    ? [columnName(project, key)]
    : statedNames(property, 'referencedColumnName', 'referenceColumnName');
  const sole = soleColumn(project, property);
  project.joins.push({
    origin: relation.id,
    subject: property.subject,
    target: target.entity.id,
    holder: entity.id,
    stated: (references.length > names.length ? references : names).map((_, at) => ({
      name: names[at],
      references: references[at],
    })),
    matches: (column, reference) => column.name === reference,
    defaultName: (column, isComposite) =>
      sole ?? project.naming.joinColumn(storedName(property), column.name, isComposite),
    set: (columns) => {
      relation.joinColumns = columns;
      // The fields then make the key.
      if (columns.every(({ field }) => field !== undefined && isPrimaryAt(project, field)))
        relation.primary = undefined;
    },
    onShared: (path, referenced) =>
      takeReferencedType(project, memberAtPath(project.diagram, path), referenced),
  });
  const [stated] = statedNames(property, 'columnType');
  if (stated === undefined || sole === undefined) return;
  project.afterColumns.push((compilation) => {
    const made = classesById(compilation)
      .get(entity.id)
      ?.table.columns.find(({ origin }) => origin === relation.id);
    if (!made || made.type.kind === 'enum' || typeSql(made.type) === typeSql(looseType(stated).type)) return;
    const field = readKeyField(mapped, property, property);
    renameBeside(mapped, field);
    entity.members.splice(entity.members.indexOf(relation), 0, field);
    relation.joinColumns = [{ field: field.id, references: relation.joinColumns?.[0]?.references }];
    relation.primary = undefined;
  });
}

function isPrimaryAt({ diagram }: Project, path: string): boolean {
  const member = memberAtPath(diagram, path);
  return member?.kind === 'field' && member.primary === true;
}

function takeReferencedType(
  { diagram, untyped }: Project,
  field: Member | undefined,
  { type, origin }: Column,
): void {
  if (field?.kind !== 'field' || !untyped.has(field)) return;
  const referenced = type.kind === 'enum' ? memberAtPath(diagram, origin) : undefined;
  field.type = type.kind !== 'enum' ? type : referenced?.kind === 'field' ? referenced.type : field.type;
}
