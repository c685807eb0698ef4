import type { OrmTarget, OrmVersions } from '../diagram';
import type { TargetDefaults } from '../mapping/mapping';
import type { Dialect } from './classes/plan';

/** What menus and `map` know of an ORM. */
export interface Target {
  title: string;
  /** The npm packages by which a project is known to use it. They have the ORM's version. */
  packages: readonly string[];
  /** Oldest first. */
  majors: readonly NonNullable<OrmVersions[OrmTarget]>[];
  defaults: TargetDefaults;
}

/** How its files are written, with a note wherever it falls short. */
export interface Printer extends Dialect {
  /** A class for the ORM's own migration runner, and the file name that it expects. */
  migrationClass: (source: MigrationSource) => { path: string; lines: string[] };
}

export interface MigrationSource {
  /** What it does, for the file's name and for the class's. */
  slug: string;
  identifier: string;
  date: Date;
  ormVersions?: OrmVersions;
  /** Some of its statements refuse a transaction. */
  isOnline: boolean;
  hasSteps: (way: Way) => boolean;
  /** A method's lines. `call` runs a statement, which it is given as a TypeScript literal. */
  body: (way: Way, call: (sql: string) => string) => string[];
}

export type Way = 'up' | 'down';
