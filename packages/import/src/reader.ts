import type { Diagram, Settings } from '@entiform/core';
import type { TextFile } from './input/text-file';
import type { Progress, ReportEntry } from './result';

export interface ReaderOptions {
  /** For the diagram, from the file's or folder's name. */
  name: string;
  naming: Settings['naming'];
  onProgress: (progress: Progress) => void;
}

export interface Reading {
  diagram: Diagram;
  report: ReportEntry[];
}

/** Reads the files of one format. It throws only `ImportError`, and only when nothing in them can be used. */
export type Reader = (files: readonly TextFile[], options: ReaderOptions) => Promise<Reading>;
