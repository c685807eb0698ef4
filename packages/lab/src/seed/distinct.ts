import type { Dice } from './dice';
import type { RowRange, SeedKey } from './seed-table';

/** Something whose values can be counted through: a column, or the columns of a reference. */
export interface Slot {
  columns: string[];
  capacity: number;
  /** A `label` is text, a time or the like, which can be distinct all by itself and still look right. */
  kind: 'reference' | 'number' | 'list' | 'label';
  nullable: boolean;
  scope?: RowRange[];
}

export interface Counting {
  /** The index to take from the slot's source; NULL where a nullable one has run out. */
  index: string;
  spaced: boolean;
  neverNull: boolean;
}

export interface DistinctPlan {
  countings: Map<Slot, Counting>;
  /** The key that allows fewer rows than were asked for. */
  limit?: { rows: number; key: SeedKey };
}

interface Circumstances {
  rows: number;
  rowsBefore: number;
  /** Columns that the database numbers, and so are distinct already. */
  numbered: ReadonlySet<string>;
  /** The row's position from 0, counted from `from`, for a key with these columns. */
  position: (key: SeedKey, from: number) => string;
  dice: Dice;
}

const PERIOD_STARTS = 64;
const KIND_ORDER: Slot['kind'][] = ['reference', 'number', 'label', 'list'];

/**
 * Makes each key distinct by construction. The row's position is written as a number whose digits are the key's
 * slots, so no two rows get the same combination and no row needs a second attempt.
 */
export function planDistinct(
  keys: readonly SeedKey[],
  slots: readonly Slot[],
  circumstances: Circumstances,
): DistinctPlan {
  const { rowsBefore, numbered, position, dice } = circumstances;
  const plan: DistinctPlan = { countings: new Map() };
  const lowest = new Set<Slot>();
  const satisfied: SeedKey[] = [];

  for (const key of keys.toSorted(
    (a, b) =>
      Number(b.spaced !== undefined) - Number(a.spaced !== undefined) || a.columns.length - b.columns.length,
  )) {
    const has = (column: string): boolean => key.columns.includes(column);
    if (
      key.columns.some((column) => numbered.has(column)) ||
      satisfied.some(({ columns }) => columns.every(has))
    )
      continue;
    const whole = slots.filter(({ columns }) => columns.every(has));
    const scope = whole.find((slot) => slot.scope?.length === 1)?.scope?.[0];
    const rows = scope ? scope.to - scope.from + 1 : (plan.limit?.rows ?? circumstances.rows);
    // Part of a composite reference may repeat though the whole does not, so it is the last resort.
    const enough = whole.reduce((product, slot) => product * slot.capacity, 1) >= rows;
    const usable = enough ? whole : slots.filter(({ columns }) => columns.some(has));
    const at = position(key, scope?.from ?? 1);

    const shared = usable.find((slot) => lowest.has(slot));
    if (usable.some((slot) => lowest.has(slot) && slot.capacity >= rows)) continue;
    const free = usable.filter((slot) => !plan.countings.has(slot));
    const alone =
      key.spaced === undefined
        ? free.find(({ kind, capacity }) => kind === 'label' && capacity >= rows)
        : undefined;
    const digits = alone
      ? [alone]
      : free.toSorted((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind));

    let stride = alone || !shared ? 1 : shared.capacity;
    const capacity = digits.reduce((product, slot) => product * slot.capacity, stride);
    const spare = capacity < rows && !key.nullsCount ? digits.find(({ nullable }) => nullable) : undefined;
    for (const slot of digits) {
      const spaced = slot.columns.includes(key.spaced ?? '');
      if (stride >= rows && stride > 1 && !spaced) break;
      // Shifted by the digits before it, so that each owner does not start with the same key or on the same day.
      const scrambled = stride > 1 && (spaced || slot.kind === 'reference');
      const shift = scrambled
        ? ` + ${dice.scramble(`${at} % ${stride}`)}${spaced ? ` % ${PERIOD_STARTS}` : ''}`
        : '';
      const offset = stride === 1 && slot.kind !== 'reference' ? rowsBefore : 0;
      const index = `((${at} / ${stride}${shift} + ${offset}) % ${Math.max(1, Math.min(slot.capacity, Number.MAX_SAFE_INTEGER))})`;
      plan.countings.set(slot, {
        index: slot === spare ? `(CASE WHEN ${at} < ${capacity} THEN ${index} END)` : index,
        spaced,
        neverNull: keys.some(
          ({ nullsCount, columns }) => nullsCount && slot.columns.some((column) => columns.includes(column)),
        ),
      });
      if (stride === 1) lowest.add(slot);
      stride *= Math.max(1, slot.capacity);
    }

    const counted = [...digits, ...(shared ? [shared] : [])].flatMap(({ columns }) => columns);
    if (capacity >= rows) satisfied.push(key);
    else if (!spare && !key.loose && !scope && key.columns.every((column) => counted.includes(column)))
      plan.limit = { rows: capacity, key };
  }
  return plan;
}
