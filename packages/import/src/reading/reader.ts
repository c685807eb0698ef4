import type { Diagram, Id, Settings } from '@entiform/core';
import type { Place, TextFile } from './text-file';

export interface Progress {
  /** What is being read, for a status line. */
  file: string;
  /** From 0 to 1, over the whole import. */
  fraction: number;
}

export interface ReportEntry extends Place {
  /** `understood`: it is in the model. `raw`: it is kept as SQL. `skipped`: it is not in the diagram. */
  outcome: 'understood' | 'raw' | 'skipped';
  /** What stands there, in a few words: `CREATE TABLE album`. */
  subject: string;
  /** One sentence that says why. */
  reason?: string;
  /** The input is at fault or something may be lost, so the user should look. Data passed over is no problem. */
  problem?: boolean;
  /** The problem is code of a kind that has no reader, or another ORM's. That is no fault in the files that were read. */
  unreadKind?: boolean;
}

export interface ReaderOptions {
  /** For the diagram, from the file's or folder's name. */
  name: string;
  naming: Settings['naming'];
  ormVersions?: Settings['ormVersions'];
  onProgress: (progress: Progress) => void;
}

export interface Reading {
  diagram: Diagram;
  report: ReportEntry[];
  /** For classes: where each class, property and rule is declared, by its element's id. */
  places?: ReadonlyMap<Id, Place>;
}

/** Reads the files of one format. It throws only `ImportError`, and only when nothing in them can be used. */
export type Reader = (files: readonly TextFile[], options: ReaderOptions) => Promise<Reading>;
