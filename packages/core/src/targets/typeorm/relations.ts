import { camelCase } from '../../diagram';
import type {
  Behaviour,
  ClassMapping,
  InverseProperty,
  ManyToManyProperty,
  ReferenceProperty,
} from '../../mapping/mapping';
import { DEFAULT_SCHEMA, type Column, type TableForeignKey } from '../../postgres';
import { code, type Options, type Value } from '../../print/typescript/values';
import { ColumnPaths } from '../classes/column-paths';
import {
  addNote,
  importPath,
  isPrimary,
  type Member,
  type MemberSource,
  type Plan,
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
import { orNull } from '../classes/value-types';
import { typeOrm } from './columns';
import { closesRequiredCycle } from './required-cycles';
import { isTypeOrm03 } from './target';

const CASCADES = { persist: 'insert', merge: 'update', remove: 'remove' };

export function targetArgument(
  site: Pick<Site, 'plan' | 'imports' | 'mustNotImport'>,
  target: PlannedClass,
): Value {
  return site.mustNotImport(target)
    ? target.name
    : code(`() => ${site.imports.value(target.name, importPath(site.plan, target))}`);
}

export function actionOptions({ onDelete, onUpdate, deferrable }: TableForeignKey): Options {
  // Its typings spell this action DEFAULT, which is not what it reads back.
  const action = (name: string): Value | undefined =>
    name === 'no action'
      ? undefined
      : name === 'set default'
        ? code("'SET DEFAULT' as 'DEFAULT'")
        : name.toUpperCase();
  return {
    onDelete: action(onDelete),
    onUpdate: action(onUpdate),
    deferrable: deferrable && `INITIALLY ${deferrable.toUpperCase()}`,
  };
}

/** Whether the relation declares its foreign key. A composite one-to-one would also demand a unique constraint under a hashed name. */
export function declaresForeignKey(
  { table }: ClassMapping,
  { foreignKey, oneToOne, columns }: ReferenceProperty,
): boolean {
  return (
    foreignKey !== undefined &&
    (!oneToOne || columns.length === 1 || columns.every((column) => isPrimary(table, column)))
  );
}

export function writeRelation(site: Site, member: Member<RelationProperty>): MemberSource {
  const { plan, owner } = site;
  const { property } = member;
  const target = plannedTarget(plan, property.target);
  const many = holdsMany(property);
  const behaviour = allowedBehaviour(site, property);
  const lazy = behaviour.fetch === 'lazy';
  const cascade = behaviour.cascade?.map((each) => CASCADES[each]);
  const options: Options = {
    ...(property.kind === 'reference' && referenceOptions(site, property, member.optional)),
    ...joinKeyOptions(plan, property),
    cascade: cascade?.length ? cascade : undefined,
    eager: behaviour.fetch === 'eager' || undefined,
    lazy: lazy || undefined,
  };
  const other = otherEndName(plan, property);
  const byName = site.mustNotImport(target);
  const parameter =
    /^[a-z]\w{0,15}$/.test(camelCase(target.name)) && !KEYWORD.test(camelCase(target.name))
      ? camelCase(target.name)
      : 'other';
  const inverseSide = other === undefined || byName ? other : code(`(${parameter}) => ${parameter}.${other}`);
  const decorators = [
    typeOrm(site, decoratorName(property), targetArgument(site, target), inverseSide, options),
    ...(property.kind === 'reference'
      ? [
          typeOrm(
            site,
            'JoinColumn',
            single(joinColumns(plan, property, declaresForeignKey(owner.mapped, property))),
          ),
        ]
      : []),
    ...(property.kind === 'manyToMany' ? [typeOrm(site, 'JoinTable', joinTable(plan, property))] : []),
  ];
  const nullable = !many && (property.kind !== 'reference' || property.nullable || member.optional);
  const name = targetType(site, target);
  // A field of its own would hide the accessor that TypeORM puts on the prototype.
  if (lazy)
    return { decorators, mark: 'declare', type: `Promise<${many ? `${name}[]` : orNull(name, nullable)}>` };
  // A bare class here would be read when the module loads, if the compiler emits decorator metadata.
  return {
    decorators,
    type: many ? `${name}[]` : orNull(`${site.typeImports.type('Relation', 'typeorm')}<${name}>`, nullable),
  };
}

const KEYWORD =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

function decoratorName(property: RelationProperty): string {
  const key = property.kind === 'inverse' ? property.owner : property;
  if (key.kind === 'manyToMany') return 'ManyToMany';
  if (key.oneToOne) return 'OneToOne';
  return property.kind === 'inverse' ? 'OneToMany' : 'ManyToOne';
}

function single(columns: Options[]): Value {
  const [only] = columns;
  return only && columns.length === 1 ? only : columns;
}

function referenceOptions(site: Site, property: ReferenceProperty, optional: boolean): Options {
  const { plan, owner } = site;
  const { foreignKey, inverse, columns } = property;
  const declared = foreignKey && declaresForeignKey(owner.mapped, property);
  const required =
    !optional &&
    columns.every(({ nullable }) => !nullable) &&
    !closesRequiredCycle(plan, owner.mapped, property);
  return {
    nullable: required ? false : undefined,
    ...(declared
      ? actionOptions(foreignKey)
      : owner.mapped.role !== 'template' && { createForeignKeyConstraints: false }),
    orphanedRowAction: inverse?.behaviour.orphanRemoval && !property.oneToOne ? 'delete' : undefined,
  };
}

function propertyOfColumn(plan: Plan, target: ClassMapping, column: Column): string | undefined {
  return new ColumnPaths(plannedTarget(plan, target), ({ property }) => property.kind === 'reference').of([
    column.name,
  ])?.[0];
}

function joinColumns(
  plan: Plan,
  { columns, referenced, target, foreignKey }: ReferenceProperty,
  namesKey: boolean,
): Options[] {
  const key = target.table.primaryKey?.columns;
  const isImplied = columns.length === 1 && key?.length === 1 && key[0] === referenced[0]?.name;
  return columns.map(({ name }, at) => {
    const other = referenced[at];
    return {
      name,
      referencedColumnName: isImplied || !other ? undefined : propertyOfColumn(plan, target, other),
      foreignKeyConstraintName: at === 0 && namesKey ? foreignKey?.name : undefined,
    };
  });
}

/** Where a join table has no class, each end of the relation says what its foreign key does. */
function joinKeyOptions(plan: Plan, property: RelationProperty): Options {
  const owner = property.kind === 'inverse' ? property.owner : property;
  if (owner.kind !== 'manyToMany' || plan.classes.has(owner.join)) return {};
  const key = (owner === property ? owner.ownerKey : owner.targetKey).foreignKey;
  if (!key) return owner === property ? { createForeignKeyConstraints: false } : {};
  const action = (name: string): string | undefined => (name === 'cascade' ? undefined : name.toUpperCase());
  return { onDelete: action(key.onDelete), onUpdate: action(key.onUpdate) };
}

/** The join table's own class declares its keys and indexes, since `@JoinTable` insists on hashed index names. */
function joinTable(plan: Plan, { join, ownerKey, targetKey }: ManyToManyProperty): Options {
  const { table } = join;
  const hasClass = plan.classes.has(join);
  const [own, other] = [joinColumns(plan, ownerKey, !hasClass), joinColumns(plan, targetKey, !hasClass)];
  const sides =
    own.length === 1 && other.length === 1
      ? { joinColumn: own[0], inverseJoinColumn: other[0] }
      : { joinColumns: own, inverseJoinColumns: other };
  return {
    name: table.name,
    schema: table.schema === DEFAULT_SCHEMA ? undefined : table.schema,
    ...sides,
    synchronize: hasClass ? false : undefined,
  };
}

/** The behaviour, less what TypeORM refuses or lacks. */
function allowedBehaviour({ plan, owner }: Site, property: RelationProperty): Behaviour {
  const { origin, name, behaviour } = property;
  const note = (noteCode: string, message: string): void => {
    if (owner.mapped.role !== 'template') addNote(plan, { code: noteCode, element: origin, message });
  };
  const subject = `${owner.mapped.name}.${name}`;
  if (behaviour.orderBy?.length)
    note(
      'no-relation-order',
      `TypeORM has no order on a relation, so queries that load ${subject} must give one.`,
    );
  if (behaviour.orphanRemoval && !isOneToMany(property) && property.target.entity) {
    note('no-orphan-removal', `TypeORM removes orphans only from a one-to-many, so not from ${subject}.`);
  }
  // The rows of an element collection or a secondary table go by their foreign key.
  const isDrawn = property.target.entity && origin !== owner.mapped.origin;
  if (isTypeOrm03(plan) && behaviour.cascade?.includes('remove') && isDrawn)
    note(
      'no-cascade-remove',
      `TypeORM 0.3 does not cascade remove(), so remove ${subject} first, or let the foreign key cascade.`,
    );
  if (property.kind !== 'inverse') return behaviour;
  const other = property.owner.behaviour;
  const bothEager = behaviour.fetch === 'eager' && other.fetch === 'eager';
  const bothRemove =
    behaviour.cascade?.includes('remove') === true && other.cascade?.includes('remove') === true;
  if (bothEager || bothRemove) {
    note(
      'one-sided-behaviour',
      `TypeORM allows ${bothEager ? 'eager loading' : 'cascade remove'} at only one end of a relation, so ${subject} does without.`,
    );
  }
  return {
    ...behaviour,
    fetch: bothEager ? undefined : behaviour.fetch,
    cascade: behaviour.cascade?.filter((each) => !bothRemove || each !== 'remove'),
  };
}

function isOneToMany(property: RelationProperty): property is InverseProperty {
  return property.kind === 'inverse' && property.owner.kind === 'reference' && !property.owner.oneToOne;
}
