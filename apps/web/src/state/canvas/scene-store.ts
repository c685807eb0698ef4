import { locate, type Diagram, type Id, type Schema } from '@entiform/core';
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
  type Drawing,
  type MarkedDiagram,
  type Placements,
  type Rect,
  type Scene,
  type Shape,
} from '@entiform/scene';
import { create } from 'zustand';
import { currentDiagram, useDocument } from '../document/document-store';
import { drawnArea, drawnTab, OVERVIEW, useTab, WHOLE } from '../view/tabs';
import { useView } from '../view/view-store';

interface SceneInputs {
  /** From the compiler, while the Tables view is shown. */
  schema?: Schema;
  /** Places worked out for a viewer, who cannot save them: by area, and under `''` for the whole. */
  borrowed?: Partial<Record<Id, Placements>>;
  /** Drawn in place of the diagram while two versions are compared. */
  marked?: MarkedDiagram;
}

export const useSceneInputs = create<SceneInputs>(() => ({}));

const NOTHING: Scene = { shapes: new Map(), links: [], unplaced: [] };

export const useScene = create<Scene>(() => NOTHING);

/** The boxes and lines of the current view, entities or tables. */
export function drawingOf(diagram: Diagram): Drawing {
  const { schema } = useSceneInputs.getState();
  return useView.getState().mode === 'tables' && schema
    ? tableDrawing(schema, diagram.layout)
    : entityDrawing(diagram);
}

/** The scene of the open area, or else of the whole diagram, with what a focus hides. */
export function wholeScene(): Scene {
  const { schema, borrowed, marked } = useSceneInputs.getState();
  const saved = marked?.diagram ?? currentDiagram();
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
  const { focus } = useView.getState();
  const scene = drawnTab() === OVERVIEW ? NOTHING : wholeScene();
  const focused = focus && scene.shapes.get(focus);
  useScene.setState(focused ? focusScene(scene, focused) : scene, true);
}

function followEdit(): void {
  const { mode, focus } = useView.getState();
  const { borrowed, marked } = useSceneInputs.getState();
  const isPlainView = mode !== 'tables' && !focus && !borrowed && !marked && drawnTab() === WHOLE;
  const scene = isPlainView ? afterFieldEdit(useScene.getState(), drawn, currentDiagram()) : undefined;
  if (!scene) return refresh();
  drawn = currentDiagram();
  useScene.setState(scene, true);
}

useDocument.subscribe((next, last) => next.diagram !== last.diagram && followEdit());
useView.subscribe((next, last) => (next.mode !== last.mode || next.focus !== last.focus) && refresh());
useSceneInputs.subscribe(refresh);
useTab.subscribe(refresh);

/** The shape that shows an element: its own, its entity's, or that of the parent which holds its rows. */
export function shapeOf(id: Id, { shapes }: Scene = useScene.getState()): Shape | undefined {
  const diagram = currentDiagram();
  const seen = new Set<Id>();
  for (let at: Id | undefined = id; at && !seen.has(at);) {
    if (shapes.has(at)) return shapes.get(at);
    seen.add(at);
    const entity = entityById(diagram, at);
    at = entity ? (entity.partitionOf?.parent ?? entity.extends) : locate(diagram, at)?.parent;
  }
  return undefined;
}

/** Where an element is drawn: its shape, or its row in one. */
export function rectOf(id: Id, scene: Scene): Rect | undefined {
  const shape = shapeOf(id, scene);
  if (shape?.kind !== 'box' || shape.id === id) return shape?.rect;
  const position = shape.box.rows.findIndex(({ element }) => element === id);
  return position < 0 ? undefined : { ...shape.rect, y: shape.rect.y + rowTop(position), height: ROW_HEIGHT };
}

export function selectedShapes(): Shape[] {
  const { shapes } = useScene.getState();
  return useView.getState().selection.flatMap((id) => shapes.get(id) ?? []);
}
