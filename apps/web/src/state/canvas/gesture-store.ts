import type { Id } from '@entiform/core';
import type { Point, Rect } from '@entiform/scene';
import { create } from 'zustand';

/** What the pointer is in the middle of. The diagram hears of it once, when it ends. */
interface GestureState {
  moving?: ReadonlyMap<Id, Rect>;
  connecting?: { from: Id; start: Point; end: Point; over?: Id };
  /** The shape under the pointer on the painted map, which is given an element so that it can be clicked and dragged. */
  hovered?: Id;
}

export const useGesture = create<GestureState>(() => ({}));
