import type { Id } from '@entiform/core';
import {
  addKeyFields,
  entityById,
  lacksKeyFields,
  relationToEntity,
  removeElements,
  reorderElement,
} from '@entiform/editing';
import { ArrowDown, ArrowUp, KeyRound, Pencil, Redo2, Table2, Trash2, Undo2 } from 'lucide-react';
import { toast } from '../../ui/toast';
import { selectedBrief, useScene } from '../canvas/scene-store';
import { editInPlace } from '../canvas/start-editing';
import { currentDiagram, edit, redo, undo, useDocument } from '../document/document-store';
import { drawnArea, editHere } from '../view/tabs';
import { onlySelected, select, selectedElements } from '../view/view-store';
import type { Action } from './action';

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

export function deleteSelection(): void {
  const parent = onlySelected()?.parent;
  if (drawnArea() && selectedElements().some(({ list }) => list === 'entities'))
    toast('Deleted from the whole diagram. To take it only out of this area, undo and press X.');
  edit((diagram) =>
    removeElements(
      diagram,
      selectedElements().map(({ element }) => element.id),
    ),
  );
  select(...(parent ? [parent] : []));
}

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
    when: () => onlySelected() !== undefined && !selectedBrief(),
    run: () => editInPlace(onlySelected()?.element.id ?? ''),
  },
} satisfies Record<string, Action>;

export const SELECTION_ACTIONS = {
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
  addKeyFields: {
    label: 'Add a field for its id',
    icon: KeyRound,
    edits: true,
    when: () => {
      const selected = onlySelected();
      return selected !== undefined && lacksKeyFields(selected);
    },
    run: () => edit((diagram) => addKeyFields(diagram, onlySelected()?.element.id ?? ''), { verbatim: true }),
  },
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
      editHere((diagram) => relationToEntity(diagram, onlySelected()?.element.id ?? ''), { verbatim: true });
      select(...currentDiagram().entities.flatMap(({ id }) => (known.has(id) ? [] : id)));
    },
  },
} satisfies Record<string, Action>;
