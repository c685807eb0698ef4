import { ROW, TRY, type Dice } from './dice';
import type { RowRange } from './seed-table';

interface Nulls {
  share: number;
  /** The only rows that have a value. */
  scope: readonly RowRange[] | undefined;
  /** Nobody asked for this share, so later attempts may use another. */
  flexible: boolean;
  dice: Dice;
}

const ATTEMPTS_AT_SHARE = 4;

export function nullAtTimes(value: string, { share, scope, flexible, dice }: Nulls): string {
  // Checks such as "exactly one of these is set" are met sooner at even odds.
  const isSet =
    dice.retrying && flexible
      ? `CASE WHEN ${TRY} < ${ATTEMPTS_AT_SHARE} THEN ${dice.chance(1 - share)} ELSE ${dice.chance(0.5)} END`
      : dice.chance(1 - share);
  const tests = [
    ...(scope ? [`(${scope.map(({ from, to }) => `${ROW} BETWEEN ${from} AND ${to}`).join(' OR ')})`] : []),
    ...(share > 0 ? [isSet] : []),
  ];
  return tests.length > 0 ? `CASE WHEN ${tests.join(' AND ')} THEN ${value} END` : value;
}
