import type { Diagram, Settings } from '@entiform/core';
import type { FormatId } from './readers/formats';
import type { Progress, Reading, ReportEntry } from './reading/reader';

export interface InputFile {
  /** With `/` between folders. Pasted text may have any name, such as `pasted`. */
  path: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  /** Detected unless stated. */
  from?: FormatId;
  /** The diagram's naming strategy, `snake_case` unless stated. For entity code it also decides the column names. */
  naming?: Settings['naming'];
  /** For classes whose imports do not show the ORM's major. */
  ormVersions?: Settings['ormVersions'];
  /** A WHATWG label such as `windows-1251`, for files with no byte-order mark that are not UTF-8. */
  encoding?: string;
  /** For the diagram, the best first, should the files' own name say nothing, as `migrations` does. */
  projectNames?: readonly string[];
  onProgress?: (progress: Progress) => void;
}

export interface ImportResult extends Pick<Reading, 'places'> {
  /** Its layout is empty, unless it came from a diagram file. */
  diagram: Diagram;
  format: FormatId;
  /** In the order of the input. */
  report: ReportEntry[];
}
