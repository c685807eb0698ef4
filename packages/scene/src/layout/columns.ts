import type { Rect, Size } from '../geometry';

/** Boxes and lines by position in their lists, which is quick enough to weigh thousands of arrangements. */
export interface Wiring {
  sizes: readonly Size[];
  wires: readonly { from: number; to: number; fromY: number; toY: number; inheritance: boolean }[];
  /** Between the boxes of a column. */
  gap: number;
}

/** Left to right, each with its boxes from top to bottom. */
export type Columns = number[][];

const LEAST_CHANNEL = 80;
const WIDEST_CHANNEL = 192;
const LANE = 10;
const SWEEPS = 6;

function stackHeight({ sizes, gap }: Wiring, column: readonly number[]): number {
  return column.reduce((sum, box) => sum + (sizes[box] as Size).height + gap, -gap);
}

function columnWidth({ sizes }: Wiring, column: readonly number[]): number {
  return column.reduce((widest, box) => Math.max(widest, (sizes[box] as Size).width), 0);
}

/** Places the columns, with room between them for their lines, and slides the boxes so that lines run straight. */
export function placeColumns(wiring: Wiring, columns: Columns): Rect[] {
  const { sizes, wires, gap } = wiring;
  const rects = sizes.map(({ width, height }) => ({ x: 0, y: 0, width, height }));
  const columnOf = new Map(columns.flatMap((column, at) => column.map((box) => [box, at])));
  const height = Math.max(...columns.map((column) => stackHeight(wiring, column)));
  let x = 0;
  for (const [at, column] of columns.entries()) {
    let y = Math.round((height - stackHeight(wiring, column)) / 2);
    for (const box of column) {
      Object.assign(rects[box] as Rect, { x, y });
      y += (sizes[box] as Size).height + gap;
    }
    const passing = wires.filter(
      ({ from, to }) => (columnOf.get(from) ?? 0) <= at !== (columnOf.get(to) ?? 0) <= at,
    );
    x += columnWidth(wiring, column) + Math.min(WIDEST_CHANNEL, LEAST_CHANNEL + LANE * passing.length);
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const column of sweep % 2 === 0 ? columns : columns.toReversed())
      slide(wiring, column, rects, height + 2 * gap);
  }
  return rects;
}

/** Each box goes to the median of where its lines would have it. Boxes that would collide go as one. */
function slide(wiring: Wiring, column: readonly number[], rects: Rect[], height: number): void {
  const top = (box: number): number => (rects[box] as Rect).y;
  const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
  const runs: { boxes: { box: number; offset: number }[]; wishes: number[] }[] = [];
  let offset = 0;
  for (const box of column) {
    const wishes = wiring.wires.flatMap(({ from, to, fromY, toY, inheritance }) => {
      if (inheritance || column.includes(from) === column.includes(to)) return [];
      return from === box ? top(to) + toY - fromY : to === box ? top(from) + fromY - toY : [];
    });
    const start = offset;
    let run = {
      boxes: [{ box, offset }],
      wishes: (wishes.length > 0 ? wishes : [top(box)]).map((y) => y - start),
    };
    for (let last; (last = runs.at(-1)) && median(last.wishes) > median(run.wishes); runs.pop()) {
      run = { boxes: [...last.boxes, ...run.boxes], wishes: [...last.wishes, ...run.wishes] };
    }
    runs.push(run);
    offset += (rects[box] as Rect).height + wiring.gap;
  }
  const slack = height - stackHeight(wiring, column);
  for (const { boxes, wishes } of runs) {
    for (const each of boxes)
      (rects[each.box] as Rect).y = each.offset + Math.max(-wiring.gap, Math.min(slack, median(wishes)));
  }
}
