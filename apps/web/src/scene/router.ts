import type { Id } from '@entiform/core';
import { boundsOf, centre, overlaps, type Point, type Rect } from './geometry';
import type { AnchoredLink, Scene } from './scene';

/** The straight stretch beside a box that holds a line's end symbol. */
const STUB = 28;
const LANE = 10;
const CLEARANCE = 6;

// Costs, in pixels of extra length that a line would rather travel.
const THROUGH_BOX = 900;
const ALONG_LINE = 150;
const CROSSING = 60;
const BEND = 30;
/** A longer stretch crosses much whichever way it goes. */
const MAX_COUNTED_LANES = 100;

/** With more boxes than this in the way, a detour would not be found quickly, nor be followed by the eye. */
const MAX_OBSTACLES = 40;

type Side = 1 | -1;
type Port = Point & { side: Side };
/** It may stop counting once it has reached `limit`. */
type Cost = (points: Point[], limit?: number) => number;

interface Stretch {
  low: number;
  high: number;
  /** Lines that end in the same symbol at the same row may merge. */
  bundle: string;
}

/** Routes links at right angles, around boxes and beside the lines routed before. Each is routed when first asked for. */
export class Router {
  readonly #scene: Scene;
  readonly #obstacles: Rect[];
  readonly #routes = new Map<string, Point[]>();
  /** The level stretches by their lane, then the upright ones. */
  readonly #lanes = [new Map<number, Stretch[]>(), new Map<number, Stretch[]>()] as const;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#obstacles = [...scene.shapes.values()].flatMap(({ kind, rect }) => (kind === 'group' ? [] : rect));
  }

  /** Whether its routes hold for another scene, as they do after most edits. */
  suits({ shapes, links }: Scene): boolean {
    const known = this.#scene;
    const sameLink = (a: AnchoredLink, b: AnchoredLink | undefined): boolean =>
      a === b ||
      (a.id === b?.id &&
        a.fromY === b.fromY &&
        a.toY === b.toY &&
        a.from.box === b.from.box &&
        a.to.box === b.to.box);
    const sameRect = (a: Rect, b: Rect | undefined): boolean =>
      a.x === b?.x && a.y === b.y && a.width === b.width && a.height === b.height;
    return (
      shapes.size === known.shapes.size &&
      links.length === known.links.length &&
      links.every((link, at) => sameLink(link, known.links[at])) &&
      [...shapes.values()].every(({ id, rect }) => sameRect(rect, known.shapes.get(id)?.rect))
    );
  }

  /** @param moving Boxes in mid-drag. Their lines take the plain way until they are dropped. */
  route(link: AnchoredLink, moving?: ReadonlyMap<Id, Rect>): Point[] {
    const rectOf = (id: Id): Rect => moving?.get(id) ?? this.#scene.shapes.get(id)?.rect ?? boundsOf([]);
    const [from, to] = [rectOf(link.from.box), rectOf(link.to.box)];
    if (moving?.has(link.from.box) || moving?.has(link.to.box))
      return findRoute(link, from, to, [], (points) => routeCost(points, [from, to]));
    const known = this.#routes.get(link.id);
    if (known) return known;

    const bundle = `${link.to.box}/${link.toY}`;
    const area = boundsOf([from, to]);
    const near = this.#obstacles.filter((rect) => overlaps(rect, area, 160));
    const obstacles = near.length > MAX_OBSTACLES ? [from, to] : near;
    const points = findRoute(link, from, to, obstacles, (route, limit = Infinity) => {
      const cost = routeCost(route, obstacles);
      return cost < limit ? cost + this.#meeting(route, bundle) : cost;
    });
    eachStretch(points, (upright, lane, low, high) =>
      this.#lanes[upright].set(lane, [...(this.#lanes[upright].get(lane) ?? []), { low, high, bundle }]),
    );
    this.#routes.set(link.id, points);
    return points;
  }

  /** The cost of running along, or across, the lines that are there. */
  #meeting(points: Point[], bundle: string): number {
    let cost = 0;
    const isTaken = (stretches: Stretch[] | undefined, low: number, high: number): boolean =>
      stretches?.some((used) => used.bundle !== bundle && used.low < high && low < used.high) ?? false;
    eachStretch(points, (upright, lane, low, high) => {
      if (isTaken(this.#lanes[upright].get(lane), low - LANE, high + LANE)) cost += ALONG_LINE;
      if (high - low > MAX_COUNTED_LANES * LANE) return;
      for (let across = Math.ceil(low / LANE); across * LANE < high; across++) {
        if (isTaken(this.#lanes[upright ? 0 : 1].get(across), lane * LANE, lane * LANE)) cost += CROSSING;
      }
    });
    return cost;
  }
}

function eachStretch(
  points: Point[],
  visit: (upright: 0 | 1, lane: number, low: number, high: number) => void,
): void {
  points.reduce((a, b) => {
    if (a.x !== b.x) visit(0, Math.round(a.y / LANE), Math.min(a.x, b.x), Math.max(a.x, b.x));
    else if (a.y !== b.y) visit(1, Math.round(a.x / LANE), Math.min(a.y, b.y), Math.max(a.y, b.y));
    return b;
  });
}

function routeCost(points: Point[], obstacles: Rect[]): number {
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

function findRoute(link: AnchoredLink, from: Rect, to: Rect, obstacles: Rect[], costOf: Cost): Point[] {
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
