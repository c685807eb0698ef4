import { locate, type Diagram, type Display, type Id, type Schema } from '@entiform/core';
import { areaById, entityById, placeUnplaced } from '@entiform/editing';
import {
  afterFieldEdit,
  areaScene,
  buildScene,
  entityDrawing,
  focusScene,
  ROW_HEIGHT,
  rowTop,
  tableDrawing,
  USUAL_ROOM,
  type Drawing,
  type MarkedDiagram,
  type Placements,
  type Rect,
  type Scene,
  type Shape,
} from '@entiform/scene';
import { create } from 'zustand';
import { currentDiagram, edit, useDocument } from '../document/document-store';
import { drawnArea, drawnTab, OVERVIEW, useTab, WHOLE } from '../view/tabs';
import { useView } from '../view/view-store';

interface SceneInputs {
  /** From the compiler, while the Tables view is shown. */
  schema?: Schema;
  /** Places worked out for a viewer, who cannot save them: by area, and under `''` for the whole. */
  borrowed?: Partial<Record<Id, Placements>>;
  /** Drawn in place of the diagram while two versions are compared. */
  marked?: MarkedDiagram;
  /** The switches as a viewer has set them, who cannot save them. */
  display?: Display;
  /** The drawing that answers the view's question. */
  answer?: Scene;
}

export const useSceneInputs = create<SceneInputs>(() => ({}));

const NOTHING: Scene = { shapes: new Map(), links: [], unplaced: [] };

export const useScene = create<Scene>(() => NOTHING);

/** The width that a focus or an answer may take at full size. */
export const useRoom = create<{ room: number }>(() => ({ room: USUAL_ROOM }));

/** The diagram that is drawn, with this person's own switches. */
export function shownDiagram(): Diagram {
  const { marked, display } = useSceneInputs.getState();
  const saved = marked?.diagram ?? currentDiagram();
  return display ? { ...saved, display } : saved;
}

/** Flips a switch for everyone or, if this person may not edit, for them alone. */
export function setDisplay(key: keyof Display, on: boolean): void {
  const all = Object.entries({ ...shownDiagram().display, [key]: on }).filter(([, value]) => value);
  const display: Display = Object.fromEntries(all);
  useSceneInputs.setState({ display: useDocument.getState().readOnly ? display : undefined });
  edit((diagram) => ({ ...diagram, display: all.length > 0 ? display : undefined }));
}

/** A box of the current view with its neighbours, if there is such a box. */
export function sceneAround(id: Id): Scene | undefined {
  const schema = useView.getState().mode === 'tables' ? useSceneInputs.getState().schema : undefined;
  return focusScene(shownDiagram(), id, { schema, room: useRoom.getState().room });
}

/** The boxes and lines of the current view, entities or tables. */
export function drawingOf(diagram: Diagram): Drawing {
  const { schema } = useSceneInputs.getState();
  return useView.getState().mode === 'tables' && schema
    ? tableDrawing(schema, diagram)
    : entityDrawing(diagram);
}

/** The scene of the open area, or else of the whole diagram, with what a focus hides. */
export function wholeScene(): Scene {
  const { schema, borrowed, marked } = useSceneInputs.getState();
  const saved = shownDiagram();
  const areaId = drawnArea()?.id;
  const places = borrowed?.[areaId ?? ''];
  const diagram = places ? placeUnplaced(saved, places, areaId) : saved;
  const derived = (useView.getState().mode === 'tables' && schema !== undefined) || marked !== undefined;
  const area = areaById(diagram, areaId);
  return area
    ? areaScene(diagram, area, drawingOf, derived)
    : buildScene(diagram, drawingOf(diagram), derived);
}

/** What the scene was made from. */
let drawn = currentDiagram();

function refresh(): void {
  drawn = currentDiagram();
  const { focus, ask } = useView.getState();
  const { answer = { ...NOTHING, gathered: true } } = useSceneInputs.getState();
  const gathered = ask === undefined ? focus && sceneAround(focus) : answer;
  useScene.setState(gathered || (drawnTab() === OVERVIEW ? NOTHING : wholeScene()), true);
}

function followEdit(): void {
  const { mode, focus, ask } = useView.getState();
  const { borrowed, marked, display } = useSceneInputs.getState();
  const isPlainView =
    mode !== 'tables' && !focus && !ask && !borrowed && !marked && !display && drawnTab() === WHOLE;
  const scene = isPlainView ? afterFieldEdit(useScene.getState(), drawn, currentDiagram()) : undefined;
  if (!scene) return refresh();
  drawn = currentDiagram();
  useScene.setState(scene, true);
}

useDocument.subscribe((next, last) => next.diagram !== last.diagram && followEdit());
useView.subscribe(
  (next, last) =>
    (next.mode !== last.mode || next.focus !== last.focus || next.ask !== last.ask) && refresh(),
);
useSceneInputs.subscribe(refresh);
useTab.subscribe(refresh);
useRoom.subscribe((next, last) => next.room !== last.room && useScene.getState().gathered && refresh());

/** An element, and then those whose box may show it: its entity, and the parent which holds that one's rows. */
export function* holdersOf(id: Id): Generator<Id> {
  const diagram = currentDiagram();
  const seen = new Set<Id>();
  for (let at: Id | undefined = id; at && !seen.has(at);) {
    yield at;
    seen.add(at);
    const entity = entityById(diagram, at);
    at = entity ? (entity.partitionOf?.parent ?? entity.extends) : locate(diagram, at)?.parent;
  }
}

/** The shape that shows an element. */
export function shapeOf(id: Id, { shapes }: Scene = useScene.getState()): Shape | undefined {
  for (const at of holdersOf(id)) if (shapes.has(at)) return shapes.get(at);
  return undefined;
}

/** Whether it is a neighbour in a focus or a part of an answer, which a click walks on to. */
export function isBrief(shape: Shape | undefined): boolean {
  return shape?.kind === 'box' && shape.box.brief === true;
}

/** Where an element is drawn: its shape, or its row in one. */
export function rectOf(id: Id, scene: Scene): Rect | undefined {
  const shape = shapeOf(id, scene);
  if (shape?.kind !== 'box' || shape.id === id) return shape?.rect;
  const position = shape.box.rows.findIndex(({ element }) => element === id);
  return position < 0 ? undefined : { ...shape.rect, y: shape.rect.y + rowTop(position), height: ROW_HEIGHT };
}

/** The neighbour or the part of an answer that the arrow keys have selected. */
export function selectedBrief(): Shape | undefined {
  const shape = useScene.getState().shapes.get(useView.getState().selection[0] ?? '');
  return isBrief(shape) ? shape : undefined;
}

/** Those to arrange or colour. Gathered boxes are not in their places, so there are none. */
export function selectedShapes(): Shape[] {
  const { shapes, gathered } = useScene.getState();
  return gathered ? [] : useView.getState().selection.flatMap((id) => shapes.get(id) ?? []);
}
