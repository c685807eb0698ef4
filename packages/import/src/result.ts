import type { Diagram, Settings } from '@entiform/core';
import type { FormatId } from './formats';

export interface InputFile {
  /** With `/` between folders. Pasted text may have any name, such as `pasted`. */
  path: string;
  bytes: Uint8Array;
}

export interface Progress {
  /** What is being read, for a status line. */
  file: string;
  /** From 0 to 1, over the whole import. */
  fraction: number;
}

export interface ImportOptions {
  /** Detected unless stated. */
  from?: FormatId;
  /** The diagram's naming strategy, `snake_case` unless stated. For entity code it also decides the column names. */
  naming?: Settings['naming'];
  /** A WHATWG label such as `windows-1251`, for files with no byte-order mark that are not UTF-8. */
  encoding?: string;
  onProgress?: (progress: Progress) => void;
}

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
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
  /** The problem is code of a kind that has no reader. That is no fault in the files that were read. */
  unreadKind?: boolean;
}

export interface ImportResult {
  /** Its layout is empty, unless it came from a diagram file. */
  diagram: Diagram;
  format: FormatId;
  /** In the order of the input. */
  report: ReportEntry[];
}
