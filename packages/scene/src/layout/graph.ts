import type { Id } from '@entiform/core';
import { anchorY, type Drawing } from '../box';
import type { Size } from '../geometry';

export interface LayoutGraph {
  nodes: (Size & { id: Id; group?: Id })[];
  /** `to` is what is referred to or extended. `fromY` and `toY` say how far down its box each end lies. */
  edges: { from: Id; to: Id; fromY: number; toY: number; inheritance: boolean }[];
}

/** The shape of a canvas between its panels. */
export const SCREEN_ASPECT = 1.4;

export function layoutEdges({ boxes, links }: Drawing): LayoutGraph['edges'] {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  return links
    .filter(({ badged }) => !badged)
    .map(({ from, to }) => ({
      from: from.box,
      to: to.box,
      fromY: anchorY(byId.get(from.box), from.row),
      toY: anchorY(byId.get(to.box), to.row),
      inheritance: to.end === 'triangle',
    }));
}
