import { dependencyOrder, quoteIdentifier } from '@entiform/core';

/** Makes one or more of a row's columns, from those that it needs. */
export interface Step {
  /** SQL by column. */
  values: Map<string, string>;
  needs: string[];
  /** A lateral join that the values read. */
  join?: string;
}

/**
 * A query over `base` that adds the wanted columns, and those that they need. Each level of dependence is a
 * subquery; OFFSET keeps PostgreSQL from merging them, which would compute a value again for each use.
 */
export function rowQuery(base: string, steps: readonly Step[], wanted: Iterable<string>): string {
  const makers = new Map(
    steps.flatMap((step) => [...step.values.keys()].map((column) => [column, step] as const)),
  );
  const makersOf = (columns: Iterable<string>): Step[] =>
    [...columns].flatMap((column) => makers.get(column) ?? []);
  const depths = new Map<Step, number>();
  const levels: Step[][] = [];
  for (const step of dependencyOrder(makersOf(wanted), ({ needs }) => makersOf(needs))) {
    const depth = Math.max(-1, ...makersOf(step.needs).map((other) => depths.get(other) ?? -1)) + 1;
    depths.set(step, depth);
    (levels[depth] ??= []).push(step);
  }
  return levels.reduce((inner, level) => {
    const values = level.flatMap((step) =>
      [...step.values].map(([column, sql]) => `${sql} AS ${quoteIdentifier(column)}`),
    );
    const joins = level.flatMap(({ join }) => join ?? []);
    return `SELECT "#row".*,\n${values.join(',\n')}\nFROM (${inner}) AS "#row" ${joins.join('\n')} OFFSET 0`;
  }, base);
}
