import type { Id } from '@entiform/core';
import type { Point, Shape } from '@entiform/scene';
import { select, useView } from '../view/view-store';
import { shapeOf, useScene } from './scene-store';
import { goTo, reveal } from './viewport';

/** The elements that the arrow keys go through in a box. */
export function selectableRows(shape: Shape): Id[] {
  if (shape.kind !== 'box') return [];
  const own = shape.box.rows.filter(
    ({ origin, element }) =>
      origin === 'own' ||
      (element !== shape.element && shape.box.kind === 'table' && shapeOf(element) === shape),
  );
  return [...new Set(own.map(({ element }) => element))];
}

/**
 * In a focus or an answer, an arrow selects the nearest box that way; down from the focused one, its first row.
 * False if the step is one among rows.
 */
export function stepAmongGathered(step: Point): boolean {
  const id = useView.getState().selection[0] ?? '';
  const from = shapeOf(id);
  if (!from || (from.id !== id && step.y !== 0)) return false;
  const [firstRow] = from.kind === 'box' && !from.box.brief && step.y > 0 ? selectableRows(from) : [];
  const distance = ({ rect: to }: Shape): number => {
    const { x, y, width } = from.rect;
    const apart = Math.max(to.x - x - width, x - to.x - to.width);
    const isThatWay =
      step.x === 0 ? (to.y - y) * step.y > 0 && apart < 0 : (to.x - x) * step.x > 0 && apart >= 0;
    return isThatWay
      ? Math.abs(to.y - y) * 2 + (step.x === 0 ? Math.abs(to.x - x) / 8 : apart * 4)
      : Infinity;
  };
  const next = [...useScene.getState().shapes.values()].reduce(
    (a, b) => (distance(b) < distance(a) ? b : a),
    from,
  );
  if (firstRow) goTo(firstRow);
  else {
    select(next.id);
    reveal(next.rect);
  }
  return true;
}
