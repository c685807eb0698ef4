import { locate, type Diagram, type Id, type Schema } from '@entiform/core';
import { entityById } from '@entiform/editing';
import {
  afterFieldEdit,
  buildScene,
  entityDrawing,
  focusScene,
  ROW_HEIGHT,
  rowTop,
  tableDrawing,
  type MarkedDiagram,
  type Rect,
  type Scene,
  type Shape,
} from '@entiform/scene';
import { create } from 'zustand';
import { currentDiagram, useDocument } from '../document/document-store';
import { useView } from '../view/view-store';

interface SceneInputs {
  /** From the compiler, while the Tables view is shown. */
  schema?: Schema;
  /** Places worked out for a viewer, who cannot save them. */
  borrowed?: Diagram['layout'];
  /** Drawn in place of the diagram while two versions are compared. */
  marked?: MarkedDiagram;
}

export const useSceneInputs = create<SceneInputs>(() => ({}));

export const useScene = create<Scene>(() => ({ shapes: new Map(), links: [], unplaced: [] }));

/** The scene in the current view, with what a focus hides. */
export function wholeScene(): Scene {
  const { mode } = useView.getState();
  const { schema, borrowed, marked } = useSceneInputs.getState();
  const saved = marked?.diagram ?? currentDiagram();
  const diagram = borrowed ? { ...saved, layout: { ...borrowed, ...saved.layout } } : saved;
  const tables = mode === 'tables' && schema ? tableDrawing(schema, diagram.layout) : undefined;
  return buildScene(diagram, tables ?? entityDrawing(diagram), tables !== undefined || marked !== undefined);
}

/** What the scene was made from. */
let drawn = currentDiagram();

function refresh(): void {
  drawn = currentDiagram();
  const { focus } = useView.getState();
  const scene = wholeScene();
  const focused = focus && scene.shapes.get(focus);
  useScene.setState(focused ? focusScene(scene, focused) : scene, true);
}

function followEdit(): void {
  const { mode, focus } = useView.getState();
  const { borrowed, marked } = useSceneInputs.getState();
  const isPlainView = mode !== 'tables' && !focus && !borrowed && !marked;
  const scene = isPlainView ? afterFieldEdit(useScene.getState(), drawn, currentDiagram()) : undefined;
  if (!scene) return refresh();
  drawn = currentDiagram();
  useScene.setState(scene, true);
}

useDocument.subscribe((next, last) => next.diagram !== last.diagram && followEdit());
useView.subscribe((next, last) => (next.mode !== last.mode || next.focus !== last.focus) && refresh());
useSceneInputs.subscribe(refresh);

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
