import type { BuiltinType } from '@entiform/core';
import type { Dice } from '../dice';
import type { Rules } from '../rules';

/** The SQL that makes one column's values. */
export interface Source {
  /** A value by chance. */
  any: string;
  /** A value that differs for each index below `capacity`. */
  nth: (index: string) => string;
  capacity: number;
}

export interface Wish {
  /** In snake case, like `table`. */
  name: string;
  table: string;
  type: BuiltinType;
  rules: Rules;
  /** How many rows are made. */
  rows: number;
  /** The column starts a period that may not overlap another, so `nth` leaves room for the period's end. */
  spaced: boolean;
  dice: Dice;
  /** Shared by the row's columns, so that its email goes with its name. */
  rowDice: Dice;
}

/** More than any table has rows. */
export const PLENTY = 1e12;

const WEIGHT_SCALE = 1_000_000;

/** `values` are SQL, and are cast to `type`. */
export function listSource(
  values: readonly string[],
  type: string,
  dice: Dice,
  weights?: readonly number[],
): Source {
  // An array cannot hold arrays of different lengths.
  const nth = (index: string): string =>
    type.endsWith(']')
      ? `(ARRAY[${values.join(',')}]::text[])[1 + ${index}]`
      : `(ARRAY[${values.join(',')}]::${type}[])[1 + ${index}]`;
  if (!weights) return { any: nth(dice.below(values.length)), nth, capacity: values.length };
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let passed = 0;
  const limits = weights.map((weight) => Math.round(((passed += weight) / total) * WEIGHT_SCALE));
  return {
    any: nth(`width_bucket(${dice.below(WEIGHT_SCALE)}, ARRAY[${limits.join(',')}]::bigint[])`),
    nth,
    capacity: values.length,
  };
}

/** Whether one of these words, or a run of them, is in a snake-case name. */
export function words(alternatives: string): RegExp {
  return new RegExp(`(?:^|_)(?:${alternatives})\\d*(?:_|$)`);
}
