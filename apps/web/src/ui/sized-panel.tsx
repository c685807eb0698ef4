import type { ReactNode } from 'react';
import { Panel, type PanelProps } from 'react-resizable-panels';

interface SizedPanelProps extends Pick<PanelProps, 'minSize' | 'maxSize' | 'children'> {
  id: string;
  /** In pixels, or as a percentage for a panel that grows with the window. */
  initial: number | `${number}%`;
}

/** A panel that keeps the size it was given, whichever other panels are shown. */
export function SizedPanel({ id, initial, ...rest }: SizedPanelProps): ReactNode {
  const inPixels = typeof initial === 'number';
  const key = `entiform.size.${id}`;
  const saved = Number(localStorage.getItem(key));
  return (
    <Panel
      id={id}
      defaultSize={saved > 0 ? (inPixels ? saved : `${saved}%`) : initial}
      groupResizeBehavior={inPixels ? 'preserve-pixel-size' : undefined}
      onResize={(size, _, before) =>
        before && localStorage.setItem(key, String(inPixels ? size.inPixels : size.asPercentage))
      }
      {...rest}
    />
  );
}
