import type { Behaviour, ManyToManyProperty, ReferenceProperty } from '../../mapping/mapping';
import { DEFAULT_SCHEMA, typeSql, type TableForeignKey, type TableKey } from '../../postgres';
import { columnList } from '../../print/ddl/clauses';
import { code, type Options, type Value } from '../../print/typescript/values';
import { ColumnPaths } from '../classes/column-paths';
import {
  addNote,
  importPath,
  type Member,
  type MemberSource,
  type PlannedClass,
  type Site,
} from '../classes/plan';
import {
  holdsMany,
  otherEndName,
  plannedTarget,
  targetType,
  type RelationProperty,
} from '../classes/relation-target';
import { bigintAs } from '../classes/stated-types';
import { orNull, valueType } from '../classes/value-types';
import { pointsAtKey, storesKey } from './arrange';
import { mikroValueType, typeOptions } from './column-types';
import { CORE, filling, mikro, rereadsKey, underscored } from './columns';
import { leaveAlone } from './left-alone';
import { isMikroOrm6 } from './target';

export const LATE_BOUND = { name: 'lateBound', file: 'late-bound' };

function classArgument(site: Site, target: PlannedClass): Value {
  if (!site.mustNotImport(target))
    return code(`() => ${site.imports.value(target.name, importPath(site.plan, target))}`);
  site.plan.late.add(target);
  return code(
    `() => ${site.imports.value(LATE_BOUND.name, importPath(site.plan, LATE_BOUND))}.${target.name}`,
  );
}

export function writeRelation(site: Site, member: Member<RelationProperty>): MemberSource {
  const { plan } = site;
  const { property } = member;
  const target = plannedTarget(plan, property.target);
  const many = holdsMany(property);
  const other = otherEndName(plan, property);
  const isLazy = property.behaviour.fetch === 'lazy' && !many;
  const options: Options = {
    inversedBy: property.kind === 'inverse' ? undefined : other,
    ...(property.kind === 'reference' && referenceOptions(site, { ...member, property })),
    ...(property.kind === 'manyToMany' && {
      owner: other === undefined || undefined,
      ...pivotOptions(site, property),
    }),
    ...(property.kind === 'inverse' && !many && { nullable: true }),
    ...behaviourOptions(site, property, target),
    ref: isLazy || undefined,
  };
  const key = property.kind === 'inverse' ? property.owner : property;
  const kind =
    key.kind === 'manyToMany' ? 'ManyToMany' : key.oneToOne ? 'OneToOne' : many ? 'OneToMany' : 'ManyToOne';
  const entity = classArgument(site, target);
  const decorators = [
    property.kind === 'manyToMany'
      ? mikro(site, kind, { entity, ...options })
      : mikro(site, kind, entity, property.kind === 'inverse' ? other : undefined, options),
  ];
  if (many) {
    const element = targetType(site, target);
    const collection = site.imports.value(site.typeImports.type('Collection', CORE), CORE);
    return {
      decorators,
      type: `${collection}<${element}>`,
      initializer: `new ${collection}<${element}>(this)`,
    };
  }
  const nullable = property.kind !== 'reference' || property.nullable || member.optional;
  const keyColumn = member.holdsKey && property.kind === 'reference' ? property.referenced[0] : undefined;
  if (keyColumn) {
    const use = plan.compilation.mapping.enumUses.get(keyColumn);
    return {
      decorators,
      type: orNull(
        bigintAs(plan, keyColumn.type, keyColumn) ?? valueType(site, keyColumn.type, use, mikroValueType),
        nullable,
      ),
    };
  }
  // A bare class here would be read when the module loads, if the compiler emits decorator metadata.
  const wrapper = site.typeImports.type(isLazy ? 'Ref' : 'Rel', CORE);
  return { decorators, type: orNull(`${wrapper}<${targetType(site, target)}>`, nullable) };
}

