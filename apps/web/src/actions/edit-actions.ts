import type { Id } from '@entiform/core';
import { entityById, relationToEntity, reorderElement } from '@entiform/editing';
import {
  ArrowDown,
  ArrowUp,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Pencil,
  Redo2,
  Scissors,
  Table2,
  Trash2,
  Undo2,
} from 'lucide-react';
import { editInPlace } from '../canvas/start-editing';
import { currentDiagram, edit, redo, undo, useDocument } from '../document/document-store';
import { onlySelected, select, selectedElements } from '../editor/view-store';
import { useScene } from '../scene/scene-store';
import { copyText } from '../ui/copy-text';
import { toast } from '../ui/toast';
import { keysText, type Action } from './action';
import { canClip, clipSelection, deleteSelection, paste, pasteText } from './clipboard';

/** The ids in the list that holds the selected member, enum value or raw statement, and its position there. */
function selectedInList(): { ids: Id[]; at: number } | undefined {
  const selected = onlySelected();
  const diagram = currentDiagram();
  const list =
    selected?.list === 'members'
      ? entityById(diagram, selected.parent)?.members
      : selected?.list === 'values'
        ? diagram.enums.find(({ id }) => id === selected.parent)?.values
        : selected?.list === 'rawStatements'
          ? diagram.rawStatements
          : undefined;
  const ids = list?.map(({ id }) => id);
  return ids && { ids, at: ids.indexOf(selected?.element.id ?? '') };
}

function reorder(step: 1 | -1): Pick<Action, 'edits' | 'when' | 'run'> {
  return {
    edits: true,
    when: () => {
      const place = selectedInList();
      return place?.ids[place.at + step] !== undefined;
    },
    run: () => {
      const { ids, at } = selectedInList() ?? { ids: [], at: 0 };
      edit((diagram) => reorderElement(diagram, ids[at] ?? '', ids[step < 0 ? at - 1 : at + 2]));
    },
  };
}

async function pasteFromMenu(): Promise<void> {
  try {
    pasteText(await navigator.clipboard.readText());
  } catch {
    toast(`The browser does not let a menu read the clipboard. Press ${keysText('Mod+V')}.`);
  }
}

const copy = (): Promise<void> => copyText(JSON.stringify(clipSelection()), 'the selection');

export const EDIT_ACTIONS = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod+Z'],
    edits: true,
    when: () => useDocument.getState().canUndo,
    run: undo,
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    edits: true,
    when: () => useDocument.getState().canRedo,
    run: redo,
  },
  editInPlace: {
    label: 'Edit in place',
    icon: Pencil,
    keys: ['Enter', 'F2'],
    edits: true,
    when: () => onlySelected() !== undefined,
    run: () => editInPlace(onlySelected()?.element.id ?? ''),
  },
  cut: {
    label: 'Cut',
    icon: Scissors,
    keys: ['Mod+X'],
    nativeKeys: true,
    edits: true,
    when: canClip,
    run: () => copy().then(deleteSelection),
  },
  copy: { label: 'Copy', icon: Copy, keys: ['Mod+C'], nativeKeys: true, when: canClip, run: copy },
  paste: {
    label: 'Paste',
    icon: ClipboardPaste,
    keys: ['Mod+V'],
    nativeKeys: true,
    edits: true,
    run: pasteFromMenu,
  },
  duplicate: {
    label: 'Duplicate',
    icon: CopyPlus,
    keys: ['Mod+D'],
    edits: true,
    when: canClip,
    run: () => paste(clipSelection()),
  },
  remove: {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    edits: true,
    when: () => selectedElements().length > 0,
    run: deleteSelection,
  },
  selectAll: {
    label: 'Select all',
    keys: ['Mod+A'],
    run: () => select(...useScene.getState().shapes.keys()),
  },
  moveUp: { label: 'Move up', icon: ArrowUp, keys: ['Alt+ArrowUp'], ...reorder(-1) },
  moveDown: { label: 'Move down', icon: ArrowDown, keys: ['Alt+ArrowDown'], ...reorder(1) },
  relationToEntity: {
    label: 'Turn into an entity',
    icon: Table2,
    edits: true,
    when: () => {
      const selected = onlySelected();
      return (
        selected?.list === 'members' &&
        selected.element.kind === 'relation' &&
        selected.element.cardinality === 'manyToMany'
      );
    },
    run: () => {
      const known = new Set(currentDiagram().entities.map(({ id }) => id));
      edit((diagram) => relationToEntity(diagram, onlySelected()?.element.id ?? ''), { verbatim: true });
      select(...currentDiagram().entities.flatMap(({ id }) => (known.has(id) ? [] : id)));
    },
  },
} satisfies Record<string, Action>;
