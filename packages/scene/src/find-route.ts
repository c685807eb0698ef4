import type { AnchoredLink } from './anchors';
import { centre, overlaps, type Point, type Rect } from './geometry';

/** The straight stretch beside a box that holds a line's end symbol. */
const STUB = 28;
export const LANE = 10;
const CLEARANCE = 6;

// Costs, in pixels of extra length that a line would rather travel.
const THROUGH_BOX = 900;
const BEND = 30;

type Side = 1 | -1;
type Port = Point & { side: Side };
/** It may stop counting once it has reached `limit`. */
type Cost = (points: Point[], limit?: number) => number;

export function routeCost(points: Point[], obstacles: Rect[]): number {
  let cost = BEND * points.length;
  points.reduce((a, b, at) => {
    const stretch = {
      x: Math.min(a.x, b.x),
      y: Math.min(a.y, b.y),
      width: Math.abs(a.x - b.x),
      height: Math.abs(a.y - b.y),
    };
    // The first and last stretch touch their own box.
    const gap = at === 1 || at === points.length - 1 ? 0 : CLEARANCE;
    for (const rect of obstacles) if (overlaps(rect, stretch, gap)) cost += THROUGH_BOX;
    cost += stretch.width + stretch.height;
    return b;
  });
  return cost;
}

/** The cheapest of the ways at right angles from one box to the other. */
export function findRoute(
  link: AnchoredLink,
  from: Rect,
  to: Rect,
  obstacles: Rect[],
  costOf: Cost,
): Point[] {
  let best: Point[] = [];
  let least = Infinity;
  const consider = (points: Point[], bonus = 0): void => {
    const cost = costOf(points, least + bonus) - bonus;
    if (cost < least - 0.01) [best, least] = [points, cost];
  };
  const port = (rect: Rect, y: number, side: Side): Port => ({
    x: rect.x + (side > 0 ? rect.width : 0),
    y: rect.y + y,
    side,
  });
  const sides = [
    [1, -1],
    [-1, 1],
    [1, 1],
    [-1, -1],
  ] as const;
  const ports = sides.map(([a, b]) => [port(from, link.fromY, a), port(to, link.toY, b)] as const);

  const parentBottom = to.y + to.height;
  if (link.to.end === 'triangle' && from.y - parentBottom >= 2 * STUB) {
    const [child, parent, y] = [centre(from).x, centre(to).x, from.y - STUB + LANE];
    // A parent above its child is joined from below, as UML has it, even where a side is nearer.
    consider(
      [
        { x: child, y: from.y },
        { x: child, y },
        { x: parent, y },
        { x: parent, y: parentBottom },
      ],
      THROUGH_BOX / 2,
    );
  }
  for (const [a, b] of ports) for (const x of channels(a, b)) consider([a, { x, y: a.y }, { x, y: b.y }, b]);
  if (routeCost(best, obstacles) - routeCost(best, []) < THROUGH_BOX) return best;

  const middle = (from.y + link.fromY + to.y + link.toY) / 2;
  const levels = obstacles
    .flatMap(({ y, height }) =>
      [1, 2, 3].flatMap((lane) => [y - lane * LANE - CLEARANCE, y + height + lane * LANE + CLEARANCE]),
    )
    .map((y) => Math.round(y / LANE) * LANE);
  const nearest = [...new Set(levels)]
    .sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))
    .slice(0, 24);
  const [a, b] = ports[centre(from).x < centre(to).x ? 0 : 1] as readonly [Port, Port];
  for (const y of nearest) {
    const [out, back] = [a, b].map((end) => {
      const legs = lanesBeside(end.x, end.side, 4).map((x) => [end, { x, y: end.y }, { x, y }]);
      return legs
        .map((leg) => ({ leg, cost: costOf(leg) }))
        .reduce((one, other) => (other.cost < one.cost ? other : one)).leg;
    }) as [Point[], Point[]];
    consider([...out, ...back.toReversed()]);
  }
  return best;
}

function lanesBeside(x: number, side: Side, count: number): number[] {
  const first = side * Math.ceil((side * x + STUB) / LANE) * LANE;
  return Array.from({ length: count }, (_, lane) => first + side * lane * LANE);
}

/** Where the upright part of a line between two ports could run, the best looking first. */
function channels(a: Port, b: Port): number[] {
  if (a.side === b.side) return lanesBeside(a.side > 0 ? Math.max(a.x, b.x) : Math.min(a.x, b.x), a.side, 6);
  const room = (b.x - a.x) * a.side;
  if (room < 1.5 * STUB) return [];
  const middle = (a.x + b.x) / 2;
  const around = [0, 1, -1, 2, -2, 3, -3].map((lane) => (Math.round(middle / LANE) + lane) * LANE);
  const lanes = [...around, ...lanesBeside(a.x, a.side, 4), ...lanesBeside(b.x, b.side, 4)];
  return [...lanes.filter((x) => Math.abs(x - middle) <= room / 2 - STUB), middle];
}
