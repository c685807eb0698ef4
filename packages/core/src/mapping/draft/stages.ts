import type { Diagnostic, Diagram, Entity, Enum, Id, Sequence } from '../../diagram';
import type { Column, Schema, Table } from '../../postgres';
import type { EnumUse, ExpressionUse, TargetDefaults } from '../mapping';
import type { Declaration, FarEnd, OwnConstraints } from './declarations';
import type { ClassDraft } from './drafts';

// What each pass of `map` gives the next. A pass fills in the drafts that it is handed, and adds the fields of its stage.

export interface Source {
  diagram: Diagram;
  defaults: TargetDefaults;
  entities: ReadonlyMap<Id, Entity>;
  enums: ReadonlyMap<Id, Enum>;
  sequences: ReadonlyMap<Id, Sequence>;
  /** By code, element and message, since a shared class's members are mapped once for each use. */
  diagnostics: Map<string, Diagnostic>;
}

export interface WithTables extends Source {
  /** By entity id. */
  classes: Map<Id, ClassDraft>;
  /** Those, and the classes of join, secondary and collection tables. */
  allClasses: ClassDraft[];
  tables: Table[];
}

export interface WithMembers extends WithTables {
  enumUses: Map<Column, EnumUse>;
  declarations: Declaration[];
  /** What generated ids need, and the diagram does not list. */
  implied: Pick<Schema, 'sequences' | 'rawStatements'>;
}

/** Each class has its own members, and not yet those that others give it. */
export interface WithOwnMembers extends WithMembers {
  waiting: (FarEnd | OwnConstraints)[];
}

export interface WithColumns extends WithMembers {
  nameRequests: NameRequest[];
}

export interface WithConstraints extends WithColumns {
  expressions: ExpressionUse[];
}

export interface WithSchema extends WithConstraints {
  schema: Schema;
}

/** A constraint or index that gets its name once every stated name is known. */
export interface NameRequest {
  object: { origin: Id; name: string };
  table: Table;
  stated?: string;
  /** With `label`, the parts of the name that PostgreSQL would choose. */
  columns: readonly string[];
  label: string;
  /** Index names share a schema with tables; constraint names need only differ within their table. */
  scopes: readonly Scope[];
}

type Scope = 'relation' | 'constraint';
