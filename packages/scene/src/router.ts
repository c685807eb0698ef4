import type { Id } from '@entiform/core';
import type { AnchoredLink } from './anchors';
import { findRoute, LANE, routeCost } from './find-route';
import { boundsOf, overlaps, sameRect, type Point, type Rect } from './geometry';
import type { Scene } from './scene';

// Costs, in pixels of extra length that a line would rather travel.
const ALONG_LINE = 150;
const CROSSING = 60;
/** A longer stretch crosses much whichever way it goes. */
const MAX_COUNTED_LANES = 100;

/** How far beyond its two boxes a line looks for a way. */
const REACH = 160;
/** With more boxes than this in the way, a detour would not be found quickly, nor be followed by the eye. */
const MAX_OBSTACLES = 40;

interface Stretch {
  low: number;
  high: number;
  /** Lines that end in the same symbol at the same row may merge. */
  bundle: string;
}

interface Route {
  link: AnchoredLink;
  points: Point[];
  /** It holds until a box within reach of one of these changes. */
  restsOn: Rect[];
}

/** Routes links at right angles, around boxes and beside the lines routed before. Each is routed when first asked for. */
export class Router {
  readonly #scene: Scene;
  readonly #obstacles: Rect[] = [];
  readonly #routes = new Map<string, Route>();
  /** The level stretches by their lane, then the upright ones. */
  readonly #lanes = [new Map<number, Stretch[]>(), new Map<number, Stretch[]>()] as const;

  constructor(scene: Scene) {
    this.#scene = scene;
    for (const { kind, rect } of scene.shapes.values()) if (kind !== 'group') this.#obstacles.push(rect);
    for (const { rect, points } of scene.stubs ?? []) this.#obstacles.push(boundsOf([rect, ...points]));
  }

  /** A router for the scene after an edit. The lines that the edit came nowhere near stay as they are. */
  after(scene: Scene): Router {
    const { changed, widened } = differences(this.#scene, scene);
    const { links } = this.#scene;
    const sameLinks =
      scene.links === links ||
      (scene.links.length === links.length && scene.links.every((link, at) => sameEnds(link, links[at])));
    if (changed.length + widened.length === 0 && sameLinks) return this;
    const next = new Router(scene);
    if (changed.length + widened.length > MAX_OBSTACLES) return next;
    for (const link of scene.links) {
      const route = this.#routes.get(link.id);
      if (!route || !sameEnds(link, route.link)) continue;
      const isReached =
        route.restsOn.some((area) => changed.some((rect) => overlaps(rect, area, REACH))) ||
        widened.some((rect) => passes(route.points, rect));
      if (!isReached) next.#keep(route);
    }
    return next;
  }

  /** @param moving Boxes in mid-drag. Their lines take the plain way until they are dropped. */
  route(link: AnchoredLink, moving?: ReadonlyMap<Id, Rect>): Point[] {
    if (link.route) return link.route;
    const rectOf = (id: Id): Rect => moving?.get(id) ?? this.#scene.shapes.get(id)?.rect ?? boundsOf([]);
    const [from, to] = [rectOf(link.from.box), rectOf(link.to.box)];
    if (moving?.has(link.from.box) || moving?.has(link.to.box))
      return findRoute(link, from, to, [], (points) => routeCost(points, [from, to]));
    const known = this.#routes.get(link.id);
    if (known) return known.points;

    const area = boundsOf([from, to]);
    const near = this.#obstacles.filter((rect) => overlaps(rect, area, REACH));
    const crowded = near.length > MAX_OBSTACLES;
    const obstacles = crowded ? [from, to] : near;
    const bundle = bundleOf(link);
    const points = findRoute(link, from, to, obstacles, (route, limit = Infinity) => {
      const cost = routeCost(route, obstacles);
      return cost < limit ? cost + this.#meeting(route, bundle) : cost;
    });
    this.#keep({ link, points, restsOn: crowded ? obstacles : [area] });
    return points;
  }

  #keep(route: Route): void {
    const bundle = bundleOf(route.link);
    eachStretch(route.points, (upright, lane, low, high) => {
      const lanes = this.#lanes[upright];
      if (!lanes.get(lane)?.push({ low, high, bundle })) lanes.set(lane, [{ low, high, bundle }]);
    });
    this.#routes.set(route.link.id, route);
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

function bundleOf({ to, toY }: AnchoredLink): string {
  return `${to.box}/${toY}`;
}

function sameEnds(a: AnchoredLink, b: AnchoredLink | undefined): boolean {
  return (
    a === b ||
    (a.id === b?.id &&
      a.fromY === b.fromY &&
      a.toY === b.toY &&
      a.from.box === b.from.box &&
      a.to.box === b.to.box)
  );
}

function passes(points: Point[], rect: Rect): boolean {
  return points.some((point, at) => overlaps(rect, boundsOf([points[at - 1] ?? point, point]), LANE));
}

/**
 * `changed`: where the shapes that came, went or moved were and are. `widened`: the room taken, before or after, by those
 * that changed only in width, as a box does while a name is typed. Only the lines that touch these need give way.
 */
function differences(before: Scene, after: Scene): { changed: Rect[]; widened: Rect[] } {
  const changed: Rect[] = [];
  const widened: Rect[] = [];
  for (const { id, rect } of after.shapes.values()) {
    const old = before.shapes.get(id)?.rect;
    if (old === rect || sameRect(rect, old)) continue;
    if (old && sameRect(rect, { ...old, width: rect.width })) widened.push(boundsOf([old, rect]));
    else changed.push(rect, old ?? rect);
  }
  for (const { id, rect } of before.shapes.values()) if (!after.shapes.has(id)) changed.push(rect);
  return { changed, widened };
}
