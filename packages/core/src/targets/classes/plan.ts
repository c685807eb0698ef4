import type { BigintAs, Diagram, Entity, Enum } from '../../diagram';
import type {
  ClassMapping,
  Compilation,
  EmbeddedProperty,
  Property,
  ReferenceProperty,
} from '../../mapping/mapping';
import type { Column, Table } from '../../postgres';
import type { NamePool } from '../../print/typescript/identifiers';
import type { ClassSource, Imports, PropertySource } from '../../print/typescript/source-file';
import type { Decorator, Options } from '../../print/typescript/values';
import type { OrmNote } from './notes';

// Between the mapping and the source text: which classes and properties one ORM gets, and what they are called.

/** A generated class or enum, and its file. */
export interface Named {
  name: string;
  /** Without the extension. */
  file: string;
}

export interface Member<P extends Property = Property> {
  property: P;
  name: string;
  /** The class whose member it is, or came out of when an embedded value was flattened. */
  declaredBy?: Entity;
  /** It came out of an optional embedded value. */
  optional: boolean;
  /** Another member stores its columns: a relation for a field, or fields for a relation. */
  shadowed?: boolean;
  /** For a reference: it holds the key's value and not the object. */
  holdsKey?: boolean;
  /** Inside an embedded value. */
  members: Member[];
}

export interface PlannedClass extends Named {
  mapped: ClassMapping;
  /** The superclass that the ORM knows as an entity. */
  parent?: PlannedClass;
  members: Member[];
}

export interface Plan {
  diagram: Diagram;
  compilation: Compilation;
  dialect: Dialect;
  /** Templates too, which are written as plain superclasses and embeddables. */
  classes: Map<ClassMapping, PlannedClass>;
  members: Map<Property, Member>;
  /** What each property's source was written from. */
  written: Map<PropertySource, Member>;
  enums: Map<Enum, Named>;
  /** The class that owns each table, by `tableKey`. */
  tables: Map<string, PlannedClass>;
  /** The columns that some foreign key or relation points at. */
  referenced: Set<Column>;
  /** Tables that the ORM is told to leave out of its schema diff. */
  unmanaged: Set<Table>;
  /** The defaults that the database must spell another way, or not hold at all. An editable one is a field's own. */
  respelled: Map<Column, { table: Table; sql: string | undefined; editable: boolean }>;
  /** Classes that a superclass refers to without importing them. */
  late: Set<PlannedClass>;
  /** The small modules that its classes need. */
  companions: Set<Named & { content: string }>;
  classNames: NamePool;
  fileNames: NamePool;
  notes: Map<string, OrmNote>;
}

/** Where a member is being written. */
export interface Site {
  plan: Plan;
  owner: PlannedClass;
  /** The embedded members on the way to it, outermost first. */
  within: Member<EmbeddedProperty>[];
  /** For the decorators, and for the type. */
  imports: Imports;
  typeImports: Imports;
  /** Whether importing this class here could load a subclass before its superclass. */
  mustNotImport: (target: PlannedClass) => boolean;
}

export type MemberSource = Pick<PropertySource, 'decorators' | 'type'> &
  Partial<Pick<PropertySource, 'mark' | 'initializer'>>;

/** What differs between the ORMs. */
export interface Dialect {
  title: string;
  /** Names that generated files import, and so no class may have. */
  reservedNames: readonly string[];
  /** One more, in a diagram that has a soft-delete column. */
  softDeleteName: string;
  /** Whether this subclass of a joined hierarchy is a subclass to the ORM too, and not a one-to-one to its parent. */
  inheritsJoined: (plan: Plan, mapped: ClassMapping) => boolean;
  /** Whether it fails on a column, or on a table or schema, of this name. */
  failsOnName: (plan: Plan, name: string, of: 'column' | 'table') => boolean;
  /** Whether it fails on a relation between rows that a `bigint` of this form tells apart. */
  failsOnKeyAs: (plan: Plan, table: Table, column: Column, form: BigintAs) => boolean;
  /** Why the embedded value's members must be written straight into the class, if they must. */
  flattens: (plan: Plan, mapped: ClassMapping, embedded: EmbeddedProperty) => string | undefined;
  /** Why the ORM cannot have this relation as a property, if it cannot. */
  refuses: (plan: Plan, holder: ClassMapping, reference: ReferenceProperty) => string | undefined;
  /** Adds, takes out and orders members before they are named. */
  arrange: (plan: Plan, planned: PlannedClass) => void;
  /** For an embedded member, `embeddable` is the class that was written for it. */
  member: (site: Site, member: Member, embeddable?: Named) => MemberSource;
  /** What a class has besides its members. Runs after them. */
  entity: (
    plan: Plan,
    planned: PlannedClass,
    imports: Imports,
  ) => Pick<ClassSource, 'decorators' | 'epilogue'> & { leading?: PropertySource[] };
  superclass: (site: Pick<Site, 'plan' | 'imports'>) => Decorator[];
  embeddable: (site: Pick<Site, 'plan' | 'imports'>, abstract: boolean) => Decorator[];
  /** Whether embeddable classes go in the `entities` list. */
  listsEmbeddables: boolean;
  /** Runs last. */
  finish: (
    plan: Plan,
    imports: Imports,
  ) => {
    options: Options;
    optionsType: string;
    support: string[];
    modules?: { path: string; content: string }[];
  };
}

export function addNote(plan: Plan, note: OrmNote): void {
  plan.notes.set(`${note.element} ${note.message}`, note);
}

/** Takes a table out of the ORM's schema diff, where the ORM would otherwise propose to undo part of it. */
export function leaveUnmanaged(plan: Plan, table: Table, element: string, why: string): void {
  if (table.outside) return;
  plan.unmanaged.add(table);
  const message = `${plan.dialect.title} ${why}, so table ${table.name} is left out of its schema diff.`;
  addNote(plan, { code: 'table-left-out', element, message });
}

/** Whether the table is in the ORM's schema diff. */
export function isManaged(plan: Plan, table: Table): boolean {
  return plan.tables.has(tableKey(table)) && !plan.unmanaged.has(table);
}

export function importPath({ diagram }: Plan, { file }: Named): string {
  return diagram.settings.modules === 'commonjs' ? `./${file}` : `./${file}.js`;
}

export function isKind<Kind extends Property['kind']>(
  member: Member,
  kind: Kind,
): member is Member<Extract<Property, { kind: Kind }>> {
  return member.property.kind === kind;
}

/** The class's members and those that it has from entity superclasses, outermost first. */
export function visibleMembers(planned: PlannedClass): Member[] {
  return planned.parent ? [...visibleMembers(planned.parent), ...planned.members] : planned.members;
}

export function tableKey({ schema, name }: { schema: string; name: string }): string {
  return `${schema}\0${name}`;
}

export function isPrimary({ primaryKey }: Table, { name }: Column): boolean {
  return primaryKey?.columns.includes(name) ?? false;
}

/** A property for a column that only a relation had. */
export function columnMember(from: Member, column: Column, name: string, nullable: boolean): Member {
  const property: Property = { kind: 'column', origin: from.property.origin, name, column, nullable };
  return { property, name, declaredBy: from.declaredBy, optional: from.optional, members: [] };
}
