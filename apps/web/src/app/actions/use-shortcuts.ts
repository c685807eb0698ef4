import { useEffect } from 'react';
import { isAvailable, matchesKeys, perform } from '../../state/actions/action';
import { deleteSelection } from '../../state/actions/edit-actions';
import { useDocument } from '../../state/document/document-store';
import { openOverlay, useView } from '../../state/view/view-store';
import { canClip, clipSelection, pasteText } from './clipboard';
import { ACTIONS, ALL_ACTIONS } from './registry';

const TEXT_ENTRY = 'textarea, input:not([type=checkbox]), .monaco-editor';
/** An input whose text is in the diagram already, so that undoing it is undoing the diagram. */
const LIVE_TEXT = '[data-live=true]';
const OVERLAY = '[role=dialog], [role=menu]';

/** In these, a bare key belongs to the control that has the focus. */
const OWN_KEYS = 'select, [data-own-keys]';

function within(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || useView.getState().overlay || within(target, OVERLAY)) return;
  const bare = !(event.metaKey || event.ctrlKey);
  if (bare && (within(target, OWN_KEYS) || (event.key === 'Enter' && within(target, 'button, a')))) return;
  const candidates = within(target, TEXT_ENTRY)
    ? [ACTIONS.palette, ...(within(target, LIVE_TEXT) ? [ACTIONS.undo, ACTIONS.redo] : [])]
    : ALL_ACTIONS;
  const matching = candidates.filter(
    (action) => !('nativeKeys' in action) && action.keys?.some((keys) => matchesKeys(keys, event)),
  );
  const action = matching.find(isAvailable);
  if (action ?? (matching.length > 0 && !bare)) event.preventDefault();
  if (action) perform(action);
}

function onClipboard(event: ClipboardEvent): void {
  const { type, clipboardData } = event;
  if (!clipboardData || within(document.activeElement, `${TEXT_ENTRY}, ${OVERLAY}`)) return;
  const { readOnly } = useDocument.getState();
  if (type === 'paste') {
    if (readOnly) return;
    const files = [...clipboardData.files].map((file) => ({ path: file.name, file }));
    if (files.length > 0) openOverlay({ kind: 'import', source: { kind: 'files', files } });
    else pasteText(clipboardData.getData('text/plain'));
  } else {
    if (!canClip() || getSelection()?.toString()) return;
    clipboardData.setData('text/plain', JSON.stringify(clipSelection()));
    if (type === 'cut' && !readOnly) deleteSelection();
  }
  event.preventDefault();
}

export function useShortcuts(): void {
  useEffect(() => {
    const abort = new AbortController();
    addEventListener('keydown', onKeyDown, abort);
    for (const type of ['copy', 'cut', 'paste'] as const) document.addEventListener(type, onClipboard, abort);
    return () => abort.abort();
  }, []);
}
