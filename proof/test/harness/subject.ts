import type { Diagram, GeneratedFile, OrmTarget } from '@entiform/core';
import type { Workbench } from './session';

/** What is said of one major, as `'mikroorm 6'`, takes the place of what is said of its ORM. */
export type PerOrm<T> = T | Partial<Record<OrmTarget | `${OrmTarget} ${string}`, T>>;

export function forOrm<T>(value: PerOrm<T[]> | undefined, orm: OrmTarget, major = ''): T[] {
  return (Array.isArray(value) ? value : (value?.[`${orm} ${major}`] ?? value?.[orm])) ?? [];
}

/** A diagram to prove, and what is expected of it beyond compiling, loading and having no unpredicted drift. */
export interface Subject {
  name: string;
  diagram: Diagram;
  /** Builds the database that existed before the export, which is proven as well as the one from `schema.sql`. */
  ddl?: string | string[];
  /** Builds what the design refers to and does not create. */
  outside?: string;
  /** The project's own files, which the export imports. */
  files?: GeneratedFile[];
  /** Changes the generated source, to show that the harness notices. */
  tamper?: (source: string) => string;
  /** Stop after the schema diff. */
  withoutRows?: boolean;
  /** Load only `index.ts`, and only one build of it. */
  brief?: boolean;
  /** Lines that `catalogLines` must give. */
  catalog?: PerOrm<string[]>;
  /** Text that none of those lines may hold. */
  lacks?: string[];
  /** The codes of all the notes. Left out, they are not compared. */
  notes?: PerOrm<string[]>;
  /** Properties that the ORM must not know. */
  transient?: string[];
  /** By column name, for columns whose checks refuse the usual samples. `n` differs for each row. */
  values?: Record<string, (n: number) => unknown>;
  /** Classes whose rows only `use` can save, as they need each other. */
  savedByUse?: string[];
  /** Shows what the ORM does at run time. It starts with empty tables. */
  use?: (bench: Workbench) => Promise<void>;
  /** By constraint name: a statement that breaks it, where no change of one column does. */
  breaks?: Record<string, string>;
  /** Scripts to run on the saved rows, each in a transaction that is rolled back. */
  accepts?: string[];
  refuses?: [sql: string, error: string][];
}

export interface Case extends Subject {
  /** Its row in docs/mapping.md. */
  feature?: string;
  catalog: PerOrm<string[]>;
}
