import { locate, type Id } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { HEADER_HEIGHT, ROW_HEIGHT, rowTop, type Rect, type Shape } from '@entiform/scene';
import { currentDiagram, endGesture, useDocument } from '../document/document-store';
import { drawnLayout, editHere } from '../view/tabs';
import { usePreferences } from '../view/preferences';
import { select, useView, type Editing } from '../view/view-store';
import { shapeOf, useScene } from './scene-store';
import { focusCanvas, reveal } from './viewport';

const LINE_WIDTH = 344;

/** Room under the input for its hint or its list of types. */
const HINT_HEIGHT = 64;

/** Where the input lies on the canvas. */
export function editorRect(editing: Editing, shape: Shape): Rect {
  const { x, y, width, height } = shape.rect;
  if (editing.kind === 'note') return shape.rect;
  if (editing.kind === 'name') return { x, y, width: Math.min(width, LINE_WIDTH), height: HEADER_HEIGHT };
  const position =
    editing.kind === 'row' && shape.kind === 'box'
      ? shape.box.rows.findIndex(({ key }) => key === editing.row)
      : -1;
  return {
    x,
    y: y + (position < 0 ? height + 4 : rowTop(position) - 3),
    width: Math.max(width, LINE_WIDTH),
    height: ROW_HEIGHT + 6,
  };
}

export function startEditing(editing: Editing): void {
  if (useDocument.getState().readOnly) return;
  useView.setState({ mode: 'entities' });
  if (editing.kind !== 'name' && drawnLayout()[editing.box]?.collapsed) {
    editHere((diagram) => placeBoxes(diagram, [[editing.box, { collapsed: undefined }]]));
  }
  const shape = useScene.getState().shapes.get(editing.box);
  if (!shape) return;
  const rect = editorRect(editing, shape);
  reveal({ ...rect, height: rect.height + HINT_HEIGHT });
  useView.setState({ editing });
}

export function stopEditing(): void {
  useView.setState({ editing: undefined });
  endGesture();
  focusCanvas();
}

/** Edits an element where it is drawn. One with no place on the canvas is shown in the inspector. */
export function editInPlace(id: Id): void {
  const located = locate(currentDiagram(), id);
  const box = shapeOf(id)?.id;
  select(id);
  if (located?.list === 'notes') startEditing({ kind: 'note', box: id });
  else if (box === id && located?.list !== 'members') startEditing({ kind: 'name', box });
  else if (located?.parent && (located.list === 'members' || located.list === 'values'))
    startEditing({ kind: 'row', box: located.parent, row: id });
  else usePreferences.setState({ inspector: true });
}
