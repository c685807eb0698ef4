import type { Id } from '@entiform/core';
import { anchorY, ROW_HEIGHT, textWidth, type Box, type Link } from './box';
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
const MAX_WIDTH = 176;
const LINE_LENGTH = 36;
/** Of the boxes that refer to one, as hundreds may. */
const MAX_REFERRING = 4;

type Side = -1 | 1;

/** The stubs of one box. What it refers to lies to its left, as in a layout, unless only the other side is free. */
export function stubsOf(exits: readonly Exit[], rect: Rect, taken: readonly Rect[] = []): Stub[] {
  const leads = ({ link, inside }: Exit): boolean => link.from.box === inside.id;
  const referred = exits.filter(leads);
  const referring = [
    ...new Map(exits.flatMap((exit) => (leads(exit) ? [] : [[exit.outside, exit]]))).values(),
  ];
  const shown = referring.length > MAX_REFERRING ? referring.slice(0, MAX_REFERRING - 1) : referring;
  const rest = referring.slice(shown.length);
  const [left, right] = [column(referred, [], rect, -1), column(shown, rest, rect, 1)];
  const isFree = (stubs: Stub[]): boolean =>
    !stubs.some((stub) => taken.some((other) => overlaps(other, stub.rect)));
  if (isFree(left) && isFree(right)) return [...left, ...right];
  const oneSide = column([...referred, ...shown], rest, rect, isFree(left) ? -1 : 1);
  return isFree(oneSide) ? oneSide : [...left, ...right];
}

function column(exits: readonly Exit[], rest: readonly Exit[], rect: Rect, side: Side): Stub[] {
  const rowY = ({ link, inside }: Exit): number =>
    rect.y + anchorY(inside, (link.from.box === inside.id ? link.from : link.to).row);
  const edge = side < 0 ? rect.x : rect.x + rect.width;
  let y = -Infinity;
  return [...exits.toSorted((a, b) => rowY(a) - rowY(b)), ...rest.slice(0, 1)].map((exit) => {
    const { link, inside, outside } = exit;
    const counts = exit === rest[0];
    const title = counts ? `${rest.length} more` : outside.title;
    const width = Math.min(MAX_WIDTH, Math.ceil(18 + textWidth(title, 6.2)));
    y = Math.max(rowY(exit), y + ROW_HEIGHT);
    const [bend, end] = [edge + side * (LINE_LENGTH - 10), edge + side * LINE_LENGTH];
    const points = [
      { x: edge, y: rowY(exit) },
      { x: bend, y: rowY(exit) },
      { x: bend, y },
      { x: end, y },
    ];
    const far = link.from.box === inside.id ? 'to' : 'from';
    return {
      id: link.id,
      title,
      box: inside.id,
      target: counts ? undefined : outside.id,
      rect: { x: side < 0 ? end - width : end, y: y - HEIGHT / 2, width, height: HEIGHT },
      link: { ...link, label: undefined, [far]: { ...link[far], end: 'plain' } },
      points: far === 'to' ? points : points.toReversed(),
    };
  });
}
