import {
  camelCase,
  DEFAULT_SCHEMA,
  newId,
  pascalCase,
  singular,
  type Column,
  type Edit,
  type Entity,
  type EntityColumn,
  type Field,
  type FieldType,
  type JoinColumn,
  type Member,
  type Relation,
} from '@entiform/core';
import { freeName, typeNames } from '../operations/create';
import { propertyNameFault } from '../operations/property-name';
import { propertyNames } from '../refactor/family';
import { refuse, type ForeignKeyDefinition, type Reference } from './definition';
import { defined, type Draft } from './draft';

/** By its class or its table, and failing that by either in the singular. */
function findTarget(draft: Draft, path: string[]): Entity | undefined {
  const [name = '', schema] = path.toReversed();
  const candidates = draft.diagram.entities.filter(
    (each) =>
      (each.kind === 'entity' || each.kind === 'view') &&
      (schema === undefined || (each.schema ?? DEFAULT_SCHEMA).toLowerCase() === schema.toLowerCase()),
  );
  // Of two with one name, the one in the default schema.
  candidates.sort((a, b) => Number(a.schema !== undefined) - Number(b.schema !== undefined));
  const loosely = (text: string): string => singular(camelCase(text)).toLowerCase();
  return (
    candidates.find((each) => each.name === name) ??
    candidates.find(
      (each) => (each.table ?? draft.storedName(each.name)).toLowerCase() === name.toLowerCase(),
    ) ??
    candidates.find((each) => loosely(each.name) === loosely(name))
  );
}

/**
 * A table in a schema where the diagram has none of its own lives elsewhere, as `auth.users` does. This adds it, or the
 * columns that it is referred to by, with the types of those that refer to them.
 */
export function addOutsideTable(
  draft: Draft,
  { target: path, references }: Reference,
  types: (FieldType | undefined)[],
): void {
  const [table = '', schema] = path
    .map((name) => (name.toUpperCase() === name ? name.toLowerCase() : name))
    .reverse();
  const found = findTarget(draft, path);
  const isOwnSchema = (each: Entity): boolean => !each.outside && each.schema === schema;
  if (
    found ? !found.outside : !schema || schema === DEFAULT_SCHEMA || draft.diagram.entities.some(isOwnSchema)
  )
    return;
  const fields = (references ?? (found ? [] : ['id'])).flatMap((column, at): Field[] => {
    if (found && draft.findColumns(column, found).length > 0) return [];
    const name =
      draft.storedName(camelCase(column)) === column ? { name: camelCase(column) } : { name: column, column };
    const type = types[at] ?? { kind: 'builtin', name: 'uuid' };
    return [{ kind: 'field', id: newId(), ...name, type, ...(found ? { unique: true } : { primary: true }) }];
  });
  if (found)
    return draft.apply(
      ...fields.map((element): Edit => ({ op: 'add', list: 'members', parent: found.id, element })),
    );
  const taken = typeNames(draft.diagram);
  const plain = pascalCase(singular(table));
  const element = defined<Entity>({
    kind: 'entity',
    id: newId(),
    name: freeName(taken.includes(plain) ? pascalCase(schema ?? '') + plain : plain, taken),
    table,
    schema,
    outside: true,
    physical: references ? undefined : { guessedKey: true },
    members: fields,
    constraints: [],
    indexes: [],
  });
  draft.apply({ op: 'add', list: 'entities', element });
  draft.preview.push(`new outside table ${schema}.${table}`);
}

interface Referenced {
  target: Entity;
  columns: (EntityColumn & Partial<Pick<Column, 'type'>>)[];
  isKey: boolean;
}

export function referencedBy(draft: Draft, { target: path, references }: Reference): Referenced {
  const target =
    findTarget(draft, path) ??
    refuse(`The diagram has no entity or table “${path.join('.')}”. Add it first.`);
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
  const typeOf = (name: string): FieldType | undefined => {
    const path = draft.findColumns(name)[0]?.path;
    return entity.members.find((member): member is Field => member.kind === 'field' && member.id === path)
      ?.type;
  };
  if (!fresh) addOutsideTable(draft, definition, names.map(typeOf));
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
