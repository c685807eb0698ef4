import type { Size } from '../scene/geometry';
import { columnWidth, stackHeight, type Columns, type Wiring } from './columns';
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
  let current = { columns: start, cost: costOf(start) };
  let best = current;
  for (let attempt = 0; attempt < tries; attempt++) {
    const columns = changed(current.columns, (count) => Math.floor(random() * count));
    const cost = costOf(columns);
    if (cost < current.cost - FIRST_HEAT * (1 - attempt / tries) * Math.log(random()))
      current = { columns, cost };
    if (current.cost < best.cost) best = current;
  }
  return best.columns;
}

/** With a box moved or two swapped, or a column turned over. */
function changed(before: Columns, pick: (count: number) => number): Columns {
  const columns = [[], ...before.map((column) => [...column]), []];
  const source = columns[1 + pick(before.length)] as number[];
  const target = columns[pick(columns.length)] as number[];
  const [from, to, kind] = [pick(source.length), pick(target.length), pick(10)];
  if (kind === 0) source.reverse();
  else if (kind < 5 && target.length > 0)
    [source[from], target[to]] = [target[to] as number, source[from] as number];
  else target.splice(pick(target.length + 1), 0, ...source.splice(from, 1));
  return columns.filter((column) => column.length > 0);
}

function costFunction(wiring: Wiring): (columns: Columns) => number {
  const { sizes, wires, gap } = wiring;
  const columnOf = new Int32Array(sizes.length);
  const tops = new Float64Array(sizes.length);
  return (columns) => {
    let [width, height] = [-CHANNEL, 0];
    for (const [at, column] of columns.entries()) {
      const stack = stackHeight(wiring, column);
      let y = -stack / 2;
      for (const box of column) {
        columnOf[box] = at;
        tops[box] = y;
        y += (sizes[box] as Size).height + gap;
      }
      width += columnWidth(wiring, column) + CHANNEL;
      height = Math.max(height, stack);
    }
    let cost = FRAME * sizes.length * Math.max(width / SCREEN_ASPECT, height);
    // For each channel between two columns, the heights at which its lines enter and leave it.
    const channels = columns.map((): number[] => []);
    for (const { from, to, fromY, toY, inheritance } of wires) {
      const [a, b] = [columnOf[from] as number, columnOf[to] as number];
      const [yA, yB] = [(tops[from] as number) + fromY, (tops[to] as number) + toY];
      const span = Math.abs(a - b);
      cost +=
        Math.abs(yA - yB) * (span === 0 ? 1.2 : 0.7) +
        (span > 0 ? SKIPPED_COLUMN * (span - 1) : inheritance ? 0 : SAME_COLUMN) +
        (a < b ? BACKWARDS : 0);
      if (inheritance && yA < yB + (sizes[to] as Size).height) cost += PARENT_NOT_ABOVE;
      const [first, left, step] = a < b ? [a, yA, (yB - yA) / span] : [b, yB, (yA - yB) / span];
      for (let along = 0; along < span; along++) {
        const ends = channels[first + along] as number[];
        const [enters, leaves] = [left + step * along, left + step * (along + 1)];
        for (let other = 0; other < ends.length; other += 2) {
          if (((ends[other] as number) - enters) * ((ends[other + 1] as number) - leaves) < 0)
            cost += CROSSING;
        }
        ends.push(enters, leaves);
      }
    }
    return cost;
  };
}
