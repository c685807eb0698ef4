import { useSyncExternalStore, type ReactNode } from 'react';
import { isAvailable, perform, shortcutOf, type Action } from '../state/actions/action';
import { useScene } from '../state/canvas/scene-store';
import { useDocument } from '../state/document/document-store';
import { usePreferences } from '../state/view/preferences';
import { useView } from '../state/view/view-store';
import { Button } from '../ui/button';
import { classNames } from '../ui/class-names';

function subscribe(listener: () => void): () => void {
  const stops = [useDocument, useView, usePreferences, useScene].map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

interface ActionButtonProps {
  action: Action;
  /** Shown beside the icon. Without it, the button is the icon alone. */
  text?: string;
  variant?: 'quiet' | 'primary' | 'plain';
  className?: string;
}

export function ActionButton({ action, text, variant = 'quiet', className }: ActionButtonProps): ReactNode {
  const available = useSyncExternalStore(subscribe, () => isAvailable(action));
  const checked = useSyncExternalStore(subscribe, () => action.checked?.());
  const shortcut = shortcutOf(action);
  return (
    <Button
      variant={variant === 'plain' ? undefined : variant}
      className={classNames(text === undefined && 'icon', className)}
      icon={action.icon}
      aria-label={text ?? action.label}
      aria-pressed={checked}
      title={shortcut ? `${action.label} (${shortcut})` : action.label}
      disabled={!available}
      onClick={() => perform(action)}
    >
      {text && <span className="button-text">{text}</span>}
    </Button>
  );
}
