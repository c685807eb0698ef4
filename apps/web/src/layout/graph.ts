import type { Id } from '@entiform/core';
import type { Size } from '../scene/geometry';

export interface LayoutGraph {
  nodes: (Size & { id: Id; group?: Id })[];
  /** `to` is what is referred to or extended. `fromY` and `toY` say how far down its box each end lies. */
  edges: { from: Id; to: Id; fromY: number; toY: number; inheritance: boolean }[];
}

/** The shape of a canvas between its panels. */
export const SCREEN_ASPECT = 1.4;
