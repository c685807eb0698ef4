import type { Area, Diagram } from '@entiform/core';
import { areaById, areaLayout, changeInArea } from '@entiform/editing';
import { create } from 'zustand';
import { currentDiagram, edit, useDocument } from '../document/document-store';
import { useView } from './view-store';

// A tab is an area, by its id, or one of these two.
export const WHOLE = 'all';
export const OVERVIEW = 'overview';

/** With more entities than this, the whole of a diagram cannot be read at once. */
const READABLE_ENTITIES = 30;

/** Where a URL that names no area leads. It is settled on opening, so that nobody is moved by another's edit. */
let opensOn = WHOLE;

/** The tab that is open. It differs from the view's `area` if that is left out, or names what is not there. */
export const useTab = create<{ tab: string; renaming?: boolean }>(() => ({ tab: WHOLE }));

function settleTab(): void {
  const diagram = currentDiagram();
  const exists = (tab: string): boolean =>
    tab === OVERVIEW ? Boolean(diagram.areas?.length) : tab === WHOLE || areaById(diagram, tab) !== undefined;
  const tab = [useView.getState().area ?? opensOn, opensOn].find(exists) ?? WHOLE;
  if (tab !== useTab.getState().tab) useTab.setState({ tab, renaming: false });
}

useDocument.subscribe(({ status, diagram }, last) => {
  if (last.status === 'empty' && status !== 'empty')
    opensOn =
      (diagram.areas?.length ?? 0) > 1 && diagram.entities.length > READABLE_ENTITIES ? OVERVIEW : WHOLE;
  if (diagram !== last.diagram) settleTab();
});
useView.subscribe((next, last) => next.area !== last.area && settleTab());

export function openTab(tab: string, selection: readonly string[] = []): void {
  useView.setState({
    area: tab === opensOn ? undefined : tab,
    focus: undefined,
    ask: undefined,
    editing: undefined,
    selection,
  });
}

/** The overview has no canvas to add a box to. */
export function leaveOverview(): void {
  if (useTab.getState().tab === OVERVIEW) openTab(WHOLE);
}

/** The tab whose boxes the canvas has. A focus shows every neighbour, and so leaves the area for as long as it lasts. */
export function drawnTab(): string {
  const { focus, ask } = useView.getState();
  return (focus ?? ask) ? WHOLE : useTab.getState().tab;
}

export function drawnArea(): Area | undefined {
  return areaById(currentDiagram(), drawnTab());
}

/** The layout that the canvas draws from. */
export function drawnLayout(): Diagram['layout'] {
  const area = drawnArea();
  return area ? areaLayout(area) : currentDiagram().layout;
}

/** An edit that places or adds boxes. In an area it meets that area's layout, and what it adds joins the area. */
export const editHere: typeof edit = (change, options) => {
  const area = drawnArea();
  edit(area ? (diagram) => changeInArea(diagram, area, change) : change, options);
};
