import type {
  Cascade,
  ColumnPath,
  Diagnostic,
  Entity,
  Enum,
  Field,
  FieldType,
  Id,
  ReferentialAction,
  InheritanceStrategy,
} from '../diagram';
import type { Column, Schema, Table, TableForeignKey, TableKey } from '../postgres';

// How classes and properties lie on the schema, in terms that both ORMs have. What neither has is already spelled out
// here: a secondary table, an element collection and a to-one join table are each a class with references.
// The columns, keys and tables in it are the schema's own objects.

interface PropertyBase {
  origin: Id;
  /** As the user typed it: not yet a safe or unique identifier. */
  name: string;
  description?: string;
  /** The class or embeddable whose member it is, if it is one. */
  declaredBy?: Entity;
}

export interface Behaviour {
  cascade?: readonly Cascade[];
  orphanRemoval?: boolean;
  fetch?: 'eager' | 'lazy';
  orderBy?: { column: Column; descending: boolean }[];
}

export interface ColumnProperty extends PropertyBase {
  kind: 'column';
  column: Column;
  /** For objects of this class. The column is also nullable under a subclass or an optional embedded value. */
  nullable: boolean;
  field?: Field;
}

/** The end of a relation that holds the key. */
export interface ReferenceProperty extends PropertyBase {
  kind: 'reference';
  target: ClassMapping;
  columns: Column[];
  referenced: Column[];
  nullable: boolean;
  oneToOne: boolean;
  /** It stores a member of the target. Under table per class each subclass has its own copy, so it leads to one table. */
  toOwner?: boolean;
  foreignKey?: TableForeignKey;
  /** What makes it one-to-one, unless the primary key does. */
  unique?: TableKey;
  behaviour: Behaviour;
  inverse?: InverseProperty;
}

export interface ManyToManyProperty extends PropertyBase {
  kind: 'manyToMany';
  target: ClassMapping;
  join: ClassMapping;
  ownerKey: ReferenceProperty;
  targetKey: ReferenceProperty;
  behaviour: Behaviour;
  inverse?: InverseProperty;
}

/** The end of a relation that stores nothing. `owner` is a property of `target`. */
export interface InverseProperty extends PropertyBase {
  kind: 'inverse';
  target: ClassMapping;
  owner: ReferenceProperty | ManyToManyProperty;
  behaviour: Behaviour;
}

export interface EmbeddedProperty extends PropertyBase {
  kind: 'embedded';
  embeddable: Entity;
  prefix: string;
  nullable: boolean;
  properties: Property[];
}

export interface FormulaProperty extends PropertyBase {
  kind: 'formula';
  sql: string;
  type: FieldType;
  nullable: boolean;
}

export interface TransientProperty extends PropertyBase {
  kind: 'transient';
  type: FieldType;
}

export type Property =
  | ColumnProperty
  | ReferenceProperty
  | ManyToManyProperty
  | InverseProperty
  | EmbeddedProperty
  | FormulaProperty
  | TransientProperty;

export interface ClassMapping {
  /**
   * A `template` is a mapped superclass, an embeddable or an abstract table-per-class entity: its members are
   * stored by others, and its own table is only a sketch that is not in the schema.
   */
  role: 'entity' | 'view' | 'template' | 'join' | 'secondary' | 'collection';
  origin: Id;
  name: string;
  description?: string;
  entity?: Entity;
  /** Shared by a single-table hierarchy. For a view, it holds the view's name and columns. */
  table: Table;
  /** The superclasses whose members are among `properties`, outermost first. */
  bases: Entity[];
  /** Set in a hierarchy of two or more entities. */
  strategy?: InheritanceStrategy;
  /** The entity that stores the rest of an object, under single-table and joined inheritance. */
  parent?: ClassMapping;
  /** The entities whose nearest entity superclass this is, under every strategy. */
  subclasses: ClassMapping[];
  /** An abstract class has no value. */
  discriminator?: { column: Column; value?: string };
  /** Under joined inheritance, the key that this table shares with the parent's. */
  parentKey?: ReferenceProperty;
  properties: Property[];
}

/** A column that an entity's constraints, indexes and expressions may use. */
export interface EntityColumn {
  path: ColumnPath;
  /** Its name in that entity's SQL. */
  name: string;
  /** In the user's terms: `address.zipCode`. */
  label: string;
}

export interface EnumUse {
  enum: Enum;
  storage: 'native' | 'text' | 'ordinal';
}

/** A piece of the user's SQL, with the columns that it may name. */
export interface ExpressionUse {
  origin: Id;
  /** What to call it in a message: `check`, `default`. */
  what: string;
  sql: string;
  /** Left out where no column may be named. */
  table?: Table;
  subqueries?: boolean;
}

export interface Mapping {
  classes: ClassMapping[];
  /** The columns that hold an enum's values, whichever way they store them. */
  enumUses: ReadonlyMap<Column, EnumUse>;
  expressions: ExpressionUse[];
  /** By entity id. */
  columns: ReadonlyMap<Id, EntityColumn[]>;
}

/** What an ORM needs decided its way, where the diagram leaves it open. */
export interface TargetDefaults {
  /** An automatic id in a joined hierarchy. Left out, it is an identity. */
  joinedAutoId?: 'serial';
  /** A joined subclass's key to its parent. `label` ends its name. */
  parentKey?: { label: string; onUpdate: ReferentialAction };
}

export interface Compilation {
  schema: Schema;
  mapping: Mapping;
  diagnostics: Diagnostic[];
}

/** The columns that an entity's constraints and indexes may use: its own, embedded and inherited ones. */
export function entityColumns({ mapping }: Compilation, entity: Id): EntityColumn[] {
  return mapping.columns.get(entity) ?? [];
}

/** Each property, and after an embedded one those inside it. */
export function flatProperties(properties: readonly Property[]): Property[] {
  return properties.flatMap((property) =>
    property.kind === 'embedded' ? [property, ...flatProperties(property.properties)] : [property],
  );
}

/** The class and every entity below it. */
export function withDescendants(mapped: ClassMapping): ClassMapping[] {
  return [mapped, ...mapped.subclasses.flatMap(withDescendants)];
}

/** The class and the entities that store the rest of it, nearest first. */
export function withParents(mapped: ClassMapping): ClassMapping[] {
  return mapped.parent ? [mapped, ...withParents(mapped.parent)] : [mapped];
}

/** Whether objects of this class lie in several tables, so that no foreign key can point at it. */
export function spansTables(mapped: ClassMapping): boolean {
  return mapped.role === 'template' || (mapped.strategy === 'tablePerClass' && mapped.subclasses.length > 0);
}
