import type { Diagram } from '@entiform/core';
import { boundsOf, type MarkedDiagram } from '@entiform/scene';
import { create } from 'zustand';
import { showInstead } from '../document/document-store';
import { openTab, WHOLE } from '../view/tabs';
import { useScene, useSceneInputs } from './scene-store';
import { fit, fitAll, stayFitted } from './viewport';

export const SIDES = { before: 'Before', changes: 'Changes', after: 'After' };

export interface Pair {
  before: Diagram;
  after: Diagram;
}

interface Preview extends Pair {
  marked: MarkedDiagram;
  close: () => void;
}

/** Two diagrams that the editor shows, read-only, in place of the open one. */
export const usePreview = create<{ preview?: Preview; side: keyof typeof SIDES }>(() => ({
  side: 'changes',
}));

export function showPreview(preview: Preview | undefined): void {
  if (preview) usePreview.setState({ preview });
  else if (usePreview.getState().preview) usePreview.setState({ preview, side: 'changes' });
}

/** In a diagram of more boxes than this, the view goes to what has changed. */
const READABLE_BOXES = 20;

function showChanges({ marks }: MarkedDiagram): void {
  openTab(WHOLE);
  const shapes = [...useScene.getState().shapes.values()];
  const marked = shapes.filter(({ element }) => marks.has(element));
  if (shapes.length <= READABLE_BOXES || marked.length === 0) fitAll();
  else fit(boundsOf(marked.map(({ rect }) => rect)));
}

usePreview.subscribe(({ preview, side }, last) => {
  showInstead(side === 'before' ? preview?.before : preview?.after);
  useSceneInputs.setState({ marked: side === 'changes' ? preview?.marked : undefined, borrowed: undefined });
  if (preview && preview.before !== last.preview?.before) showChanges(preview.marked);
  else stayFitted();
});
