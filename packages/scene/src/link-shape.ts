import type { Link, LinkEnd } from './box';
import type { Point } from './geometry';

/** A link longer than this, in the diagram's units, joins two regions. It may pass behind boxes, and is drawn fainter. */
export const LONG_LINK = 2000;

/** A routed link as SVG path data. */
export interface LinkShape {
  line: string;
  /** The symbols at both ends, to be filled with the background. */
  ends: string;
  /** The middle of its label. */
  labelX: number;
  labelY: number;
}

const CORNER = 8;
const LABEL_LETTER_WIDTH = 5.8;

export function labelWidth(label: string): number {
  return label.length * LABEL_LETTER_WIDTH + 12;
}

export function linkShape(link: Link, route: Point[]): LinkShape {
  const points = route.filter((point, at) => at === 0 || distance(point, route[at - 1] as Point) > 0);
  const [first = { x: 0, y: 0 }, second = first] = points;
  const [last = first, beforeLast = last] = points.toReversed();
  const upright = last.x === beforeLast.x;
  const label = towards(last, beforeLast, upright ? 27 : 16 + labelWidth(link.label ?? '') / 2);
  return {
    line: roundedLine(points),
    ends: endSymbol(link.from.end, first, second) + endSymbol(link.to.end, last, beforeLast),
    labelX: label.x,
    labelY: label.y,
  };
}

function distance(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

function towards(from: Point, to: Point, length: number): Point {
  return { x: from.x + Math.sign(to.x - from.x) * length, y: from.y + Math.sign(to.y - from.y) * length };
}

export function roundedLine(points: Point[]): string {
  const text = ({ x, y }: Point): string => `${x} ${y}`;
  return points
    .map((point, at) => {
      const [before, after] = [points[at - 1], points[at + 1]];
      if (!before || !after) return `${before ? 'L' : 'M'}${text(point)}`;
      const radius = Math.min(CORNER, distance(before, point) / 2, distance(point, after) / 2);
      return `L${text(towards(point, before, radius))}Q${text(point)} ${text(towards(point, after, radius))}`;
    })
    .join('');
}

/** Crow's-foot and UML symbols, drawn from the edge of the box at `tip` along the line. */
function endSymbol(end: LinkEnd, tip: Point, next: Point): string {
  const [dx, dy] = [Math.sign(next.x - tip.x), Math.sign(next.y - tip.y)];
  const at = (along: number, across: number): string =>
    `${tip.x + dx * along - dy * across} ${tip.y + dy * along + dx * across}`;
  const bar = (along: number): string => `M${at(along, -5)}L${at(along, 5)}`;
  const ring = `M${at(11, 0)}A3.5 3.5 0 1 0 ${at(18, 0)}A3.5 3.5 0 1 0 ${at(11, 0)}`;
  switch (end) {
    case 'one':
      return bar(7) + bar(11);
    case 'zeroOrOne':
      return bar(7) + ring;
    case 'many':
      return `M${at(0, -5.5)}L${at(11, 0)}M${at(0, 5.5)}L${at(11, 0)}${ring}`;
    case 'triangle':
      return `M${at(0, 0)}L${at(13, -7.5)}L${at(13, 7.5)}Z`;
    case 'diamond':
      return `M${at(0, 0)}L${at(8, -5)}L${at(16, 0)}L${at(8, 5)}Z`;
    case 'plain':
      return '';
  }
}
