import {
  camelCase,
  pascalCase,
  singular,
  type ElementCollection,
  type Entity,
  type Field,
  type SecondaryTable,
} from '../diagram';
import { isStored, qualify, storedName, type Context, type Frame, type Unit } from './context';
import { mapField } from './fields';
import type { Behaviour, InverseProperty, ReferenceProperty } from './mapping';
import { addReference } from './references';
import { isSharedMember } from './relations';
import { createSideUnit, emptyTable, topFrame } from './units';

// Tables whose rows are part of an entity's object: a joined subclass's, a secondary table, an element collection.

const PART_OF_OWNER: Behaviour = { cascade: ['persist', 'merge', 'remove'], orphanRemoval: true };

export function mapParentKey(context: Context, unit: Unit, entity: Entity, parent: Unit): void {
  unit.mapped.parentKey = addReference(
    context,
    { ...topFrame(unit, entity), overrides: [] },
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
function dependentName(context: Context, frame: Frame, stated: string | undefined, own: string): string {
  const isCopy = frame.declarer !== frame.unit.mapped.entity && isSharedMember(context, frame);
  return stated && !isCopy
    ? stated
    : `${frame.unit.draft.table.name}_${frame.embedding?.prefix ?? ''}${stated || own}`;
}

function holdParts(
  frame: Frame,
  part: Unit,
  key: ReferenceProperty,
  end: Pick<InverseProperty, 'name' | 'description' | 'behaviour'>,
): void {
  key.inverse = {
    kind: 'inverse',
    origin: key.origin,
    declaredBy: frame.declarer,
    target: part.mapped,
    owner: key,
    ...end,
  };
  part.mapped.properties.unshift(key);
  frame.properties.push(key.inverse);
}

/** Makes the table, and gives the frame for the fields that are stored in it. `link` runs once the owner has its key. */
export function openSecondaryTable(
  context: Context,
  frame: Frame,
  secondary: SecondaryTable,
): { inner: Frame; link: () => void } {
  const owner = frame.unit;
  const ownerTable = owner.draft.table;
  const name = qualify(
    secondary.schema || ownerTable.schema,
    dependentName(context, frame, secondary.name, 'details'),
  );
  const inner = createSideUnit(
    context,
    emptyTable('secondary', secondary.id, name),
    pascalCase(singular(name.name)),
    frame.declarer,
  );
  owner.secondaries.set(secondary.id, inner.unit);
  const link = (): void => {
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
    const ownName = name.name.startsWith(`${ownerTable.name}_`)
      ? name.name.slice(ownerTable.name.length)
      : name.name;
    holdParts(frame, inner.unit, key, {
      name: camelCase(ownName),
      behaviour: { ...PART_OF_OWNER, fetch: 'eager' },
    });
  };
  return { inner: { ...inner, overrides: frame.overrides }, link };
}

/** Makes the table with its key. For embeddable elements, gives the frame that their members go in. */
export function mapElementCollection(
  context: Context,
  frame: Frame,
  collection: ElementCollection,
): Frame | undefined {
  const owner = frame.unit;
  if (!isStored(owner)) return undefined;
  const { id, element, orderColumn } = collection;
  const tableName = dependentName(
    context,
    frame,
    collection.table,
    storedName(context, undefined, collection.name),
  );
  const name = qualify(collection.schema || owner.draft.table.schema, tableName);
  const table = emptyTable('collection', id, name, collection.description);
  const inner = createSideUnit(context, table, pascalCase(singular(name.name)), frame.declarer);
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
  holdParts(frame, inner.unit, key, {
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
    return { ...inner, overrides: collection.overrides ?? [], within: frame.within, primary: !orderColumn };
  addColumn({
    name: singular(collection.name),
    column: collection.column,
    type: element,
    primary: !orderColumn,
  });
  return undefined;
}
