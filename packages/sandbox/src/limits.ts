const MEGABYTE = 1024 * 1024;

export const DEFAULT_LIMITS = {
  queryMs: 30_000,
  applyMs: 300_000,
  /** Rows returned; a longer result is cut. */
  rows: 1000,
  /** Everything that the database sends for one request, notices included. */
  resultBytes: 16 * MEGABYTE,
  databaseBytes: 4096 * MEGABYTE,
  /** Needs a superuser in the cluster's URL. */
  tempFileBytes: 2048 * MEGABYTE,
  requestsPerSandbox: 4,
  /** Each takes two of the cluster's connections. */
  requests: 32,
  /** Past this, the sandbox that was used longest ago is dropped. */
  sandboxes: 100,
};
export type Limits = typeof DEFAULT_LIMITS;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}
