import type { EntityColumn } from '../../mapping/mapping';
import type { Entity } from '../../model/entity';
import { newId } from '../../model/ids';
import type { Member } from '../../model/member';
import type { JoinColumn, Relation } from '../../model/relation';
import { camelCase, singular } from '../../naming/letter-case';
import { DEFAULT_SCHEMA, type Column } from '../../schema/schema';
import { freeName } from '../create';
import { propertyNames } from '../family';
import { propertyNameFault } from '../property-name';
import { refuse, type ForeignKeyDefinition, type Reference } from './definition';
import { defined, type Draft } from './draft';

/** By its class or its table, and failing that by either in the singular. */
function findTarget(draft: Draft, path: string[]): Entity {
  const [name = '', schema] = path.toReversed();
  const candidates = draft.diagram.entities.filter(
    (each) =>
      (each.kind === 'entity' || each.kind === 'view') &&
      (schema === undefined || (each.schema ?? DEFAULT_SCHEMA).toLowerCase() === schema.toLowerCase()),
  );
  const loosely = (text: string): string => singular(camelCase(text)).toLowerCase();
  return (
    candidates.find((each) => each.name === name) ??
    candidates.find(
      (each) => (each.table ?? draft.storedName(each.name)).toLowerCase() === name.toLowerCase(),
    ) ??
    candidates.find((each) => loosely(each.name) === loosely(name)) ??
    refuse(`The diagram has no entity or table “${path.join('.')}”. Add it first.`)
  );
}

interface Referenced {
  target: Entity;
  columns: (EntityColumn & Partial<Pick<Column, 'type'>>)[];
  isKey: boolean;
}

export function referencedBy(draft: Draft, { target: path, references }: Reference): Referenced {
  const target = findTarget(draft, path);
  const table = draft.mapped(target).mapping.classes.find(({ origin }) => origin === target.id)?.table;
  const key = table?.primaryKey?.columns ?? [];
  const columns = draft.columns(references ?? key, target);
  if (columns.length === 0) refuse(`${target.name} has no id. Name the column to refer to.`);
  return {
    target,
    columns: columns.map((each) => ({
      ...each,
      type: table?.columns.find(({ name }) => name === each.name)?.type,
    })),
    isKey: columns.map(({ name }) => name).join() === key.join(),
  };
}

export function describeRelation(
  draft: Draft,
  { name, cardinality, target, nullable, foreignKey }: Relation,
): string {
  const { name: other } = draft.diagram.entities.find(({ id }) => id === target) ?? {};
  const kind = cardinality.replace('To', '-to-').toLowerCase();
  const action = foreignKey?.onDelete ? `, on delete ${foreignKey.onDelete}` : '';
  return `${name}: ${nullable ? 'optional ' : ''}${kind} to ${other}${action}`;
}

/** A relation over these columns. It makes those that the entity does not have yet, as `fresh` describes them. */
export function addForeignKey(
  draft: Draft,
  definition: ForeignKeyDefinition,
  fresh?: Pick<Relation, 'nullable' | 'primary' | 'uniqueName'> & { unique?: boolean },
): void {
  const { columns: names, property, name: keyName, onDelete, onUpdate, deferrable, physical } = definition;
  const { entity } = draft;
  const { target, columns: referenced, isKey } = referencedBy(draft, definition);
  if (names.length !== referenced.length)
    refuse(`The key has ${names.length} columns, and refers to ${referenced.length} of ${target.name}.`);
  if (!fresh && !property) draft.columns(names);
  const existing = names.map((name) => (fresh ? undefined : draft.findColumns(name)[0]));
  const fields = existing.flatMap((column) => entity.members.filter(({ id }) => id === column?.path));
  const [only] = names.length === 1 ? fields.filter((each) => each.kind === 'field') : [];

  const stem = names.length === 1 ? (names[0] ?? '').replace(/(?<=.)(_id|_ID|Id|ID)$/, '') : '';
  const taken = propertyNames(draft.diagram, entity);
  const wanted = stem && (fresh || stem !== names[0]) ? camelCase(stem) : camelCase(target.name);
  const name = property?.name ?? freeName(wanted, taken);
  const fault = property && propertyNameFault(draft.diagram, entity.id, name);
  const joinColumns = referenced.map((other, at): JoinColumn => {
    const column = draft.storedName(names[at] ?? '');
    const isUsual = column === `${draft.storedName(name)}_${other.name}`;
    const field = existing[at]?.path;
    return defined({
      field,
      name: field || isUsual ? undefined : column,
      references: isKey ? undefined : other.path,
    });
  });
  if (fault) refuse(fault);

  const keys = entity.members.filter((member) => 'primary' in member && member.primary);
  const isUnique = fresh
    ? fresh.unique === true || (fresh.primary === true && keys.length === 0)
    : only?.unique === true || (keys.length === 1 && keys[0] === only);
  const foreignKey = defined({ name: keyName, onDelete, onUpdate, deferrable, physical });
  const back = property && otherEnd(entity, target);
  const relation = defined<Relation>({
    kind: 'relation',
    id: newId(),
    name,
    cardinality: isUnique ? 'oneToOne' : 'manyToOne',
    target: target.id,
    primary: fresh?.primary,
    nullable: (fresh ?? property)?.nullable ?? fields.some((each) => 'nullable' in each && each.nullable),
    uniqueName: fresh?.uniqueName,
    joinColumns: joinColumns.some((each) => Object.keys(each).length > 0) ? joinColumns : undefined,
    foreignKey: Object.keys(foreignKey).length > 0 ? foreignKey : undefined,
    inverse: back && { name: back.name },
  });
  if (!relation.nullable) delete relation.nullable;
  draft.apply({ op: 'add', list: 'members', parent: entity.id, element: relation });
  draft.preview.push(describeRelation(draft, relation));
  if (!back) return;
  draft.apply({ op: 'remove', id: back.id });
  draft.preview.push(`${target.name}.${back.name} becomes its other end`);
}

/** Prisma lists a relation in both models. Typed first, `posts Post[]` could not know that it was the other end. */
function otherEnd(owner: Entity, target: Entity): Member | undefined {
  return target.members.find((member) =>
    member.kind === 'field'
      ? member.type.kind === 'custom' && member.type.sql === owner.name
      : member.kind === 'relation' &&
        member.target === owner.id &&
        member.cardinality === 'manyToMany' &&
        !(member.inverse ?? member.joinTable),
  );
}
