import type { Id } from '@entiform/core';
import { anchorY, HEADER_HEIGHT, ROW_HEIGHT, textWidth, type Box, type Link } from './box';
import { overlaps, type Point, type Rect } from './geometry';

/** A link between a box of an area and a box outside it. */
export interface Exit {
  link: Link;
  inside: Box;
  outside: Box;
}

/** Where a link that leaves an area ends: a label beside the box that it leaves. */
export interface Stub {
  id: string;
  title: string;
  /** The box that it lies beside. */
  box: Id;
  /** The box that it stands for. None if it counts several that have no room. */
  target?: Id;
  rect: Rect;
  link: Link;
  /** The line, from `link.from` to `link.to`, for `linkShape`. */
  points: Point[];
}

const HEIGHT = ROW_HEIGHT - 2;
const MAX_WIDTH = 156;
const LINE_LENGTH = 28;
/** Of the boxes that refer to one, as hundreds may. */
const MAX_REFERRING = 4;

type Side = -1 | 1;

/** A stub that is yet to be placed. */
interface Label extends Exit {
  /** The number of boxes that it stands for, if they are several. */
  count?: number;
}

const leads = ({ link, inside }: Exit): boolean => link.from.box === inside.id;
const rowY = (exit: Exit): number => anchorY(exit.inside, (leads(exit) ? exit.link.from : exit.link.to).row);

/**
 * The stubs of one box. What a row refers to lies beside that row, on the left as in a layout, and the rest hang below.
 * They go to the right if only that is free.
 */
export function stubsOf(exits: readonly Exit[], rect: Rect, taken: readonly Rect[] = []): Stub[] {
  const onRows = exits.filter((exit) => leads(exit) && rowY(exit) > HEADER_HEIGHT);
  const distinct = (some: Exit[]): Exit[] => [...new Map(some.map((exit) => [exit.outside, exit])).values()];
  const referring = distinct(exits.filter((exit) => !leads(exit)));
  const hidden = referring.length - MAX_REFERRING;
  const rest: Label[] = [
    ...distinct(exits.filter((exit) => leads(exit) && !onRows.includes(exit))),
    ...referring
      .slice(0, MAX_REFERRING)
      .map((exit, at) => (hidden > 0 && at === MAX_REFERRING - 1 ? { ...exit, count: hidden + 1 } : exit)),
  ];
  const isFree = (stubs: Stub[]): boolean =>
    !stubs.some((stub) => taken.some((other) => overlaps(other, stub.rect)));
  const usual = [...beside(onRows, rect, -1), ...below(rest, rect)];
  if (isFree(usual)) return usual;
  const others = [
    [...beside(onRows, rect, 1), ...below(rest, rect)],
    [...beside(onRows, rect, -1), ...beside(rest, rect, 1)],
    beside([...onRows, ...rest], rect, 1),
    beside([...onRows, ...rest], rect, -1),
  ];
  return others.find(isFree) ?? usual;
}

function beside(labels: Label[], rect: Rect, side: Side): Stub[] {
  const edge = side < 0 ? rect.x : rect.x + rect.width;
  const [bend, end] = [edge + side * (LINE_LENGTH - 6), edge + side * LINE_LENGTH];
  let y = -Infinity;
  return labels
    .toSorted((a, b) => rowY(a) - rowY(b))
    .map((label) => {
      const from = rect.y + rowY(label);
      y = Math.max(from, y + ROW_HEIGHT);
      return placed(
        label,
        [
          { x: edge, y: from },
          { x: bend, y: from },
          { x: bend, y },
          { x: end, y },
        ],
        side,
        'box',
      );
    });
}

function below(labels: Label[], rect: Rect): Stub[] {
  const start = { x: rect.x + rect.width - 10, y: rect.y + rect.height };
  return labels.map((label, at) => {
    const y = start.y + 16 + at * ROW_HEIGHT;
    return placed(label, [start, { x: start.x, y }, { x: start.x - LINE_LENGTH + 2, y }], -1, 'stub');
  });
}

/**
 * @param way From the box to the stub, which lies on that `side` of its last point.
 * @param symbolAt The line has room for the symbol of one end.
 */
function placed(label: Label, way: Point[], side: Side, symbolAt: 'box' | 'stub'): Stub {
  const { link, inside, outside, count } = label;
  const title = count ? `${count} more` : outside.title;
  const width = Math.min(MAX_WIDTH, Math.ceil(18 + textWidth(title, 6.2)));
  const { x, y } = way.at(-1) as Point;
  const bare = leads(label) === (symbolAt === 'box') ? 'to' : 'from';
  return {
    id: link.id,
    title,
    box: inside.id,
    target: count ? undefined : outside.id,
    rect: { x: side < 0 ? x - width : x, y: y - HEIGHT / 2, width, height: HEIGHT },
    link: { ...link, label: undefined, [bare]: { ...link[bare], end: 'plain' } },
    points: leads(label) ? way : way.toReversed(),
  };
}
