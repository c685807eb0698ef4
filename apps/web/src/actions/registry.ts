import type { Action } from './action';
import { ADD_ACTIONS } from './add-actions';
import { ARRANGE_ACTIONS, colorAction, COLORS } from './arrange-actions';
import { EDIT_ACTIONS } from './edit-actions';
import { FILE_ACTIONS } from './file-actions';
import { VIEW_ACTIONS } from './view-actions';

export const ACTIONS = {
  ...ADD_ACTIONS,
  ...EDIT_ACTIONS,
  ...ARRANGE_ACTIONS,
  ...VIEW_ACTIONS,
  ...FILE_ACTIONS,
};

/** Every action, under the headings of the palette and the help. Of two with the same keys, the first that is available runs. */
export const ACTION_GROUPS: Record<string, Action[]> = {
  Add: Object.values(ADD_ACTIONS),
  Edit: Object.values(EDIT_ACTIONS),
  Arrange: [...Object.values(ARRANGE_ACTIONS), ...COLORS.map(colorAction)],
  View: Object.values(VIEW_ACTIONS),
  Diagram: Object.values(FILE_ACTIONS),
};
