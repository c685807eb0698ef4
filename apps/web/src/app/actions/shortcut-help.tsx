import type { ReactNode } from 'react';
import { keysText } from '../../state/actions/action';
import { closeOverlay } from '../../state/view/view-store';
import { Dialog } from '../../ui/dialog';
import { ACTION_GROUPS } from './registry';
import './palette.css';

type Line = [label: string, ...keys: string[]];

const GESTURES: Line[] = [
  ['Add an entity, or edit in place', 'Double-click'],
  ['Link two entities', 'Drag the dot'],
  ['Add to the selection', 'Shift click'],
  ['Select an area', 'Shift drag'],
  ['Complete a type', 'Tab'],
];

export function ShortcutHelp(): ReactNode {
  const groups = Object.entries(ACTION_GROUPS).map(([heading, actions]): [string, Line[]] => [
    heading,
    actions.flatMap(({ label, keys }): Line[] => (keys ? [[label, ...keys.map(keysText)]] : [])),
  ]);
  return (
    <Dialog
      wide
      title="Keyboard shortcuts"
      description="Single keys work while the canvas has the focus."
      onClose={closeOverlay}
    >
      <div className="shortcuts" role="group" aria-label="Shortcuts" tabIndex={0}>
        {[['On the canvas', GESTURES] as const, ...groups].map(([heading, lines]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <ul>
              {lines.map(([label, ...keys]) => (
                <li key={label}>
                  <span className="grow">{label}</span>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
