import type { Id } from '@entiform/core';
import { boundsOf, contains, type Point } from '@entiform/scene';
import type { ReactFlowProps } from '@xyflow/react';
import type { HTMLAttributes, MouseEvent } from 'react';
import { addClass } from '../../state/actions/add-elements';
import { useGesture } from '../../state/canvas/gesture-store';
import { shapeAt, shifted } from '../../state/canvas/move-shapes';
import { isBrief, useScene } from '../../state/canvas/scene-store';
import { editInPlace } from '../../state/canvas/start-editing';
import { focusCanvas, goTo, toDiagramPoint, walkTo } from '../../state/canvas/viewport';
import { useDocument } from '../../state/document/document-store';
import { openOverlay, select, toggleSelected, useView } from '../../state/view/view-store';
import type { ShapeNode } from './drawn-shapes';
import { dropMoving } from './frame-nodes';

let pressedAt: Point = { x: 0, y: 0 };

/** A finger has no wheel, so a tap also zooms to what it selects. */
let touched = false;

/** The last single click walked on, so what is under the pointer now is not what a double click meant. */
let walked = false;

export function pointOf({ clientX, clientY }: MouseEvent): Point {
  return toDiagramPoint({ x: clientX, y: clientY });
}

/** The row, link or box under the pointer; `pane` for the bare canvas; nothing for a control. */
function targetOf({ target }: MouseEvent): { id: Id } | 'pane' | undefined {
  if (!(target instanceof Element) || target.closest('button, a, .inline-editor, .note-editor, .connector'))
    return undefined;
  const element = target.closest('[data-element]')?.getAttribute('data-element');
  const box = target.closest('.react-flow__node')?.getAttribute('data-id');
  const id = element ?? (box ? useScene.getState().shapes.get(box)?.element : undefined);
  if (id) return { id };
  return target.closest('.react-flow__pane') ? 'pane' : undefined;
}

/** The selection holds rows and links as well as boxes, so clicks are read here and not left to React Flow. */
export const surfaceHandlers: HTMLAttributes<HTMLDivElement> = {
  onPointerDownCapture: (event) => {
    pressedAt = pointOf(event);
    touched = event.pointerType === 'touch';
    if (targetOf(event)) focusCanvas();
  },
  onClick: (event) => {
    const target = targetOf(event);
    const adds = event.shiftKey || event.metaKey || event.ctrlKey;
    if (event.detail > 1 && walked) return;
    const under = target && !adds ? shapeAt(pointOf(event)) : undefined;
    walked = isBrief(under);
    if (under && walked) walkTo(under);
    else if (target === 'pane') {
      const onMap = shapeAt(pointOf(event));
      if (!adds) select(...(onMap ? [onMap.element] : []));
    } else if (target) (adds ? toggleSelected : touched ? goTo : select)(target.id);
  },
  onDoubleClick: (event) => {
    const target = targetOf(event);
    if (walked || useDocument.getState().readOnly) return;
    if (target === 'pane') addClass('entity', pointOf(event));
    else if (target) editInPlace(target.id);
  },
  onContextMenu: (event) => {
    const target = targetOf(event);
    if (!target) return;
    event.preventDefault();
    if (target === 'pane') select();
    else if (!useView.getState().selection.includes(target.id)) select(target.id);
    openOverlay({ kind: 'context', at: { x: event.clientX, y: event.clientY } });
  },
};

export function hoverOnMap(event: MouseEvent): void {
  const hovered = shapeAt(pointOf(event))?.id;
  if (event.buttons === 0 && hovered !== useGesture.getState().hovered) useGesture.setState({ hovered });
}

export const flowHandlers: ReactFlowProps<ShapeNode> = {
  onNodeDragStart: (_, { id }) => {
    if (!useView.getState().selection.includes(id)) select(id);
  },
  onNodeDrag: (_, { id, position }) => {
    const rect = useScene.getState().shapes.get(id)?.rect;
    if (rect)
      useGesture.setState({
        moving: shifted(useView.getState().selection, { x: position.x - rect.x, y: position.y - rect.y }),
      });
  },
  onNodeDragStop: dropMoving,
  onSelectionEnd: (event) => {
    const marquee = boundsOf([pressedAt, pointOf(event)]);
    select(
      ...[...useScene.getState().shapes.values()].flatMap(({ id, rect }) =>
        contains(marquee, rect) ? id : [],
      ),
    );
  },
};
