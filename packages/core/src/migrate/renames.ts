import { quoteIdentifier } from '../postgres';
import { step, type MigrationStep } from './migration';

export function spareNames(): () => string {
  let count = 0;
  return () => `entiform_moving_${++count}`;
}

/** Renames a table's columns or constraints, or an enum's values. One whose name another wants steps aside first. */
export function renamesWithin(
  names: readonly { origin: string; from: string; to: string }[],
  rename: (from: string, to: string) => string,
  spareName: () => string,
): MigrationStep[] {
  const moving = names.filter(({ from, to }) => from !== to);
  const wanted = new Set(moving.map(({ to }) => to));
  const spares = new Map(moving.filter(({ from }) => wanted.has(from)).map((each) => [each, spareName()]));
  return [
    ...Array.from(spares, ([{ origin, from }, spare]) => step(origin, rename(from, spare))),
    ...moving.map((each) => step(each.origin, rename(spares.get(each) ?? each.from, each.to))),
  ];
}

export function renameClause(what: 'COLUMN' | 'CONSTRAINT', from: string, to: string): string {
  return `RENAME ${what} ${quoteIdentifier(from)} TO ${quoteIdentifier(to)}`;
}
