import type { Id } from '@entiform/core';
import { centre, type Point, type Rect, type Size } from '../geometry';
import type { AreaLink, Overview } from './overview';

/** An overview as cards on a grid, with the links in the gutters between them. */
export interface OverviewMap extends Size {
  cards: Map<Id, Rect>;
  /** `major`: among the heaviest links of one of its areas. All of them at once would be a tangle. */
  lines: (AreaLink & { points: Point[]; major: boolean })[];
}

const SMALLEST = { width: 148, height: 84 };
const LARGEST = { width: 232, height: 148 };
const MAJOR_PER_AREA = 2;
/** Each round tries every exchange of two cells, so it is for as many as a person would look at. */
const MAX_SORTED_CELLS = 80;

/** Fills `room`, and is taller only where the cards would be too small to read. */
export function overviewMap({ areas, links }: Overview, room: Size): OverviewMap {
  const gap = areas.length > 16 ? 28 : 44;
  const cardIn = (columns: number): Size => ({
    width: Math.floor(Math.min(LARGEST.width, (room.width - gap) / columns - gap)),
    height: Math.floor(
      Math.max(
        SMALLEST.height,
        Math.min(LARGEST.height, (room.height - gap) / Math.ceil(areas.length / columns) - gap),
      ),
    ),
  });
  let columns = Math.max(
    1,
    Math.min(Math.ceil(Math.sqrt(areas.length)), Math.floor((room.width - gap) / (SMALLEST.width + gap))),
  );
  while (cardIn(columns).height === SMALLEST.height && cardIn(columns + 1).width >= SMALLEST.width) columns++;
  const rows = Math.ceil(areas.length / columns);
  const card = cardIn(columns);
  const cells = sortedCells(
    areas.map(({ id }) => id),
    links,
    columns,
    rows,
  );
  const cards = new Map<Id, Rect>();
  for (const [at, id] of cells.entries()) {
    const [x, y] = [(at % columns) * (card.width + gap), Math.floor(at / columns) * (card.height + gap)];
    if (id) cards.set(id, { x: gap + x, y: gap + y, ...card });
  }
  const seen = new Map<Id, number>();
  const lines = links.map((link, at) => {
    const ranks = link.between.map((id) => seen.set(id, (seen.get(id) ?? 0) + 1).get(id) ?? 0);
    const [a, b] = link.between.map((id) => cards.get(id)) as [Rect, Rect];
    // Lines that share a gutter keep to lanes.
    const lane = (((at * 2) % 5) - 2) * (gap / 8);
    return { ...link, points: route(a, b, gap, lane), major: Math.min(...ranks) <= MAJOR_PER_AREA };
  });
  return {
    width: gap + columns * (card.width + gap),
    height: gap + rows * (card.height + gap),
    cards,
    lines,
  };
}

/** The area in each cell, after exchanging cells for as long as that shortens the links. */
function sortedCells(ids: Id[], links: AreaLink[], columns: number, rows: number): (Id | undefined)[] {
  const cells = Array.from({ length: columns * rows }, (_, at) => ids[at]);
  if (cells.length > MAX_SORTED_CELLS) return cells;
  const cellOf = new Map(ids.map((id, at) => [id, at]));
  const linksOf = new Map<Id | undefined, AreaLink[]>(
    ids.map((id) => [id, links.filter(({ between }) => between.includes(id))]),
  );
  const length = (id: Id | undefined): number =>
    (linksOf.get(id) ?? []).reduce((sum, { between, weight }) => {
      const [a, b] = [cellOf.get(between[0]) ?? 0, cellOf.get(between[1]) ?? 0];
      return (
        sum +
        weight *
          (Math.abs((a % columns) - (b % columns)) +
            Math.abs(Math.floor(a / columns) - Math.floor(b / columns)))
      );
    }, 0);
  const exchange = (a: number, b: number): void => {
    [cells[a], cells[b]] = [cells[b], cells[a]];
    for (const at of [a, b]) if (cells[at]) cellOf.set(cells[at], at);
  };
  for (let shortened = true; shortened;) {
    shortened = false;
    for (let a = 0; a < ids.length; a++)
      for (let b = 0; b < a; b++) {
        const before = length(cells[a]) + length(cells[b]);
        exchange(a, b);
        if (length(cells[a]) + length(cells[b]) < before) shortened = true;
        else exchange(a, b);
      }
  }
  return cells;
}

/** Straight between neighbours, and otherwise along the gutters, so that no line passes behind a card. */
function route(one: Rect, other: Rect, gap: number, lane: number): Point[] {
  const [a, b] = one.y < other.y || (one.y === other.y && one.x < other.x) ? [one, other] : [other, one];
  const [from, to] = [centre(a), centre(b)];
  const [bottom, right] = [a.y + a.height, a.x + a.width];
  if (a.y === b.y && b.x === right + gap)
    return [
      { x: right, y: from.y },
      { x: b.x, y: to.y },
    ];
  if (a.x === b.x && b.y === bottom + gap)
    return [
      { x: from.x, y: bottom },
      { x: to.x, y: b.y },
    ];
  const side = b.x < a.x ? -1 : 1;
  const start = { x: from.x + side * (a.width / 4) + 2 * lane, y: bottom };
  const along = { x: start.x, y: bottom + gap / 2 + lane };
  if (b.y <= bottom + gap) {
    const x = to.x - side * (b.width / 4) + 2 * lane;
    return [start, along, { x, y: along.y }, { x, y: a.y === b.y ? bottom : b.y }];
  }
  const edge = a.x < b.x ? -1 : 1;
  const end = { x: to.x + (edge * b.width) / 2, y: to.y - b.height / 4 + lane };
  const x = end.x + (edge * gap) / 2 + lane;
  return [start, along, { x, y: along.y }, { x, y: end.y }, end];
}
