import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type DockTab = 'code' | 'sandbox' | 'problems' | 'comments' | 'history';

/** How this browser arranges the editor, whatever the diagram. */
interface Preferences {
  outline: boolean;
  inspector: boolean;
  dock: DockTab | null;
  /** The code pane shows the DDL, and not the ORM's files. */
  ddl: boolean;
  minimap: boolean;
  snap: boolean;
  /** The wheel pans, and zooms only with Ctrl, as suits a trackpad. */
  scrollPans: boolean;
  /** The lower panel lies beside the canvas, not under it. */
  dockBeside: boolean;
}

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      outline: true,
      inspector: true,
      dock: null,
      ddl: false,
      minimap: true,
      snap: true,
      scrollPans: false,
      dockBeside: false,
    }),
    {
      name: 'entiform.preferences',
    },
  ),
);

export function toggleDock(tab: DockTab): void {
  usePreferences.setState(({ dock }) => ({ dock: dock === tab ? null : tab }));
}
