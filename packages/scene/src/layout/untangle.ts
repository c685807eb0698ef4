import type { Size } from '../geometry';
import type { Columns, Wiring } from './columns';
import { SCREEN_ASPECT } from './graph';

// Costs, in pixels of line.
const CROSSING = 260;
const SKIPPED_COLUMN = 620;
const SAME_COLUMN = 140;
const BACKWARDS = 30;
const PARENT_NOT_ABOVE = 500;
/** For each box, per pixel of the screen's height that the drawing would need. */
const FRAME = 0.16;
const CHANNEL = 120;
const FIRST_HEAT = 260;

/**
 * A layered drawing knows neither at which row a line ends nor the shape of a screen, and puts all that refers to one
 * table in one tall column. This moves boxes between and within its columns, by simulated annealing, for short lines
 * that seldom cross. The same input always gives the same result.
 */
export function untangle(wiring: Wiring, start: Columns, tries: number): Columns {
  const costOf = costFunction(wiring);
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  let current = { columns: start, cost: costOf(start, Infinity) };
  let best = current;
  for (let attempt = 0; attempt < tries; attempt++) {
    const columns = changed(current.columns, (count) => Math.floor(random() * count));
    const limit = current.cost - FIRST_HEAT * (1 - attempt / tries) * Math.log(random());
    const cost = costOf(columns, limit);
    if (cost < limit) current = { columns, cost };
    if (current.cost < best.cost) best = current;
  }
  return best.columns;
}

/** With a box moved or two swapped, or a column turned over. The other columns are shared with `before`. */
function changed(before: Columns, pick: (count: number) => number): Columns {
  const sourceAt = pick(before.length);
  // There is an empty column on either side.
  const targetAt = pick(before.length + 2) - 1;
  const source = (before[sourceAt] as number[]).slice();
  const target = targetAt === sourceAt ? source : (before[targetAt]?.slice() ?? []);
  const [from, to, kind] = [pick(source.length), pick(target.length), pick(10)];
  if (kind === 0) source.reverse();
  else if (kind < 5 && target.length > 0)
    [source[from], target[to]] = [target[to] as number, source[from] as number];
  else target.splice(pick(target.length + 1), 0, source.splice(from, 1)[0] as number);
  const columns: Columns = [];
  for (let at = -1; at <= before.length; at++) {
    const column = at === sourceAt ? source : at === targetAt ? target : before[at];
    if (column?.length) columns.push(column);
  }
  return columns;
}

/** The function stops counting once it has reached `limit`, as most tries do before their crossings are counted. */
function costFunction({ sizes, wires, gap }: Wiring): (columns: Columns, limit: number) => number {
  const columnOf = new Int32Array(sizes.length);
  const tops = new Float64Array(sizes.length);
  // For each channel between two columns, the heights at which its lines enter and leave it.
  const channels = sizes.map(() => ({ count: 0, ends: new Float64Array(2 * wires.length) }));

  function frame(columns: Columns): number {
    let [width, height] = [-CHANNEL, 0];
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at] as number[];
      let [y, widest] = [0, 0];
      for (const box of column) {
        const size = sizes[box] as Size;
        columnOf[box] = at;
        tops[box] = y;
        y += size.height + gap;
        widest = Math.max(widest, size.width);
      }
      for (const box of column) (tops[box] as number) -= (y - gap) / 2;
      width += widest + CHANNEL;
      height = Math.max(height, y - gap);
    }
    return FRAME * sizes.length * Math.max(width / SCREEN_ASPECT, height);
  }

  function lengths(): number {
    let cost = 0;
    for (const { from, to, fromY, toY, inheritance } of wires) {
      const along = (columnOf[from] as number) - (columnOf[to] as number);
      const down = (tops[from] as number) + fromY - (tops[to] as number) - toY;
      cost +=
        along === 0
          ? 1.2 * Math.abs(down) + (inheritance ? 0 : SAME_COLUMN)
          : 0.7 * Math.abs(down) + SKIPPED_COLUMN * (Math.abs(along) - 1) + (along < 0 ? BACKWARDS : 0);
      if (inheritance && down < (sizes[to] as Size).height) cost += PARENT_NOT_ABOVE;
    }
    return cost;
  }

  function crossings(): number {
    let found = 0;
    for (const channel of channels) channel.count = 0;
    for (const { from, to, fromY, toY } of wires) {
      const a = columnOf[from] as number;
      const b = columnOf[to] as number;
      const yA = (tops[from] as number) + fromY;
      const step = ((tops[to] as number) + toY - yA) / (b - a);
      for (let at = Math.min(a, b); at < Math.max(a, b); at++) {
        const channel = channels[at] as (typeof channels)[number];
        const { ends } = channel;
        const enters = yA + step * (at - a);
        const leaves = enters + step;
        // Lines that meet at a row do not cross, whatever the rounding.
        for (let other = 0; other < channel.count; other += 2)
          if (((ends[other] as number) - enters) * ((ends[other + 1] as number) - leaves) < -0.01) found++;
        ends[channel.count++] = enters;
        ends[channel.count++] = leaves;
      }
    }
    return CROSSING * found;
  }

  return (columns, limit) => {
    const cost = frame(columns) + lengths();
    return cost < limit ? cost + crossings() : cost;
  };
}
