import type { Point } from '@entiform/scene';
import type { MenuEntry } from '../../ui/menu';
import { isAvailable, perform, shortcutOf, type Action } from './action';
import { ADD_ACTIONS as A } from './add-actions';
import { atScreenPoint } from './add-elements';

/** Entries for those of the actions that can be done now. */
export function items(actions: Action[], at?: Point): MenuEntry[] {
  return actions.filter(isAvailable).map((action) => ({
    kind: 'item',
    label: action.label,
    icon: action.icon,
    detail: shortcutOf(action),
    checked: action.checked?.(),
    run: () => (at ? atScreenPoint(at, () => perform(action)) : perform(action)),
  }));
}

export function sections(...parts: MenuEntry[][]): MenuEntry[] {
  return parts
    .filter((part) => part.length > 0)
    .flatMap((part, at): MenuEntry[] => (at > 0 ? [{ kind: 'separator' }, ...part] : part));
}

export function addMenu(at?: Point): MenuEntry[] {
  return sections(
    items([A.addSuperclass, A.addEmbeddable, A.addEnum, A.addView, A.addOutsideTable], at),
    items([A.addSequence, A.addSchema, A.addRawStatement]),
    items([A.addGroup], at),
  );
}
