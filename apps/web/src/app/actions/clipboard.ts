import { locate } from '@entiform/core';
import { clipElements, parseClipping, pasteClipping, type Clipping } from '@entiform/editing';
import { boundsOf, entityDrawing } from '@entiform/scene';
import { ClipboardPaste, Copy, CopyPlus, Scissors } from 'lucide-react';
import { createsTables, loadLines } from '../../features/canvas/typed-line';
import { keysText, type Action } from '../../state/actions/action';
import { landingPlace } from '../../state/actions/add-elements';
import { deleteSelection } from '../../state/actions/edit-actions';
import { bringIntoView } from '../../state/canvas/viewport';
import { currentDiagram } from '../../state/document/document-store';
import { drawnLayout, editHere } from '../../state/view/tabs';
import { openOverlay, selectedElements, useView } from '../../state/view/view-store';
import { copyText } from '../../ui/copy-text';
import { toast } from '../../ui/toast';

const CLIPPED_LISTS = ['entities', 'enums', 'sequences', 'notes', 'groups', 'members'];

export function canClip(): boolean {
  return selectedElements().some(({ list }) => CLIPPED_LISTS.includes(list));
}

export function clipSelection(): Clipping {
  return clipElements({ ...currentDiagram(), layout: drawnLayout() }, useView.getState().selection);
}

function paste(clipping: Clipping): void {
  const selected = selectedElements()[0];
  const into = selected?.list === 'entities' ? selected.element.id : selected?.parent;
  if (clipping.members.length > 0 && !into) return toast('Select the entity to paste these fields into.');

  const sizes = new Map(
    entityDrawing({ ...currentDiagram(), ...clipping, display: undefined }).boxes.map((box) => [box.id, box]),
  );
  const chosen = Object.entries(clipping.layout).filter(
    ([id]) => !clipping.carried.includes(id) || !locate(currentDiagram(), id),
  );
  const bounds = boundsOf(chosen.map(([id, place]) => ({ ...sizes.get(id), ...place })));
  const corner = landingPlace({ width: bounds.width, height: bounds.height });
  let pasted: string[] = [];
  editHere(
    (diagram) => {
      const result = pasteClipping(diagram, clipping, {
        offset: { x: corner.x - bounds.x, y: corner.y - bounds.y },
        into,
      });
      pasted = result.pasted;
      return result.diagram;
    },
    { verbatim: true },
  );
  useView.setState({ selection: pasted });
  if (chosen.length > 0) bringIntoView({ ...bounds, ...corner });
}

/** Pastes what was copied from a diagram, new tables, or fields for the selected entity. Any other text goes to Import. */
export function pasteText(text: string): void {
  const clipping = parseClipping(text);
  if (clipping) return paste(clipping);
  if (text.trim() === '') return;
  const selected = selectedElements()[0];
  const into =
    selected?.list === 'entities' ? selected.element.id : selected?.list === 'members' && selected.parent;
  const addDirectly = async (): Promise<boolean> => {
    if (createsTables(text)) return (await import('../../features/import/paste-tables')).pasteTables(text);
    return into ? (await loadLines()).pasteLines(into, text) : false;
  };
  // What fails here fails again in the dialog, which says why.
  void addDirectly()
    .catch(() => false)
    .then((added) => added || openOverlay({ kind: 'import', source: { kind: 'text', text } }));
}

async function pasteFromMenu(): Promise<void> {
  try {
    pasteText(await navigator.clipboard.readText());
  } catch {
    toast(`The browser does not let a menu read the clipboard. Press ${keysText('Mod+V')}.`);
  }
}

const copy = (): Promise<void> => copyText(JSON.stringify(clipSelection()), 'the selection');

export const CLIPBOARD_ACTIONS = {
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
} satisfies Record<string, Action>;
