import type { CSSProperties, ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { perform } from '../../state/actions/action';
import { ALIGN_ACTIONS, colorAction, COLORS } from '../../state/actions/arrange-actions';
import { selectedShapes, useScene } from '../../state/canvas/scene-store';

/** The colour of the selected boxes, and for several, their alignment. */
export function Appearance(): ReactNode {
  useScene();
  const { length } = selectedShapes();
  if (length === 0) return null;
  return (
    <div className="appearance">
      <div className="swatches" role="group" aria-label="Colour">
        {COLORS.map((color) => {
          const action = colorAction(color);
          const style = { '--tint': `var(--${color ?? 'border-strong'})` } as CSSProperties;
          return (
            <button
              key={action.label}
              type="button"
              style={style}
              aria-label={action.label}
              title={action.label}
              aria-pressed={action.checked?.()}
              onClick={() => perform(action)}
            />
          );
        })}
      </div>
      {length > 1 && (
        <div className="swatches" role="group" aria-label="Align">
          {Object.values(ALIGN_ACTIONS).map((action) => (
            <ActionButton key={action.label} action={action} />
          ))}
        </div>
      )}
    </div>
  );
}
