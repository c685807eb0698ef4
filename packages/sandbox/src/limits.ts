const MEGABYTE = 1024 * 1024;

export const DEFAULT_LIMITS = {
  queryMs: 30_000,
  applyMs: 300_000,
  migrationMs: 900_000,
  fillMs: 1_800_000,
  /** For all the candidates of one query. */
  adviceMs: 900_000,
  /** In all the tables of one fill. */
  fillRows: 20_000_000,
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
  /** Past any of these three, the sandboxes that were used longest ago are dropped. */
  sandboxes: 100,
  visitorsPerDiagram: 10,
  clusterBytes: 20_480 * MEGABYTE,
  idleMs: 24 * 60 * 60 * 1000,
};
export type Limits = typeof DEFAULT_LIMITS;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}
