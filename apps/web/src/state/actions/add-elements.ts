import {
  applyEdits,
  newId,
  type Entity,
  type EntityKind,
  type Id,
  type Located,
  type Placement,
} from '@entiform/core';
import { freeName, newEntity, placeBoxes, typeNames } from '@entiform/editing';
import {
  boundsOf,
  centre,
  contains,
  freeSpot,
  GROUP_PADDING,
  inflate,
  NOTE_SIZE,
  snap,
  takenRects,
  type Point,
  type Size,
} from '@entiform/scene';
import { restyled } from '../canvas/move-shapes';
import { selectedShapes, setDisplay, shownDiagram, useScene } from '../canvas/scene-store';
import { startEditing } from '../canvas/start-editing';
import { toDiagramPoint, visibleArea } from '../canvas/viewport';
import { asGesture, commit, currentDiagram } from '../document/document-store';
import { editHere, leaveOverview } from '../view/tabs';
import { usePreferences } from '../view/preferences';
import { leaveFocus, select, useView } from '../view/view-store';

/** A new class is given room to grow some fields, and for a line to its neighbour. */
const CLASS_ROOM = { width: 256, height: 160 };

let menuPoint: Point | undefined;

/** Runs an action from a context menu, so that what it adds appears where the menu was opened. */
export function atScreenPoint(point: Point, run: () => void): void {
  menuPoint = toDiagramPoint(point);
  try {
    run();
  } finally {
    menuPoint = undefined;
  }
}

/** Where something new goes, out of any focus: the point that the user gave, or a free place near the middle of the view. */
export function landingPlace(size: Size, at = menuPoint): Point {
  const { gathered } = useScene.getState();
  leaveFocus();
  leaveOverview();
  if (at && !gathered) return { x: snap(at.x), y: snap(at.y) };
  const middle = centre(visibleArea());
  const { x, y } = freeSpot(
    { x: middle.x - size.width / 2, y: middle.y - size.height / 2, ...size },
    takenRects(useScene.getState()),
    96,
  );
  return { x, y };
}

function addShape(located: Located, placement: Placement, members: Id[] = []): void {
  const { id } = located.element;
  useView.setState({ mode: 'entities' });
  leaveFocus();
  const shapes = [...useScene.getState().shapes.values()];
  const group =
    located.list === 'groups'
      ? undefined
      : shapes.findLast(
          ({ kind, rect }) => kind === 'group' && contains(rect, { x: placement.x, y: placement.y }),
        )?.id;
  asGesture(`${located.list === 'notes' ? 'note' : 'create'} ${id}`, () =>
    editHere((diagram) => {
      const added = placeBoxes(applyEdits(diagram, [{ op: 'add', ...located }]), [
        [id, { ...placement, group }],
      ]);
      return restyled(
        added,
        shapes.filter((shape) => members.includes(shape.id)),
        { group: id },
      );
    }),
  );
  select(id);
}

export function addClass(kind: EntityKind, at?: Point, more?: Partial<Entity>): void {
  const element = { ...newEntity(currentDiagram(), kind), ...more };
  if (kind === 'view' && shownDiagram().display?.hideViews) setDisplay('hideViews', false);
  addShape({ list: 'entities', element }, landingPlace(CLASS_ROOM, at));
  startEditing({ kind: 'name', box: element.id, thenFields: true });
}

export function addEnum(): void {
  const element = { id: newId(), name: freeName('NewEnum', typeNames(currentDiagram())), values: [] };
  addShape({ list: 'enums', element }, landingPlace(CLASS_ROOM));
  startEditing({ kind: 'name', box: element.id, thenFields: true });
}

export function addNote(): void {
  const element = { id: newId(), text: '' };
  addShape({ list: 'notes', element }, { ...landingPlace(NOTE_SIZE), ...NOTE_SIZE });
  startEditing({ kind: 'note', box: element.id });
}

/** A frame around the selected boxes, or an empty one. */
export function addGroup(): void {
  const members = selectedShapes().filter(({ kind }) => kind !== 'group');
  const size = { width: 480, height: 320 };
  const rect =
    members.length > 0
      ? inflate(boundsOf(members.map(({ rect }) => rect)), GROUP_PADDING)
      : { ...landingPlace(size), ...size };
  const element = {
    id: newId(),
    name: freeName(
      'Group',
      currentDiagram().groups.map(({ name }) => name),
    ),
  };
  addShape(
    { list: 'groups', element },
    rect,
    members.map(({ id }) => id),
  );
  startEditing({ kind: 'name', box: element.id });
}

/** Adds an element that has no box, and opens it in the inspector. */
export function addAndInspect(located: Located): void {
  commit({ op: 'add', ...located });
  select(located.element.id);
  usePreferences.setState({ inspector: true });
}
