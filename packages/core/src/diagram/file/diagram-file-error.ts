export type DiagramFileProblem = 'syntax' | 'not-a-diagram' | 'newer-format' | 'invalid' | 'duplicate-id';

/** Why a file cannot be opened. The message leaves the file's name, line and column for the caller to put first. */
export class DiagramFileError extends Error {
  override readonly name = 'DiagramFileError';
  readonly problem: DiagramFileProblem;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;

  constructor(problem: DiagramFileProblem, message: string, text: string, offset: number) {
    super(message);
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    this.problem = problem;
    this.line = lines.length;
    this.column = Array.from(lines.at(-1) ?? '').length + 1;
  }
}
