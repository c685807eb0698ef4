import { ROW, TRY } from '../dice';
import type { Bound } from '../rules';
import type { Scale } from './scales';
import type { Source, Wish } from './source';

/** Numbers, dates and times, between their bounds. */
export function orderedSource(wish: Wish, scale: Scale): Source {
  const { rules, dice, rows, spaced } = wish;
  const lower = limitsOf(rules.lower, scale, 1);
  const upper = limitsOf(rules.upper, scale, -1);
  const min = Math.max(scale.limits[0], ...lower.known);
  const max = Math.min(scale.limits[1], ...upper.known);
  const [from, to] = usualRange(scale.usual, min, max);

  // A narrower range on later attempts meets checks on sums, products and differences.
  const within = (start: string | number, count: string | number): string =>
    `${start} + ${dice.below(dice.retrying ? `greatest((${count})::bigint >> (${TRY} % 16), least(${count}, 4))` : count)}`;
  let steps = within(from, to - from + 1);
  if (lower.sql.length > 0) {
    const start = `greatest(coalesce(greatest(${lower.sql.join(', ')}), ${from}), ${min})`;
    steps = within(
      start,
      `greatest(1, least(${scale.gap}, least(${[max, ...upper.sql].join(', ')}) - ${start} + 1))`,
    );
  } else if (upper.sql.length > 0) {
    const end = `least(${[to, ...upper.sql].join(', ')})`;
    const start = `CASE WHEN ${end} >= ${from} THEN ${from} ELSE greatest(${min}, ${end} - ${scale.gap}) END`;
    steps = within(start, `greatest(1, ${end} - ${start} + 1)`);
  } else if (scale.rising && !dice.retrying && to - from > rows) {
    const share = Math.floor((to - from) / Math.max(rows, 1));
    steps = within(`${from} + (${ROW} - 1) * ${share}`, share);
  }

  // Distinct values start where the usual ones do, and wrap around to the smallest that is allowed.
  const floor = lower.known.length > 0 || max < from ? min : Math.min(from, Math.max(min, 1));
  const isMoment = scale.usual[0] !== 0 && /date|timestamp/.test(wish.type.name);
  const stride = spaced
    ? scale.spacing
    : isMoment
      ? Math.max(1, Math.floor((to - from) / Math.max(rows, 1)))
      : 1;
  const base = isMoment || spaced ? from : floor;
  const capacity = Math.max(1, Math.floor((max - base) / stride) + 1);
  const nth = (index: string): string =>
    lower.sql.length > 0
      ? `greatest(${[base, ...lower.sql].join(', ')}) + ${index} * ${stride}`
      : `${base} + (${index} + ${Math.floor((from - base) / stride)}) % ${capacity} * ${stride}`;
  return { any: scale.fromSteps(steps), nth: (index) => scale.fromSteps(nth(index)), capacity };
}

/** Bounds as the nearest steps that meet them: numbers where they are constant, else SQL. `inward` is 1 for lower ones. */
function limitsOf(
  bounds: readonly Bound[],
  scale: Scale,
  inward: 1 | -1,
): { known: number[]; sql: string[] } {
  const limits = { known: [] as number[], sql: [] as string[] };
  for (const { constant, sql, strict } of bounds) {
    const round = inward > 0 === strict ? 'floor' : 'ceil';
    const steps = constant === undefined ? NaN : scale.read(constant);
    const shift = strict ? inward : 0;
    if (Number.isFinite(steps)) limits.known.push(Math[round](steps) + shift);
    else limits.sql.push(`(${round}(${scale.toSteps(sql)})::bigint + ${shift})`);
  }
  return limits;
}

/** The usual range, cut to what is allowed; or, if little of it is left, moved there. */
function usualRange([from, to]: [number, number], min: number, max: number): [number, number] {
  if (min > max) return [min, min];
  if (min >= 0 && max <= to) return [min, max];
  if (min >= to) return [min, Math.min(max, min + to - from)];
  if (max <= from) return [Math.max(min, max > 0 ? 0 : -Infinity, max - (to - from)), max];
  return [Math.max(from, min), Math.min(to, max)];
}
