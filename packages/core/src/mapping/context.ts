import {
  CLASS_FAULT,
  databaseName,
  type ColumnPath,
  type Diagnostic,
  type Diagram,
  type Entity,
  type Enum,
  type Fix,
  type Id,
  type Override,
  type Sequence,
} from '../diagram';
import {
  cutIdentifier,
  DEFAULT_SCHEMA,
  type Column,
  type QualifiedName,
  type Schema,
  type Table,
} from '../postgres';
import type { ClassMapping, EnumUse, ExpressionUse, Property, TargetDefaults } from './mapping';
import type { NameRequest } from './object-names';

// The working state of one run of `map`.

/** A column as one member sees it. */
export interface Entry {
  path: ColumnPath;
  label: string;
  column: Column;
  /** Its name in the SQL of the declaring class, then of each embeddable on the way in. */
  names: string[];
  /** The column is another member's. */
  borrowed?: boolean;
}

/** A member's place among a table's columns. A relation's columns depend on another table, so they come on demand. */
export interface Slot {
  path: ColumnPath;
  unit: Unit;
  primary: boolean;
  inherited?: boolean;
  /** It uses other members' columns. */
  borrows?: boolean;
  entries: () => Entry[];
}

export interface TableDraft {
  table: Table;
  slots: Slot[];
  /** By the first id of their path. */
  slotsByMember: Map<Id, Slot[]>;
  columnsByName: Map<string, { column: Column; units: Unit[] }>;
}

/** A class being mapped. */
export interface Unit {
  mapped: ClassMapping;
  draft: TableDraft;
  parent?: Unit;
  /** The topmost entity of its hierarchy. */
  root?: Entity;
  secondaries: Map<Id, Unit>;
  /** For a join table; an entity states its own. */
  primaryKeyName?: string;
}

/** One use of a class's members: by an entity, or through an embedded member. */
export interface Frame {
  unit: Unit;
  declarer: Entity;
  properties: Property[];
  overrides: readonly Override[];
  embedding?: { outer: Frame; member: Id; label: string; prefix: string };
  /** The embeddables on the way here. */
  within: readonly Entity[];
  /** Set by an enclosing embedded member. */
  nullable: boolean;
  primary: boolean;
}

export interface Context {
  diagram: Diagram;
  defaults: TargetDefaults;
  entities: ReadonlyMap<Id, Entity>;
  enums: ReadonlyMap<Id, Enum>;
  sequences: ReadonlyMap<Id, Sequence>;
  /** By entity id. */
  units: Map<Id, Unit>;
  /** Those, and the units of join, secondary and collection tables. */
  allUnits: Unit[];
  schema: Schema;
  enumUses: Map<Column, EnumUse>;
  expressions: ExpressionUse[];
  nameRequests: NameRequest[];
  /** By code, element and message, since a shared class's members are mapped once for each use. */
  diagnostics: Map<string, Diagnostic>;
  /** Work that waits: until each class has its own slots, until each table has its columns and key, and last. */
  afterMembers: (() => void)[];
  afterColumns: (() => void)[];
  afterConstraints: (() => void)[];
}

export function createContext(diagram: Diagram, defaults: TargetDefaults): Context {
  const byId = <T extends { id: Id }>(list: readonly T[]): Map<Id, T> =>
    new Map(list.map((item) => [item.id, item]));
  return {
    diagram,
    defaults,
    entities: byId(diagram.entities),
    enums: byId(diagram.enums),
    sequences: byId(diagram.sequences),
    units: new Map(),
    allUnits: [],
    schema: {
      namespaces: [],
      extensions: [],
      enums: [],
      sequences: [],
      tables: [],
      views: [],
      rawStatements: [],
    },
    enumUses: new Map(),
    expressions: [],
    nameRequests: [],
    diagnostics: new Map(),
    afterMembers: [],
    afterColumns: [],
    afterConstraints: [],
  };
}

export function report(context: Context, diagnostic: Diagnostic): void {
  context.diagnostics.set(`${diagnostic.code} ${diagnostic.element} ${diagnostic.message}`, diagnostic);
}

export function reportError(context: Context, code: string, element: Id, message: string, fix?: Fix): void {
  report(context, { severity: 'error', code, element, message, ...(fix && { fix }) });
}

export function reportClassFault(
  context: Context,
  code: string,
  element: Id,
  message: string,
  fix?: Fix,
): void {
  report(context, { ...CLASS_FAULT, code, element, message, ...(fix && { fix }) });
}

/** For an element that cannot be mapped because something that it refers to is gone. */
export function reportDangling(context: Context, element: Id, subject: string, missing: string): void {
  reportError(
    context,
    'dangling-reference',
    element,
    `${subject} refers to ${missing} that does not exist.`,
    {
      label: 'Delete it',
      edits: [{ op: 'remove', id: element }],
    },
  );
}

/** The stated name, or else what the naming strategy makes of the element's own. */
export function storedName(context: Context, stated: string | undefined, name: string): string {
  return stated || databaseName(name, context.diagram.settings.naming);
}

export function qualify(schema: string | undefined, name: string): QualifiedName {
  return { schema: cutIdentifier(schema || DEFAULT_SCHEMA), name: cutIdentifier(name) };
}

export function nameOf({ schema, name }: QualifiedName): QualifiedName {
  return { schema, name };
}

/** Whether the unit's table is really created, and so takes constraints. */
export function isStored(unit: Unit): boolean {
  return unit.mapped.role !== 'template' && unit.mapped.role !== 'view';
}
