export interface Timing {
  /** Of several runs, in milliseconds. */
  median: number;
  fastest: number;
  /** The pages that one run read, from cache or disk. */
  pages: number;
}

/** A smaller gain is within the noise of a shared machine, and not worth an index's upkeep. */
const AT_MOST = 0.7;
const LEAST_GAIN_MS = 0.05;

/** Whether the runs with an index were clearly faster: in the median, and than the best run without it. */
export function isFaster(after: Timing, before: Timing): boolean {
  return (
    after.median <= AT_MOST * before.median &&
    after.median < before.fastest &&
    before.median - after.median >= LEAST_GAIN_MS
  );
}

/**
 * Of indexes that help, the one to recommend. Times within a factor of two differ from run to run, so among those it
 * takes the ones that read far fewer pages, and of them the smallest.
 */
export function bestOf<Trial extends Timing & { bytes: number }>(
  helpful: readonly Trial[],
): Trial | undefined {
  const near = (trials: readonly Trial[], of: (trial: Trial) => number, slack: number): Trial[] => {
    const least = Math.min(...trials.map(of));
    return trials.filter((trial) => of(trial) <= 2 * least + slack);
  };
  const quick = near(helpful, ({ fastest }) => fastest, 2 * LEAST_GAIN_MS);
  return near(quick, ({ pages }) => pages, 16).sort((a, b) => a.bytes - b.bytes)[0];
}
