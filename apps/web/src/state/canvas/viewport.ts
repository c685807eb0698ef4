import { locate, type Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import {
  anchorY,
  boundsOf,
  centre,
  contains,
  inflate,
  sceneBounds,
  type Point,
  type Rect,
  type Shape,
} from '@entiform/scene';
import { getViewportForBounds, type ReactFlowInstance, type Viewport } from '@xyflow/react';
import { create } from 'zustand';
import { currentDiagram } from '../document/document-store';
import { drawnArea, drawnLayout, drawnTab, openTab, useTab, WHOLE } from '../view/tabs';
import { leaveFocus, select, useView } from '../view/view-store';
import {
  holdersOf,
  isBrief,
  rectOf,
  sceneAround,
  shapeOf,
  shownDiagram,
  useRoom,
  useScene,
} from './scene-store';

export const MIN_ZOOM = 0.005;
export const MAX_ZOOM = 2;

/** The least zoom at which a row can be read and typed in. */
const READABLE_ZOOM = 0.7;

/** Between a focus or an answer and the edges of the canvas. The tools lie above it. */
const MARGIN = { side: 20, top: 60, bottom: 56 };
/** An answer is made this much smaller at most, to show all its width. */
const LEAST_ANSWER_ZOOM = 0.85;

type Flow = Pick<
  ReactFlowInstance,
  'getViewport' | 'setViewport' | 'screenToFlowPosition' | 'flowToScreenPosition'
>;

/** The view that `fitAll` last gave, to tell whether the user has moved it since. */
let fitted: string | undefined;
/** The view that a focus or an answer was opened from. */
let returnTo: { area?: string; viewport: Viewport } | undefined;
let mounted: { flow: Flow; element: HTMLElement } | undefined;

/** What is drawn: the view and a margin, so that panning redraws nothing until it has crossed the margin. */
export const useDrawnArea = create<{ area: Rect; zoom: number }>(() => ({ area: boundsOf([]), zoom: 1 }));

function measureRoom(): void {
  if (mounted) useRoom.setState({ room: mounted.element.clientWidth - 2 * MARGIN.side });
}

export function mountViewport(next: typeof mounted): void {
  mounted = next;
  returnTo = undefined;
  measureRoom();
  useDrawnArea.setState(useDrawnArea.getInitialState());
}

/** The part of the diagram that is on screen. */
export function visibleArea(): Rect {
  if (!mounted) return boundsOf([]);
  const { x, y, zoom } = mounted.flow.getViewport();
  return {
    x: -x / zoom,
    y: -y / zoom,
    width: mounted.element.clientWidth / zoom,
    height: mounted.element.clientHeight / zoom,
  };
}

export function followViewport(): void {
  const zoom = currentZoom();
  const drawn = useDrawnArea.getState();
  if (contains(drawn.area, visibleArea()) && Math.abs(Math.log(zoom / drawn.zoom)) < 0.12) return;
  useDrawnArea.setState({ area: inflate(visibleArea(), 200 / zoom), zoom });
}

function currentZoom(): number {
  return mounted?.flow.getViewport().zoom ?? 1;
}

export function toDiagramPoint(screen: Point): Point {
  return mounted?.flow.screenToFlowPosition(screen, { snapToGrid: false }) ?? screen;
}

export function toScreenPoint(point: Point): Point {
  return mounted?.flow.flowToScreenPosition(point) ?? point;
}

export function focusCanvas(): void {
  mounted?.element.focus({ preventScroll: true });
}

export function centreOn({ x, y }: Point, zoom = currentZoom()): void {
  if (!mounted) return;
  const { clientWidth, clientHeight } = mounted.element;
  void mounted.flow.setViewport({
    x: Math.round(clientWidth / 2 - x * zoom),
    y: Math.round(clientHeight / 2 - y * zoom),
    zoom,
  });
  followViewport();
}

export function zoomTo(zoom: (current: number) => number): void {
  centreOn(centre(visibleArea()), Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, zoom(currentZoom()))));
}

