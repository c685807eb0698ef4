import { newId, type Id } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { overlaps, type Rect } from '@entiform/scene';
import { asGesture } from '../document/document-store';
import { editHere } from '../view/tabs';
import { useView } from '../view/view-store';
import { useScene } from './scene-store';

const LEAST_GAP = 16;
const NEW_GAP = 40;

/** Makes an edit that may grow boxes, and in the same undo step moves down the boxes that they grow into. */
export function makingRoom(change: () => void): void {
  const before = useScene.getState().shapes;
  asGesture(newId(), () => {
    change();
    if (useView.getState().mode !== 'entities' || useScene.getState().gathered) return;
    const solid = [...useScene.getState().shapes.values()].filter(
      ({ id, kind }) => kind !== 'group' && before.has(id),
    );
    const was = (id: Id): Rect => before.get(id)?.rect as Rect;
    const pushers: { id: Id; rect: Rect }[] = [];
    const moves = new Map<Id, Rect>();
    for (const { id, rect: start } of solid.sort((a, b) => a.rect.y - b.rect.y)) {
      const rect = { ...start };
      for (const above of pushers) {
        // Boxes that the user put on or against each other are left so.
        if (
          overlaps(above.rect, rect, LEAST_GAP) &&
          !overlaps(was(above.id), was(id), LEAST_GAP) &&
          was(id).y >= was(above.id).y + was(above.id).height
        ) {
          rect.y = above.rect.y + above.rect.height + NEW_GAP;
        }
      }
      if (rect.y !== start.y) moves.set(id, rect);
      if (rect.y !== start.y || rect.height > was(id).height) pushers.push({ id, rect });
    }
    if (moves.size > 0)
      editHere((diagram) =>
        placeBoxes(
          diagram,
          Array.from(moves, ([id, { x, y }]) => [id, { x, y }]),
        ),
      );
  });
}
