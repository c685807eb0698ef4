const MEGABYTE = 1024 * 1024;

/** Past one of these, input is refused rather than left to exhaust memory or time. */
export const IMPORT_LIMITS = {
  /** Of all files together, and again of all that is unzipped. */
  bytes: 256 * MEGABYTE,
  files: 50_000,
  /** Of one SQL statement that is not data, in characters. */
  statementLength: 8 * MEGABYTE,
  /** Parentheses within parentheses, in one statement. */
  nesting: 200,
  /** Statements that do not parse. More than this means that the input is not SQL. */
  syntaxErrors: 1000,
  /** Of one Java, TypeScript or DBML file, in characters. */
  sourceLength: 4 * MEGABYTE,
  /** Brackets within brackets, in such a file. */
  sourceNesting: 100,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