function pivotOptions(site: Site, { join, ownerKey, targetKey }: ManyToManyProperty): Options {
  const planned = site.plan.classes.get(join);
  if (planned) return { pivotEntity: classArgument(site, planned) };
  const side = (option: string, { columns }: ReferenceProperty): Options =>
    columns.length === 1
      ? { [option]: columns[0]?.name }
      : { [`${option}s`]: columns.map(({ name }) => name) };
  const rule = (action = 'cascade'): string | undefined => (action === 'cascade' ? undefined : action);
  const { schema, name } = join.table;
  return {
    pivotTable: schema === DEFAULT_SCHEMA ? name : `${schema}.${name}`,
    ...side('joinColumn', ownerKey),
    ...side('inverseJoinColumn', targetKey),
    deleteRule: rule(ownerKey.foreignKey?.onDelete),
    updateRule: rule(ownerKey.foreignKey?.onUpdate),
  };
}

function referenceOptions(site: Site, member: Member<ReferenceProperty>): Options {
  const { plan, owner } = site;
  const { property, name, shadowed, holdsKey } = member;
  const { columns, referenced, target, foreignKey, oneToOne } = property;
  const [first] = columns;
  const names = columns.map((column) => column.name);
  const isSingle = first !== undefined && columns.length === 1;
  const toKey = pointsAtKey(target, referenced);
  const isDefaultName = isSingle && toKey && first.name === `${underscored(name)}_${referenced[0]?.name}`;
  const nullable = columns.some((column) => column.nullable);
  const removed = property.behaviour.cascade?.includes('remove') ?? false;
  const primary = storesKey(owner, member);
  const filled = isSingle && !shadowed && first.default ? filling(site, first, undefined) : undefined;
  // It derives each column's type from the referenced one, and gets only the plain ones right.
  const hasOwnType = columns.some(({ type }, at) => {
    const other = referenced[at]?.type;
    return (
      !other ||
      typeSql(type) !== typeSql(other) ||
      type.kind === 'enum' ||
      typeOptions(type).misread ||
      !/^(\w*int(eger)?|text|uuid|date|varchar\(\d+\))$/.test(typeSql(type))
    );
  });
  const ignored = [
    ...(hasOwnType ? ['type'] : []),
    ...(filled?.misread === true || (shadowed && columns.some((column) => column.default))
      ? ['default']
      : []),
  ];
  const types = hasOwnType ? columns.map(({ type }) => typeSql(type)) : undefined;
  return {
    primary: primary || undefined,
    // It takes a key whose type is stated as an integer for a serial.
    autoincrement: primary && hasOwnType ? false : undefined,
    returning: primary ? rereadsKey(owner.mapped.table, columns) : undefined,
    mapToPk: holdsKey,
    ...(isSingle
      ? { fieldName: isDefaultName ? undefined : first.name, columnType: types?.[0] }
      : { joinColumns: names, columnTypes: types }),
    targetKey: toKey
      ? undefined
      : new ColumnPaths(plannedTarget(plan, target)).of(referenced.map((column) => column.name))?.[0],
    collation: isMikroOrm6(plan) ? undefined : first?.collation,
    // 6 takes a relation that cascades removal for optional.
    nullable: nullable || (isMikroOrm6(plan) && removed ? false : undefined),
    unique: oneToOne
      ? (ownUnique(property)?.name ??
        (primary && owner.mapped.table.primaryKey?.columns.length === 1 ? undefined : false))
      : undefined,
    ...(foreignKey
      ? keyOptions(site, foreignKey, {
          nullable,
          primary,
          removed,
          composite: !isSingle || (target.table.primaryKey?.columns.length ?? 0) > 1,
        })
      : owner.mapped.role !== 'template' && { createForeignKeyConstraint: false }),
    ...(filled && { default: filled.options.default, defaultRaw: filled.options.defaultRaw }),
    comment: isSingle && !shadowed ? first.comment : undefined,
    ignoreSchemaChanges: ignored.length > 0 ? ignored : undefined,
  };
}

