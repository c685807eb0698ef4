import { AlignStartVertical, ChevronsDownUp, Palette, Plus, type LucideIcon } from 'lucide-react';
import { selectedElements } from '../editor/view-store';
import type { Point } from '../scene/geometry';
import { selectedShapes } from '../scene/scene-store';
import type { MenuEntry } from '../ui/menu';
import { isAvailable, perform, shortcutOf, type Action } from './action';
import { atScreenPoint } from './add-elements';
import { ALIGN_ACTIONS, COLLAPSE_ACTIONS, colorAction, COLORS } from './arrange-actions';
import { EXPORT_ACTIONS } from './file-actions';
import { ACTIONS as A } from './registry';

/** Entries for those of the actions that can be done now. */
function items(actions: Action[], at?: Point): MenuEntry[] {
  return actions.filter(isAvailable).map((action) => ({
    kind: 'item',
    label: action.label,
    icon: action.icon,
    detail: shortcutOf(action),
    checked: action.checked?.(),
    run: () => (at ? atScreenPoint(at, () => perform(action)) : perform(action)),
  }));
}

function submenu(label: string, icon: LucideIcon, entries: MenuEntry[]): MenuEntry[] {
  return entries.length > 0 ? [{ kind: 'submenu', label, icon, entries }] : [];
}

function sections(...parts: MenuEntry[][]): MenuEntry[] {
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

export function exportMenu(): MenuEntry[] {
  return items(Object.values(EXPORT_ACTIONS));
}

export function moreMenu(): MenuEntry[] {
  return sections(
    items([A.makeCopy, A.history, A.home]),
    items([A.outline, A.inspector, A.dockBeside, A.minimap, A.snap, A.scrollPans]),
    items([A.theme, A.help]),
    items([A.deleteDiagram]),
  );
}

export function contextMenu(at: Point): MenuEntry[] {
  const collapse = submenu('Collapse', ChevronsDownUp, items(Object.values(COLLAPSE_ACTIONS)));
  if (selectedElements().length === 0) {
    return sections(
      [...items([A.addEntity, A.addNote], at), ...submenu('Add other', Plus, addMenu(at))],
      items([A.paste, A.selectAll]),
      [...items([A.autoLayout, A.fitAll, A.showAll]), ...collapse],
    );
  }
  const arrange = [
    ...submenu('Colour', Palette, items(COLORS.map(colorAction))),
    ...(selectedShapes().some(({ kind }) => kind === 'box') ? collapse : []),
    ...submenu('Align', AlignStartVertical, items(Object.values(ALIGN_ACTIONS))),
    ...items([A.addGroup]),
  ];
  return sections(
    items([
      A.editInPlace,
      A.addField,
      A.addLink,
      A.relationToEntity,
      A.moveUp,
      A.moveDown,
      A.addComment,
      A.focus,
    ]),
    selectedShapes().length > 0 ? arrange : [],
    items([A.cut, A.copy, A.paste, A.duplicate]),
    items([A.remove]),
  );
}
