import type { Point } from '@entiform/scene';
import { AlignStartVertical, ChevronsDownUp, CircleHelp, Palette, Plus, type LucideIcon } from 'lucide-react';
import { EXPORT_ACTIONS } from '../../features/export/export-actions';
import { ALIGN_ACTIONS, COLLAPSE_ACTIONS, colorAction, COLORS } from '../../state/actions/arrange-actions';
import { addMenu, items, sections } from '../../state/actions/menu-entries';
import { QUESTION_ACTIONS } from '../../state/actions/question-actions';
import { selectedShapes } from '../../state/canvas/scene-store';
import { selectedElements } from '../../state/view/view-store';
import type { MenuEntry } from '../../ui/menu';
import { ACTIONS as A } from './registry';

function submenu(label: string, icon: LucideIcon, entries: MenuEntry[]): MenuEntry[] {
  return entries.length > 0 ? [{ kind: 'submenu', label, icon, entries }] : [];
}

export function exportMenu(): MenuEntry[] {
  return sections(items([A.writeMigration]), items(Object.values(EXPORT_ACTIONS)));
}

export function moreMenu(): MenuEntry[] {
  return sections(
    items([A.makeCopy, A.history, A.home]),
    items([A.newArea, A.proposeAreas]),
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
      items([A.bringIn, A.paste, A.selectAll]),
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
      A.addKeyFields,
      A.relationToEntity,
      A.moveUp,
      A.moveDown,
      A.addComment,
    ]),
    [...items([A.focus]), ...submenu('Ask', CircleHelp, items(Object.values(QUESTION_ACTIONS)))],
    selectedShapes().length > 0 ? arrange : [],
    selectedShapes().length > 0 ? items([A.newArea, A.addToArea, A.removeFromArea]) : [],
    items([A.cut, A.copy, A.paste, A.duplicate]),
    items([A.remove]),
  );
}
