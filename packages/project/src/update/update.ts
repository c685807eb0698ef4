/** A place in the folder, as it is once the changes are made. */
export interface Remark {
  file: string;
  line: number;
  reason: string;
}

export interface FileUpdate {
  /** Relative to the folder, with `/`. */
  path: string;
  /** Left out for a new file, as `after` is for one that goes. */
  before?: string;
  after?: string;
}

/** What it takes to bring a folder's classes in line with a design. */
export interface Update {
  changes: FileUpdate[];
  /** What those do, a sentence each. */
  done: string[];
  /** What cannot be edited safely, with the text to put there. */
  left: (Remark & { text?: string })[];
  /** The user's code that may name what was renamed, retyped or removed. */
  uses: Remark[];
}
