import type { Display } from '@entiform/core';
import { centre } from '@entiform/scene';
import { Focus, X } from 'lucide-react';
import { isBrief, selectedBrief, setDisplay, shapeOf, shownDiagram, useScene } from '../canvas/scene-store';
import { centreOn, focusOn, visibleArea, walkTo } from '../canvas/viewport';
import { leaveFocus, onlySelected, useView } from '../view/view-store';
import type { Action } from './action';
import { QUESTION_ACTIONS } from './question-actions';

function displaySwitch(label: string, key: keyof Display): Action {
  const checked = (): boolean => shownDiagram().display?.[key] === true;
  return { label, checked, run: () => setDisplay(key, !checked()) };
}

export const DISPLAY_ACTIONS = {
  hubBadges: displaySwitch('Relations to hubs as badges', 'hubBadges'),
  inlineEnums: displaySwitch('Enums in their fields', 'inlineEnums'),
  hideViews: displaySwitch('Hide views', 'hideViews'),
};

function scroll(label: string, key: string, pages: number): Action {
  const run = (): void => {
    const view = visibleArea();
    centreOn({ x: centre(view).x, y: centre(view).y + 0.8 * pages * view.height });
  };
  return { label, keys: [key], keyboardOnly: true, when: () => useScene.getState().gathered === true, run };
}

export const READ_ACTIONS = {
  focus: {
    label: 'Focus on it and its neighbours',
    icon: Focus,
    keys: ['Shift+F'],
    when: () => {
      const shape = shapeOf(onlySelected()?.element.id ?? '');
      return shape?.kind === 'box' && (isBrief(shape) || !useScene.getState().gathered);
    },
    run: () => focusOn(onlySelected()?.element.id ?? ''),
  },
  walkOn: {
    label: 'Walk on to the selected neighbour',
    keys: ['Enter'],
    keyboardOnly: true,
    when: () => selectedBrief() !== undefined,
    run: () => {
      const shape = selectedBrief();
      if (shape) walkTo(shape);
    },
  },
  scrollDown: scroll('Scroll a focus down', 'PageDown', 1),
  scrollUp: scroll('Scroll a focus up', 'PageUp', -1),
  ...QUESTION_ACTIONS,
  closeAnswer: {
    label: 'Close the answer',
    icon: X,
    keys: ['Escape'],
    when: () => useView.getState().ask !== undefined,
    run: () => useView.setState({ ask: undefined }),
  },
  showAll: {
    label: 'Leave focus',
    icon: X,
    keys: ['Escape'],
    when: () => useView.getState().focus !== undefined,
    run: leaveFocus,
  },
  ...DISPLAY_ACTIONS,
} satisfies Record<string, Action>;
