import type { TextFile } from './text-file';

export interface Format {
  title: string;
  /** File name endings, in lower case. */
  extensions: readonly string[];
  /** The name of a file in another format that the reader takes too, when it lies among this format's. */
  companion?: RegExp;
  /** It says nothing of classes, so a merge keeps the way that each table is mapped. */
  tablesOnly?: boolean;
  /** A cheap look at the text, with no parser: is this file surely of the format? */
  recognises: (file: TextFile) => boolean;
}
