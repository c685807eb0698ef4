export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rect = Point & Size;

export const GRID = 16;

/** Between a group's frame and its members. */
export const GROUP_PADDING = 48;

export function snap(value: number): number {
  return Math.round(value / GRID) * GRID;
}

export function overlaps(a: Rect, b: Rect, gap = 0): boolean {
  return (
    a.x < b.x + b.width + gap &&
    b.x < a.x + a.width + gap &&
    a.y < b.y + b.height + gap &&
    b.y < a.y + a.height + gap
  );
}

export function sameRect(a: Rect, b: Rect | undefined): boolean {
  return a === b || (a.x === b?.x && a.y === b.y && a.width === b.width && a.height === b.height);
}

export function contains(outer: Rect, { x, y, width = 0, height = 0 }: Point & Partial<Size>): boolean {
  return (
    x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height
  );
}

export function centre({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function inflate({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** The smallest rectangle around all of them; an empty one at the origin if there are none. */
export function boundsOf(items: Iterable<Point & Partial<Size>>): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of items) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The place nearest to `wanted` where a box of its size keeps `gap` away from everything taken. */
export function freeSpot(wanted: Rect, taken: readonly Rect[], gap = 48): Rect {
  const step = 2 * GRID;
  const origin = { ...wanted, x: snap(wanted.x), y: snap(wanted.y) };
  for (let ring = 0; ; ring += 1 + Math.floor(ring / 12)) {
    const near = taken.filter((rect) => overlaps(rect, origin, ring * step + gap));
    for (let along = 0; along <= ring; along += 1 + Math.floor(ring / 12)) {
      const offsets = [
        [ring, along],
        [ring, -along],
        [along, ring],
        [-along, ring],
        [-ring, along],
        [-ring, -along],
        [along, -ring],
        [-along, -ring],
      ] as const;
      for (const [dx, dy] of offsets) {
        const spot = { ...origin, x: origin.x + dx * step, y: origin.y + dy * step };
        if (!near.some((rect) => overlaps(rect, spot, gap))) return spot;
      }
    }
  }
}
