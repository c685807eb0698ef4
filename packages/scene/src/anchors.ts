import type { Id } from '@entiform/core';
import { anchorY, type Anchor, type Box, type Link, type LinkEnd } from './box';
import type { Point, Rect } from './geometry';
import { reuser } from './reuse';

export interface AnchoredLink extends Link {
  /** How far below the top of its box each end lies. */
  fromY: number;
  toY: number;
  /** Its way, where the layout has decided that too. */
  route?: Point[];
}

/** One end of a link, with the symbols of all the ends that meet its row. */
interface End {
  middle: number;
  sharers: LinkEnd[];
}

const reuse = reuser<AnchoredLink>();

/** The links whose boxes have a place, in the order in which to route them. */
export function anchorLinks(links: Link[], boxes: Box[], rects: ReadonlyMap<Id, Rect>): AnchoredLink[] {
  const placed = new Map<Id, { box: Box; rect: Rect; ends: End[] }>();
  for (const box of boxes) {
    const rect = rects.get(box.id);
    if (rect) placed.set(box.id, { box, rect, ends: [] });
  }
  const claims: Record<'apart' | 'stacked', { link: Link; from: End; to: End }[]> = {
    apart: [],
    stacked: [],
  };
  for (const link of links) {
    const from = placed.get(link.from.box);
    const to = placed.get(link.to.box);
    if (!from || !to) continue;
    const stacked = from.rect.x < to.rect.x + to.rect.width && to.rect.x < from.rect.x + from.rect.width;
    claims[stacked ? 'stacked' : 'apart'].push({
      link,
      from: claim(from, link.from),
      to: claim(to, link.to),
    });
  }
  // A line between boxes that lie over each other can take either side, so it is routed after those that cannot.
  return claims.apart.concat(claims.stacked).map(({ link, from, to }) => {
    const fromY = spread(from, link.from.end);
    const toY = spread(to, link.to.end);
    return reuse(link, [fromY, toY], () => ({ ...link, fromY, toY }));
  });
}

function claim({ box, ends }: { box: Box; ends: End[] }, { row, end: symbol }: Anchor): End {
  const middle = anchorY(box, row);
  let end = ends.find((other) => other.middle === middle);
  if (!end) ends.push((end = { middle, sharers: [] }));
  if (!end.sharers.includes(symbol)) end.sharers.push(symbol);
  return end;
}

/** Ends that meet one row with different symbols are spread over its height, so that each can be read. */
function spread({ middle, sharers }: End, symbol: LinkEnd): number {
  return middle + (sharers.indexOf(symbol) - (sharers.length - 1) / 2) * Math.min(12, 24 / sharers.length);
}
