import type { Action } from '../../state/actions/action';
import { ADD_ACTIONS } from '../../state/actions/add-actions';
import { AREA_ACTIONS } from '../../state/actions/area-actions';
import { ARRANGE_ACTIONS, colorAction, COLORS } from '../../state/actions/arrange-actions';
import { EDIT_ACTIONS, SELECTION_ACTIONS } from '../../state/actions/edit-actions';
import { READ_ACTIONS } from '../../state/actions/read-actions';
import { VIEW_ACTIONS } from '../../state/actions/view-actions';
import { CLIPBOARD_ACTIONS } from './clipboard';
import { FILE_ACTIONS } from './file-actions';

const EDITING = { ...EDIT_ACTIONS, ...CLIPBOARD_ACTIONS, ...SELECTION_ACTIONS };

export const ACTIONS = {
  ...ADD_ACTIONS,
  ...EDITING,
  ...ARRANGE_ACTIONS,
  ...AREA_ACTIONS,
  ...READ_ACTIONS,
  ...VIEW_ACTIONS,
  ...FILE_ACTIONS,
};

/** Every action, under the headings of the palette and the help. Of two with the same keys, the first that is available runs. */
export const ACTION_GROUPS: Record<string, Action[]> = {
  Add: Object.values(ADD_ACTIONS),
  Edit: Object.values(EDITING),
  Arrange: [...Object.values(ARRANGE_ACTIONS), ...COLORS.map(colorAction)],
  Areas: Object.values(AREA_ACTIONS),
  Read: Object.values(READ_ACTIONS),
  View: Object.values(VIEW_ACTIONS),
  Diagram: Object.values(FILE_ACTIONS),
};

export const ALL_ACTIONS = Object.values(ACTION_GROUPS).flat();