export function fit(rect: Rect): void {
  if (!mounted) return;
  const { clientWidth, clientHeight } = mounted.element;
  const padding = { x: '24px', top: '56px', bottom: '48px' } as const;
  void mounted.flow.setViewport(
    getViewportForBounds(inflate(rect, 16), clientWidth, clientHeight, MIN_ZOOM, 1, padding),
  );
  followViewport();
}

export function fitAll(): void {
  const scene = useScene.getState();
  if (scene.shapes.size === 0) return followViewport();
  (scene.gathered ? showFromTop : fit)(sceneBounds(scene));
  fitted = JSON.stringify(visibleCorner());
}

useTab.subscribe((next, last) => next.tab !== last.tab && fitAll());

/** At a size to be read. What does not fit is scrolled to. */
function showFromTop({ x, y, width, height }: Rect): void {
  if (!mounted) return;
  const { clientWidth, clientHeight } = mounted.element;
  const least = useView.getState().ask === undefined ? 1 : LEAST_ANSWER_ZOOM;
  const zoom = Math.max(least, Math.min(1, useRoom.getState().room / width));
  const spare = clientHeight - MARGIN.top - MARGIN.bottom - height * zoom;
  void mounted.flow.setViewport({
    x: Math.round(Math.max(MARGIN.side, (clientWidth - width * zoom) / 2) - x * zoom),
    y: Math.round(MARGIN.top + Math.max(0, spare / 3) - y * zoom),
    zoom,
  });
  followViewport();
}

/** What is gathered on the canvas. When that changes, the view goes to it, or back to where it was. */
let gatheredFor: string | undefined;

useScene.subscribe(({ gathered, shapes }) => {
  const { focus, ask, area, selection } = useView.getState();
  const [was, [first]] = [gatheredFor, shapes.values()];
  gatheredFor = gathered ? `${ask ?? focus} ${first?.id}` : undefined;
  if (gatheredFor === was) return;
  if (was === undefined && mounted) returnTo = { area, viewport: mounted.flow.getViewport() };
  if (gathered && first && shapeOf(selection[0] ?? '') !== first) select(first.id);
  if (gathered || !returnTo || returnTo.area !== area) return fitAll();
  void mounted?.flow.setViewport(returnTo.viewport);
  followViewport();
});

function visibleCorner(): number[] {
  const { x, y } = visibleArea();
  return [x, y, currentZoom()];
}

/** Shows all of a rectangle, zooming out if it must. */
export function bringIntoView(rect: Rect): void {
  const { width, height } = inflate(visibleArea(), -56 / currentZoom());
  if (rect.width > width || rect.height > height) fit(rect);
  else panTo(rect);
}

/** Fits the diagram again, unless the user has moved the view since it was last fitted. */
export function stayFitted(): void {
  if (fitted === JSON.stringify(visibleCorner()) && !useView.getState().editing) fitAll();
}

/** When a panel opens or the window changes, what was being looked at stays in view. */
export function followResize(): void {
  measureRoom();
  const selected = placeOf(useView.getState().selection[0] ?? '');
  if (selected && !useScene.getState().gathered) panTo(selected);
  else stayFitted();
  followViewport();
}

/** Brings a rectangle on screen at a readable size, moving no further than it must. */
export function reveal(rect: Rect): void {
  if (currentZoom() < READABLE_ZOOM) {
    const height = Math.min(rect.height, (mounted?.element.clientHeight ?? 0) - 128);
    return centreOn(centre({ ...rect, height }), 1);
  }
  panTo(rect);
}

