import {
  camelCase,
  pascalCase,
  singular,
  type ElementCollection,
  type Entity,
  type Member,
  type Relation,
} from '@entiform/core';
import { unusedName } from '../../code/class-members';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { Annotation } from './annotations';
import { schemaOf } from './classes';
import { embeddableFor, readOverrides } from './embedded';
import { definedType } from './fields';
import { addJoin, foreignKeyOptions } from './join-columns';
import { memberId, physical, statedName, type Attribute, type Mapped } from './project';
import { typeText } from './syntax';
import { readTableRules } from './table-rules';

/** An `@ElementCollection`. One that says more than the diagram's collections can becomes an entity of its own. */
export function readCollection(mapped: Mapped, attribute: Attribute, stated: Annotation): Member | undefined {
  const { project } = mapped;
  const { name, type, subject } = attribute;
  // On a collection, these count its elements.
  const annotations = attribute.annotations.replacing(['Size', 'NotEmpty'], []);
  const valueType = stated.type('targetClass') ?? type.args.at(-1) ?? { ...type, dimensions: 0 };
  const embeddable = embeddableFor(mapped, attribute, valueType)?.entity;
  const value = embeddable
    ? undefined
    : definedType(project, { ...attribute, annotations, type: valueType }).type;
  const element = embeddable ? ({ kind: 'embeddable', embeddable: embeddable.id } as const) : value;
  if (!element)
    return void project.findings.lost(
      subject,
      `${typeText(valueType)} is neither a plain value nor an embeddable in these files.`,
    );

  const table = annotations.get('CollectionTable', 'JoinTable');
  const columns = table?.nested('joinColumns') ?? [];
  const order = annotations.get('OrderColumn');
  const collection: ElementCollection = {
    kind: 'collection',
    id: memberId(mapped, attribute),
    name,
    element,
    table: statedName(project, table) ?? `${physical(project, mapped.entityName)}_${physical(project, name)}`,
    schema: schemaOf(project, table),
    column: embeddable
      ? undefined
      : (statedName(project, annotations.get('Column')) ?? physical(project, name)),
    orderColumn: order && (statedName(project, order) ?? `${physical(project, name)}_order`),
    foreignKey: foreignKeyOptions(annotations, [...(table ? [table] : []), ...columns], 'no action'),
  };
  const isMap = type.args.length === 2;
  const hasRules =
    table?.has('uniqueConstraints') === true ||
    table?.has('indexes') === true ||
    annotations.get('Column')?.flag('unique') === true;
  const holder =
    (isMap || hasRules) && mapped.entity.kind === 'entity'
      ? asEntity(mapped, { ...attribute, annotations }, collection, table)
      : collection;
  if (!holder) return undefined;
  if (isMap && holder === collection)
    return void project.findings.lost(subject, 'Only an entity can hold a map.');
  addJoin(mapped, mapped, columns, () => mapped.entityName, {
    origin: holder.id,
    set: (found) => (holder.joinColumns = found),
  });
  if (holder !== collection) return undefined;
  if (embeddable) readOverrides(mapped, annotations.all('AttributeOverride'), embeddable, collection);
  return collection;
}

/** Gives the new entity's relation to its owner. */
function asEntity(
  mapped: Mapped,
  attribute: Attribute,
  collection: ElementCollection,
  table: Annotation | undefined,
): Relation | undefined {
  const { project } = mapped;
  const { name, type, annotations, subject } = attribute;
  const { id, element, orderColumn } = collection;
  const owner: Relation = {
    kind: 'relation',
    id,
    name: camelCase(mapped.entity.name),
    cardinality: 'manyToOne',
    target: mapped.entity.id,
    primary: true,
    foreignKey: collection.foreignKey,
    inverse: { name, cascade: ['persist', 'merge', 'remove'], orphanRemoval: true },
  };
  const members: Member[] = [owner];
  const className = unusedName(project.diagram.entities, mapped.entity.name + pascalCase(singular(name)));
  const entity: Entity = {
    kind: 'entity',
    id: stableId('class', className),
    name: className,
    table: collection.table,
    schema: collection.schema,
    members,
    constraints: [],
    indexes: [],
  };
  const keyId = stableId(id, 'key');
  const keyType =
    annotations.get('MapKeyClass')?.type() ?? (type.args.length === 2 ? type.args[0] : undefined);
  const keySource = keyType && project.classPath.classOf(keyType);
  const keyClass = keySource && project.mapped.get(keySource);
  if (keyClass?.entity.kind === 'entity') {
    const key: Relation = {
      kind: 'relation',
      id: keyId,
      name: 'key',
      cardinality: 'manyToOne',
      target: keyClass.entity.id,
      primary: true,
    };
    const defaultName = (): string => `${physical(project, name)}_key`;
    addJoin(mapped, keyClass, annotations.all('MapKeyJoinColumn'), () => name, {
      origin: keyId,
      defaultName,
      set: (found) => (key.joinColumns = found),
    });
    members.push(key);
  } else if (keyClass)
    members.push({
      kind: 'embedded',
      id: keyId,
      name: 'key',
      embeddable: keyClass.entity.id,
      prefix: '',
      primary: true,
    });
  else if (keyType) {
    // The key's annotations are the value's under other names.
    const renamed = ['Column', 'Enumerated', 'Temporal'].flatMap((own) =>
      annotations
        .all(`MapKey${own}`)
        .map(({ syntax }) => new Annotation({ ...syntax, name: own }, attribute.declarer, project)),
    );
    const keyAnnotations = annotations.replacing(
      annotations.list.map(({ syntax }) => syntax.name),
      renamed,
    );
    const found = definedType(project, { ...attribute, type: keyType, annotations: keyAnnotations }).type;
    if (!found)
      return void project.findings.lost(subject, `The key type ${typeText(keyType)} is not in these files.`);
    members.push({
      kind: 'field',
      id: keyId,
      name: 'key',
      column: statedName(project, keyAnnotations.get('Column')) ?? `${physical(project, name)}_key`,
      type: found,
      primary: true,
    });
  } else if (orderColumn !== undefined)
    members.push({
      kind: 'field',
      id: keyId,
      name: 'position',
      column: orderColumn,
      type: builtin('integer'),
      primary: true,
    });

  const value = { id: stableId(id, 'value'), name: 'value', primary: members.length === 1 || undefined };
  const column = annotations.get('Column');
  if (element.kind === 'embeddable') {
    const embedded: Member = { kind: 'embedded', ...value, embeddable: element.embeddable, prefix: '' };
    const within = project.diagram.entities.find((each) => each.id === element.embeddable);
    if (within) readOverrides(mapped, annotations.all('AttributeOverride'), within, embedded);
    members.push(embedded);
  } else
    members.push({
      kind: 'field',
      ...value,
      column: collection.column,
      type: element,
      nullable: (!value.primary && column?.flag('nullable') !== false) || undefined,
      unique: column?.flag('unique'),
    });
  project.diagram.entities.push(entity);
  project.findings.source(entity.id, subject);
  project.findings.understood(
    subject,
    `It is the entity ${className}, as a collection of values has no map key, unique constraint or index.`,
  );
  if (table) readTableRules(project, entity, [table]);
  return owner;
}
