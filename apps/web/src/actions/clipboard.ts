import { locate } from '@entiform/core';
import { clipElements, parseClipping, pasteClipping, removeElements, type Clipping } from '@entiform/editing';
import { loadLines } from '../canvas/typed-line';
import { bringIntoView } from '../canvas/viewport';
import { currentDiagram, edit } from '../document/document-store';
import { onlySelected, openOverlay, select, selectedElements, useView } from '../editor/view-store';
import { boundsOf } from '../scene/geometry';
import { entityDrawing } from '../scene/scene';
import { toast } from '../ui/toast';
import { landingPlace } from './add-elements';

const CLIPPED_LISTS = ['entities', 'enums', 'sequences', 'notes', 'groups', 'members'];

export function canClip(): boolean {
  return selectedElements().some(({ list }) => CLIPPED_LISTS.includes(list));
}

export function clipSelection(): Clipping {
  return clipElements(currentDiagram(), useView.getState().selection);
}

export function deleteSelection(): void {
  const parent = onlySelected()?.parent;
  edit((diagram) =>
    removeElements(
      diagram,
      selectedElements().map(({ element }) => element.id),
    ),
  );
  select(...(parent ? [parent] : []));
}

export function paste(clipping: Clipping): void {
  const selected = selectedElements()[0];
  const into = selected?.list === 'entities' ? selected.element.id : selected?.parent;
  if (clipping.members.length > 0 && !into) return toast('Select the entity to paste these fields into.');

  const sizes = new Map(
    entityDrawing({ ...currentDiagram(), ...clipping }).boxes.map((box) => [box.id, box]),
  );
  const chosen = Object.entries(clipping.layout).filter(
    ([id]) => !clipping.carried.includes(id) || !locate(currentDiagram(), id),
  );
  const bounds = boundsOf(chosen.map(([id, place]) => ({ ...sizes.get(id), ...place })));
  const corner = landingPlace({ width: bounds.width, height: bounds.height });
  let pasted: string[] = [];
  edit(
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
  useView.setState({ selection: pasted, focus: undefined });
  if (chosen.length > 0) bringIntoView({ ...bounds, ...corner });
}

export function createsTables(text: string): boolean {
  return /(^|;)\s*create\s+(unlogged\s+)?table\s/im.test(text);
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
    if (createsTables(text)) return (await import('../import/paste-tables')).pasteTables(text);
    return into ? (await loadLines()).pasteLines(into, text) : false;
  };
  // What fails here fails again in the dialog, which says why.
  void addDirectly()
    .catch(() => false)
    .then((added) => added || openOverlay({ kind: 'import', source: { kind: 'text', text } }));
}