function panTo(rect: Rect): void {
  const view = visibleArea();
  if (contains(view, rect)) return;
  const room = inflate(view, -56 / currentZoom());
  const shift = (start: number, length: number, roomStart: number, roomLength: number): number =>
    Math.min(start - roomStart, Math.max(0, start + length - roomStart - roomLength));
  const isInWidth = contains(view, { ...rect, y: view.y, height: 0 });
  const { x, y } = centre(view);
  centreOn({
    x: x + (isInWidth && useScene.getState().gathered ? 0 : shift(rect.x, rect.width, room.x, room.width)),
    y: y + shift(rect.y, rect.height, room.y, room.height),
  });
}

/** Selects any element, and shows the box that holds it. */
export function goTo(id: Id): void {
  select(id);
  show(id);
}

/** Focuses on the box that shows an element. False if none does. */
export function focusOn(id: Id): boolean {
  const focus = [...holdersOf(id)].find((holder) => sceneAround(holder));
  if (focus !== undefined) useView.setState({ focus, ask: undefined, editing: undefined });
  return focus !== undefined;
}

export function walkTo({ id, element }: Shape): void {
  if (!focusOn(id)) focusOn(element);
}

/** Brings an element into view. A focus moves on to it, and one is opened for what the canvas hides. */
export function show(id: Id): void {
  const diagram = shownDiagram();
  const holder = locate(diagram, locate(diagram, id)?.parent ?? id);
  const hasBox = holder?.list === 'entities' || holder?.list === 'enums';
  if (useScene.getState().gathered) {
    if (hasBox && (!shapeOf(id) || isBrief(shapeOf(id)))) focusOn(id);
    else if (holder && ['notes', 'groups', 'areas'].includes(holder.list)) leaveFocus();
  }
  const { inlineEnums, hideViews } = diagram.display ?? {};
  const mayBeHidden = holder?.list === 'enums' ? inlineEnums : hasBox && holder.element.view && hideViews;
  if (mayBeHidden && !shapeOf(id)) focusOn(id);
  const [before, tab] = [drawnTab(), tabFor(id)];
  if (tab !== before) openTab(tab, tab === id ? [] : useView.getState().selection);
  const isCollapsed = hasBox && !useScene.getState().gathered && drawnLayout()[holder.element.id]?.collapsed;
  if (isCollapsed && (tab !== before || (holder.element.id !== id && !rectOf(id, useScene.getState()))))
    focusOn(id);
  const scene = useScene.getState();
  const place = scene.gathered ? rectOf(id, scene) : placeOf(id);
  if (scene.gathered && scene.shapes.has(id)) fitAll();
  else if (place) reveal(place);
}

/** The open tab if it has an element's box or the element has none; else the first area with it, or the whole diagram. */
function tabFor(id: Id): string {
  const diagram = currentDiagram();
  const holder = locate(diagram, locate(diagram, id)?.parent ?? id);
  if (holder?.list === 'areas') return id;
  if (!holder || !['entities', 'enums', 'notes', 'groups'].includes(holder.list)) return drawnTab();
  const box = entityById(diagram, holder.element.id)?.partitionOf?.parent ?? holder.element.id;
  const isInWhole = holder.list === 'entities' || holder.list === 'enums' || box in diagram.layout;
  if (drawnTab() === WHOLE ? isInWhole : drawnArea()?.layout[box]) return drawnTab();
  return diagram.areas?.find(({ layout }) => layout[box])?.id ?? WHOLE;
}

/** An element's box; or, for a row far down a box that is taller than the canvas, the rows around it. */
function placeOf(id: Id): Rect | undefined {
  const shape = shapeOf(id);
  if (shape?.kind !== 'box' || !mounted) return shape?.rect;
  const room = mounted.element.clientHeight / Math.max(1, currentZoom()) - 128;
  const y = anchorY(
    shape.box,
    shape.box.rows.find(({ element }) => element === id && id !== shape.element)?.key,
  );
  return shape.rect.height > room && y > room
    ? { ...shape.rect, y: shape.rect.y + y - room / 2, height: room }
    : shape.rect;
}
