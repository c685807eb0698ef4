/* eslint-disable @typescript-eslint/no-explicit-any -- the entities are compiled while the proof runs */
import type { Edition } from './editions';

export type Row = Record<string, any>;
export type EntityClass = new () => Row;

export interface MappedEntity {
  type: EntityClass;
  schema: string;
  table: string;
  isView: boolean;
  isAbstract: boolean;
  /** The superclass through which the ORM can load it. */
  parent?: EntityClass;
}

/** A property, as the ORM's own metadata describes it. */
export type MappedProperty =
  | { kind: 'column'; column: string; writable: boolean; lazy: boolean }
  | { kind: 'formula' | 'discriminator' }
  | { kind: 'embedded'; type: EntityClass }
  | { kind: 'reference'; target: EntityClass; columns: string[]; inverse?: string }
  | { kind: 'manyToMany'; target: EntityClass; inverse?: string }
  | { kind: 'inverse' };

/** The little that the harness needs of an ORM. */
export interface Session {
  entities: MappedEntity[];
  /** Whether a required field must be set even where a relation shares its column. */
  needsKeyFields?: boolean;
  /** The statements that it would run to make the database fit the entities. */
  pending(): Promise<string[]>;
  property(type: EntityClass, path: string[]): MappedProperty | undefined;
  link(row: Row, name: string, targets: Row | Row[] | null): void;
  /** What a relation holds without a further query, or `undefined` if it is not loaded. */
  held(row: Row, name: string): Row[] | undefined;
  /** What a relation holds once it is accessed. */
  related(row: Row, name: string): Promise<Row[]>;
  save(row: Row): Promise<void>;
  remove(row: Row): Promise<void>;
  /** Soft-deletes it in the way that the ORM's manual gives. */
  softRemove(row: Row, name: string): Promise<void>;
  /** An unsaved object, made by the ORM from plain values. */
  create(type: EntityClass, values: Row): Row;
  /** Reads the row again, bypassing any identity map. `include` names relations and lazy columns. */
  load(type: EntityClass, row: Row, include?: string[]): Promise<Row>;
  all(type: EntityClass): Promise<Row[]>;
  keyOf(row: Row): string;
  close(): Promise<void>;
}

export interface OrmDriver {
  /** Decorators write to a global store, which must not carry over from one export to the next. */
  forget(): void;
  open(exported: Row, url: string): Promise<Session>;
}

export function keyText(key: unknown): string {
  return JSON.stringify(key, (_, value) =>
    typeof value === 'bigint' || typeof value === 'number' ? String(value) : value,
  );
}

/** What a case's `use` works with. */
export interface Workbench extends Session, Edition {
  classes: Row;
  /** An unsaved object of the class with that name. */
  make(name: string, values?: Row): Row;
  /** The first column of each row. */
  sql(text: string): Promise<unknown[]>;
}
