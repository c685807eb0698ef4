import type { LucideIcon } from 'lucide-react';
import { toast } from '../../ui/toast';
import { messageOf } from '../../ui/wording';
import { useDocument } from '../document/document-store';

/** Something that the user can do. Menus, toolbars, the palette, the keyboard and the help are all made from these. */
export interface Action {
  label: string;
  icon?: LucideIcon;
  /** As `Mod+Shift+Z`, where Mod is Cmd on a Mac and Ctrl elsewhere. The first is the one shown. */
  keys?: string[];
  /** The browser turns the keys into a clipboard event, which is handled instead. */
  nativeKeys?: boolean;
  /** It makes sense only on the keyboard, so the palette leaves it out. */
  keyboardOnly?: boolean;
  /** It changes the diagram, so a viewer does not get it. */
  edits?: boolean;
  when?: () => boolean;
  checked?: () => boolean;
  run: () => unknown;
}

export function isAvailable({ edits, when }: Action): boolean {
  return !(edits && useDocument.getState().readOnly) && (when?.() ?? true);
}

export function perform(action: Action): void {
  const report = (error: unknown): void =>
    toast(`${action.label.replace('…', '')} failed. ${messageOf(error)}`);
  try {
    Promise.resolve(action.run()).catch(report);
  } catch (error) {
    report(error);
  }
}

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_NAMES: Partial<Record<string, string>> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  Escape: 'Esc',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

export function keysText(keys: string): string {
  return keys
    .split(/\+(?=.)/)
    .map((key) => KEY_NAMES[key] ?? key)
    .join(' ');
}

export function shortcutOf({ keys }: Action): string | undefined {
  return keys?.[0] && keysText(keys[0]);
}

export function matchesKeys(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split(/\+(?=.)/);
  const key = parts.at(-1) ?? '';
  // Whether a sign or digit needs Shift depends on the keyboard's layout.
  const isSign = /^[^A-Z]$/.test(key);
  // On a keyboard with another script, a letter goes by its place.
  const pressed = /^\P{ASCII}$/u.test(event.key) ? event.code.replace('Key', '') : event.key;
  return (
    pressed.toLowerCase() === key.toLowerCase() &&
    parts.includes('Mod') === (event.metaKey || event.ctrlKey) &&
    parts.includes('Alt') === event.altKey &&
    (isSign || parts.includes('Shift') === event.shiftKey)
  );
}
