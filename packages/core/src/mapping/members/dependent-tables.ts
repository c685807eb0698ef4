import {
  camelCase,
  pascalCase,
  singular,
  type ElementCollection,
  type Entity,
  type Field,
  type SecondaryTable,
} from '../../diagram';
import { emptyTable } from '../../postgres';
import { isStored, scopeOf, type ClassDraft, type MemberScope } from '../draft/drafts';
import type { WithMembers } from '../draft/stages';
import { qualify, storedName } from '../draft/stored-names';
import type { Behaviour, InverseProperty, ReferenceProperty } from '../mapping';
import { mapField } from './fields';
import { addReference } from './references';
import { isSharedMember } from './relations';
import { addSideClass } from './side-class';

// Tables whose rows are part of an entity's object: a joined subclass's, a secondary table, an element collection.

const PART_OF_OWNER: Behaviour = { cascade: ['persist', 'merge', 'remove'], orphanRemoval: true };

export function mapParentKey(
  context: WithMembers,
  cls: ClassDraft,
  entity: Entity,
  parent: ClassDraft,
): void {
  cls.mapped.parentKey = addReference(
    context,
    { ...scopeOf(cls, entity), overrides: [] },
    {
      origin: entity.id,
      name: camelCase(parent.mapped.name),
      target: parent,
      prefix: '',
      joinColumns: entity.parentKey?.joinColumns,
      primary: true,
      oneToOne: true,
      foreignKey: entity.parentKey?.foreignKey ?? {},
      dependent: true,
      defaults: context.defaults.parentKey,
    },
  );
}

/** The table's name, and for a copy in another entity that entity's table before it. */
function dependentName(
  context: WithMembers,
  scope: MemberScope,
  stated: string | undefined,
  own: string,
): string {
  const isCopy = scope.declarer !== scope.cls.mapped.entity && isSharedMember(context, scope);
  return stated && !isCopy
    ? stated
    : `${scope.cls.draft.table.name}_${scope.embedding?.prefix ?? ''}${stated || own}`;
}

function holdParts(
  scope: MemberScope,
  part: ClassDraft,
  key: ReferenceProperty,
  end: Pick<InverseProperty, 'name' | 'description' | 'behaviour'>,
): void {
  key.inverse = {
    kind: 'inverse',
    origin: key.origin,
    declaredBy: scope.declarer,
    target: part.mapped,
    owner: key,
    ...end,
  };
  part.mapped.properties.unshift(key);
  scope.properties.push(key.inverse);
}

/** Makes the table, and gives the scope for the fields that are stored in it. */
export function openSecondaryTable(
  context: WithMembers,
  scope: MemberScope,
  secondary: SecondaryTable,
): MemberScope {
  const owner = scope.cls;
  const ownerTable = owner.draft.table;
  const name = qualify(
    secondary.schema || ownerTable.schema,
    dependentName(context, scope, secondary.name, 'details'),
  );
  const inner = addSideClass(
    context,
    emptyTable('secondary', secondary.id, name),
    pascalCase(singular(name.name)),
    scope.declarer,
  );
  owner.secondaries.set(secondary.id, inner.cls);
  return inner;
}

/** Once the owner has its key. */
export function linkSecondaryTable(
  context: WithMembers,
  scope: MemberScope,
  secondary: SecondaryTable,
  inner: MemberScope,
): void {
  const owner = scope.cls;
  const [{ name }, ownerTable] = [inner.cls.draft.table, owner.draft.table];
  const key = addReference(context, inner, {
    origin: secondary.id,
    name: camelCase(owner.mapped.name),
    target: owner,
    prefix: '',
    joinColumns: secondary.joinColumns,
    primary: true,
    oneToOne: true,
    foreignKey: secondary.foreignKey ?? {},
    dependent: true,
    toOwner: true,
  });
  const ownName = name.startsWith(`${ownerTable.name}_`) ? name.slice(ownerTable.name.length) : name;
  holdParts(scope, inner.cls, key, {
    name: camelCase(ownName),
    behaviour: { ...PART_OF_OWNER, fetch: 'eager' },
  });
}

/** Makes the table with its key. For embeddable elements, gives the scope that their members go in. */
export function mapElementCollection(
  context: WithMembers,
  scope: MemberScope,
  collection: ElementCollection,
): MemberScope | undefined {
  const owner = scope.cls;
  if (!isStored(owner)) return undefined;
  const { id, element, orderColumn } = collection;
  const tableName = dependentName(
    context,
    scope,
    collection.table,
    storedName(context, undefined, collection.name),
  );
  const name = qualify(collection.schema || owner.draft.table.schema, tableName);
  const table = emptyTable('collection', id, name, collection.description);
  const inner = addSideClass(context, table, pascalCase(singular(name.name)), scope.declarer);
  const ownerName = camelCase(owner.mapped.name);
  const key = addReference(context, inner, {
    origin: id,
    name: ownerName,
    path: 'owner',
    target: owner,
    prefix: `${storedName(context, undefined, ownerName)}_`,
    joinColumns: collection.joinColumns,
    primary: true,
    foreignKey: collection.foreignKey ?? {},
    dependent: true,
    toOwner: true,
  });
  const behaviour = { ...PART_OF_OWNER };
  holdParts(scope, inner.cls, key, {
    name: collection.name,
    description: collection.description,
    behaviour,
  });

  const addColumn = (field: Omit<Field, 'kind' | 'id'>): void =>
    mapField(context, inner, { kind: 'field', id, ...field });
  if (orderColumn) {
    addColumn({
      name: camelCase(orderColumn),
      column: orderColumn,
      type: { kind: 'builtin', name: 'integer' },
      primary: true,
    });
    const position = inner.properties.at(-1);
    if (position?.kind === 'column') behaviour.orderBy = [{ column: position.column, descending: false }];
  }
  if (element.kind === 'embeddable')
    return { ...inner, overrides: collection.overrides ?? [], within: scope.within, primary: !orderColumn };
  addColumn({
    name: singular(collection.name),
    column: collection.column,
    type: element,
    primary: !orderColumn,
  });
  return undefined;
}