/** The unique constraint that a one-to-one declares itself. It has no options but the foreign key's `deferMode`. */
export function ownUnique({ unique, foreignKey, columns }: ReferenceProperty): TableKey | undefined {
  if (!unique || (unique.nullsNotDistinct ?? unique.include ?? unique.physical)) return undefined;
  const isInOrder = columns.every(({ name }, at) => name === unique.columns[at]);
  return isInOrder && unique.deferrable === foreignKey?.deferrable ? unique : undefined;
}

export function deferMode(
  site: Pick<Site, 'imports'>,
  deferrable: TableForeignKey['deferrable'],
): Value | undefined {
  return deferrable && code(`${site.imports.value('DeferMode', CORE)}.INITIALLY_${deferrable.toUpperCase()}`);
}

/** NO ACTION is left out only where MikroORM has no other default for it. */
function keyOptions(
  site: Site,
  key: TableForeignKey,
  is: { nullable: boolean; primary: boolean; removed: boolean; composite: boolean },
): Options {
  const only = key.onDelete.startsWith('set')
    ? key.physical?.setColumns?.flatMap((at) => key.columns[at] ?? [])
    : [];
  const onDelete = only?.length ? `${key.onDelete} ${columnList(only)}` : key.onDelete;
  const { plan, owner } = site;
  if (only?.length && key.onUpdate.startsWith('set'))
    leaveAlone(plan, owner.mapped.table, key, 'byName', `misreads the ON UPDATE of ${key.name}`);
  // What the outside table calls its key is only a guess.
  if (key.implicitReferences) leaveAlone(plan, owner.mapped.table, key, 'byName');
  // 6 takes the actions from what the relation cascades, which by default is saving.
  const derives = isMikroOrm6(plan);
  return {
    foreignKeyName: key.name,
    deleteRule:
      key.onDelete !== 'no action' || is.nullable || is.primary || (derives && is.removed)
        ? onDelete
        : undefined,
    updateRule:
      key.onUpdate !== 'no action' || is.composite || is.primary || derives ? key.onUpdate : undefined,
    deferMode: deferMode(site, key.deferrable),
  };
}

function behaviourOptions(site: Site, property: RelationProperty, target: PlannedClass): Options {
  const { cascade = [], orphanRemoval, fetch, orderBy }: Behaviour = property.behaviour;
  const key = property.kind === 'inverse' ? property.owner : property;
  const removesOrphans = key.kind === 'reference' && (key.oneToOne || property.kind === 'inverse');
  if (orphanRemoval && !removesOrphans && site.owner.mapped.role !== 'template') {
    const message = `MikroORM removes orphans only from a one-to-many or one-to-one, so not from ${site.owner.mapped.name}.${property.name}.`;
    addNote(site.plan, { code: 'no-orphan-removal', element: property.origin, message });
  }
  const paths = orderBy?.length && holdsMany(property) ? new ColumnPaths(target) : undefined;
  const order = (orderBy ?? []).flatMap(({ column, descending }) => {
    const steps = paths?.of([column.name])?.[0]?.split('.');
    return steps
      ? [steps.reduceRight<Value>((inner, step) => ({ [step]: inner }), descending ? 'desc' : 'asc')]
      : [];
  });
  // It always saves new objects that a saved one refers to, and by default merges too, so only remove adds anything.
  const member = (name: string): Value => code(`${site.imports.value('Cascade', CORE)}.${name}`);
  return {
    cascade: cascade.includes('remove') ? ['PERSIST', 'MERGE', 'REMOVE'].map(member) : undefined,
    orphanRemoval: (orphanRemoval === true && removesOrphans) || undefined,
    eager: fetch === 'eager' || undefined,
    // In a join, 6 finds only the rows of the class itself, and none of a subclass.
    strategy:
      isMikroOrm6(site.plan) && target.mapped.discriminator && target.mapped.subclasses.length > 0
        ? 'select-in'
        : undefined,
    orderBy: order.length > 1 ? order : order[0],
  };
}
