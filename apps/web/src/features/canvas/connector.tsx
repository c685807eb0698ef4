import type { Id } from '@entiform/core';
import type { PointerEvent, ReactNode } from 'react';
import { useGesture } from '../../state/canvas/gesture-store';
import { shapeAt } from '../../state/canvas/move-shapes';
import { toDiagramPoint } from '../../state/canvas/viewport';
import { openOverlay, select } from '../../state/view/view-store';

/** A press that moves less than this is a click. */
const DRAG_DISTANCE = 12;

/** The dots on a box's header: drag one to another box to link the two, or click it to pick from a list. */
export function Connector({ box, title }: { box: Id; title: string }): ReactNode {
  const pointOf = (event: PointerEvent): { x: number; y: number } =>
    toDiagramPoint({ x: event.clientX, y: event.clientY });

  const press = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    select();
    useGesture.setState({ connecting: { from: box, start: pointOf(event), end: pointOf(event) } });
  };
  const move = (event: PointerEvent): void => {
    const { connecting } = useGesture.getState();
    if (connecting?.from !== box) return;
    const end = pointOf(event);
    const shape = shapeAt(end);
    const over = shape?.kind === 'box' && shape.box.kind !== 'enum' ? shape.id : undefined;
    useGesture.setState({ connecting: { ...connecting, end, over } });
  };
  const release = (event: PointerEvent): void => {
    const { connecting } = useGesture.getState();
    if (!connecting) return;
    const { start, end, over } = connecting;
    if (Math.hypot(end.x - start.x, end.y - start.y) < DRAG_DISTANCE)
      openOverlay({ kind: 'pickTarget', from: box });
    else if (over)
      openOverlay({ kind: 'connect', from: box, to: over, at: { x: event.clientX, y: event.clientY } });
  };

  return (['left', 'right'] as const).map((side) => (
    <span
      key={side}
      className={`connector ${side} nodrag nopan`}
      title={`Drag to link ${title}`}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onLostPointerCapture={() => useGesture.setState({ connecting: undefined })}
    />
  ));
}
