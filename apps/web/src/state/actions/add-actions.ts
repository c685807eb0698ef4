import type { Entity } from '@entiform/core';
import { entityById, newNamespace, newRawStatement, newSequence } from '@entiform/editing';
import {
  Boxes,
  Eye,
  FileCode,
  FolderTree,
  Group,
  Hash,
  Layers,
  ListOrdered,
  MessageSquarePlus,
  Plus,
  Spline,
  SquareDashed,
  StickyNote,
  TextCursorInput,
} from 'lucide-react';
import { startEditing } from '../canvas/start-editing';
import { currentDiagram } from '../document/document-store';
import { openComments } from '../session/comments-store';
import { onlySelected, openOverlay } from '../view/view-store';
import type { Action } from './action';
import { addAndInspect, addClass, addEnum, addGroup, addNote } from './add-elements';

/** The entity or enum that is selected, or that holds what is. */
function selectedHolder(): string | undefined {
  const selected = onlySelected();
  return selected?.list === 'entities' || selected?.list === 'enums' ? selected.element.id : selected?.parent;
}

function selectedEntity(): Entity | undefined {
  return entityById(currentDiagram(), selectedHolder());
}

export const ADD_ACTIONS = {
  addEntity: { label: 'Add entity', icon: Plus, keys: ['N'], edits: true, run: () => addClass('entity') },
  addField: {
    label: 'Add field',
    icon: TextCursorInput,
    keys: ['F'],
    edits: true,
    when: () => selectedHolder() !== undefined && !selectedEntity()?.partitionOf,
    run: () => startEditing({ kind: 'newRow', box: selectedHolder() ?? '' }),
  },
  addLink: {
    label: 'Link to…',
    icon: Spline,
    keys: ['R'],
    edits: true,
    when: () => selectedEntity() !== undefined,
    run: () => openOverlay({ kind: 'pickTarget', from: selectedHolder() ?? '' }),
  },
  addSuperclass: {
    label: 'Add mapped superclass',
    icon: Layers,
    edits: true,
    run: () => addClass('mappedSuperclass'),
  },
  addEmbeddable: { label: 'Add embeddable', icon: Boxes, edits: true, run: () => addClass('embeddable') },
  addEnum: { label: 'Add enum', icon: ListOrdered, edits: true, run: addEnum },
  addView: { label: 'Add view', icon: Eye, edits: true, run: () => addClass('view') },
  addOutsideTable: {
    label: 'Add outside table',
    icon: SquareDashed,
    edits: true,
    run: () => addClass('entity', undefined, { outside: true }),
  },
  addSequence: {
    label: 'Add sequence',
    icon: Hash,
    edits: true,
    run: () => addAndInspect({ list: 'sequences', element: newSequence(currentDiagram()) }),
  },
  addSchema: {
    label: 'Add schema',
    icon: FolderTree,
    edits: true,
    run: () => addAndInspect({ list: 'namespaces', element: newNamespace(currentDiagram()) }),
  },
  addRawStatement: {
    label: 'Add raw SQL statement',
    icon: FileCode,
    edits: true,
    run: () => addAndInspect({ list: 'rawStatements', element: newRawStatement() }),
  },
  addNote: { label: 'Add note', icon: StickyNote, keys: ['T'], edits: true, run: addNote },
  addComment: {
    label: 'Add comment',
    icon: MessageSquarePlus,
    keys: ['Shift+C'],
    edits: true,
    when: () => onlySelected() !== undefined,
    run: () => openComments({ composing: true }),
  },
  addGroup: { label: 'Add group', icon: Group, keys: ['Mod+G'], edits: true, run: addGroup },
} satisfies Record<string, Action>;
