import { colorSchema, type Color, type Id, type Placement } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { boundsOf, GRID, type Point, type Rect, type Shape } from '@entiform/scene';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceAround,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceAround,
  Network,
  type LucideIcon,
} from 'lucide-react';
import { layOutAll, layOutArea } from '../../workers/auto-layout';
import { makingRoom } from '../canvas/make-room';
import { moveShapes, restyled, shifted } from '../canvas/move-shapes';
import { drawingOf, selectedShapes, shapeOf, useScene } from '../canvas/scene-store';
import { selectableRows, stepAmongGathered } from '../canvas/step';
import { fitAll, goTo } from '../canvas/viewport';
import { currentDiagram } from '../document/document-store';
import { drawnArea, drawnLayout, drawnTab, editHere } from '../view/tabs';
import { leaveFocus, onlySelected, useView } from '../view/view-store';
import type { Action } from './action';

type Axis = 'x' | 'y';

const LENGTH = { x: 'width', y: 'height' } as const;

function moveEach(shapes: Shape[], axis: Axis, position: (rect: Rect, at: number) => number): void {
  const moves = shapes.flatMap(({ id, rect }, at) => [
    ...shifted([id], { x: 0, y: 0, [axis]: position(rect, at) - rect[axis] }),
  ]);
  moveShapes(new Map<Id, Rect>(moves));
}

/** @param share 0 lines up the starts, 0.5 the middles, 1 the ends. */
function align(label: string, icon: LucideIcon, axis: Axis, share: number): Action {
  const run = (): void => {
    const bounds = boundsOf(selectedShapes().map(({ rect }) => rect));
    moveEach(
      selectedShapes(),
      axis,
      (rect) => bounds[axis] + (bounds[LENGTH[axis]] - rect[LENGTH[axis]]) * share,
    );
  };
  return { label, icon, edits: true, when: () => selectedShapes().length > 1, run };
}

function distribute(label: string, icon: LucideIcon, axis: Axis): Action {
  const run = (): void => {
    const shapes = selectedShapes().sort((a, b) => a.rect[axis] - b.rect[axis]);
    const bounds = boundsOf(shapes.map(({ rect }) => rect));
    const lengthBefore = (at: number): number =>
      shapes.slice(0, at).reduce((sum, { rect }) => sum + rect[LENGTH[axis]], 0);
    const gap = Math.max(GRID, (bounds[LENGTH[axis]] - lengthBefore(shapes.length)) / (shapes.length - 1));
    moveEach(shapes, axis, (_, at) => bounds[axis] + lengthBefore(at) + at * gap);
  };
  return { label, icon, edits: true, when: () => selectedShapes().length > 2, run };
}

function collapse(label: string, key: string, collapsed: Placement['collapsed']): Action {
  const boxes = (): Shape[] => selectedShapes().filter(({ kind }) => kind === 'box');
  const targets = (): Shape[] =>
    boxes().length > 0
      ? boxes()
      : [...useScene.getState().shapes.values()].filter(({ kind }) => kind === 'box');
  return {
    label,
    keys: [key],
    edits: true,
    when: () => !useScene.getState().gathered && targets().length > 0,
    checked: () => targets().every(({ id }) => drawnLayout()[id]?.collapsed === collapsed),
    run: () => makingRoom(() => editHere((diagram) => restyled(diagram, targets(), { collapsed }))),
  };
}

/** Moves the selected boxes by a grid step; among a box's rows, up and down move the selection instead. */
function arrow(key: string, label: string, step: Point): Action {
  const run = (): void => {
    if (useScene.getState().gathered && stepAmongGathered(step)) return;
    if (selectedShapes().length > 0)
      return moveShapes(shifted(useView.getState().selection, { x: step.x * GRID, y: step.y * GRID }));
    const id = onlySelected()?.element.id ?? '';
    const shape = shapeOf(id);
    const rows = shape ? selectableRows(shape) : [];
    const next = rows[rows.indexOf(id) + step.y];
    if (next) goTo(next);
  };
  return { label, keys: [key], keyboardOnly: true, when: () => useView.getState().selection.length > 0, run };
}

async function autoLayout(): Promise<void> {
  leaveFocus();
  const { shapes, links } = useScene.getState();
  const boxes = [...shapes.values()].flatMap((shape) => (shape.kind === 'box' ? shape.box : []));
  const [tab, area] = [drawnTab(), drawnArea()];
  const places = await (area
    ? layOutArea(currentDiagram(), area, 'all', undefined, drawingOf)
    : layOutAll(currentDiagram(), { boxes, links }));
  if (tab !== drawnTab()) return;
  editHere((diagram) => placeBoxes(diagram, places));
  fitAll();
}

export const ALIGN_ACTIONS = {
  alignLeft: align('Align left', AlignStartVertical, 'x', 0),
  alignCentre: align('Align centres', AlignCenterVertical, 'x', 0.5),
  alignRight: align('Align right', AlignEndVertical, 'x', 1),
  alignTop: align('Align top', AlignStartHorizontal, 'y', 0),
  alignMiddle: align('Align middles', AlignCenterHorizontal, 'y', 0.5),
  alignBottom: align('Align bottom', AlignEndHorizontal, 'y', 1),
  distributeAcross: distribute('Space evenly across', AlignHorizontalSpaceAround, 'x'),
  distributeDown: distribute('Space evenly down', AlignVerticalSpaceAround, 'y'),
};

export const COLLAPSE_ACTIONS = {
  showFields: collapse('Show all fields', '1', undefined),
  showKeys: collapse('Collapse to keys', '2', 'keys'),
  showNames: collapse('Collapse to names', '3', 'name'),
};

export function colorAction(color: Color | undefined): Action {
  return {
    label: color ? `Colour ${color}` : 'No colour',
    edits: true,
    when: () => selectedShapes().length > 0,
    checked: () => selectedShapes().every((shape) => shape.color === color),
    run: () => editHere((diagram) => restyled(diagram, selectedShapes(), { color })),
  };
}

export const COLORS = [undefined, ...colorSchema.options];

export const ARRANGE_ACTIONS = {
  autoLayout: {
    label: 'Lay out automatically',
    icon: Network,
    keys: ['L'],
    edits: true,
    when: () => useScene.getState().shapes.size > 0,
    run: autoLayout,
  },
  ...ALIGN_ACTIONS,
  ...COLLAPSE_ACTIONS,
  nudgeLeft: arrow('ArrowLeft', 'Nudge left', { x: -1, y: 0 }),
  nudgeRight: arrow('ArrowRight', 'Nudge right', { x: 1, y: 0 }),
  nudgeUp: arrow('ArrowUp', 'Nudge up, or select the field above', { x: 0, y: -1 }),
  nudgeDown: arrow('ArrowDown', 'Nudge down, or select the field below', { x: 0, y: 1 }),
} satisfies Record<string, Action>;
