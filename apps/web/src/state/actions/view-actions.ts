import {
  Code,
  Columns2,
  Database,
  History,
  Keyboard,
  ListChecks,
  Maximize,
  MessageSquare,
  Minus,
  PanelLeft,
  PanelRight,
  Plus,
  Search,
  SunMoon,
  Table2,
} from 'lucide-react';
import { toggleTheme } from '../../ui/theme';
import { fitAll, zoomTo } from '../canvas/viewport';
import { toggleDock, usePreferences } from '../view/preferences';
import { openOverlay, select, switchMode, useView } from '../view/view-store';
import type { Action } from './action';

function toggle(
  key: 'outline' | 'inspector' | 'minimap' | 'snap' | 'scrollPans' | 'dockBeside',
): Pick<Action, 'checked' | 'run'> {
  return {
    checked: () => usePreferences.getState()[key],
    run: () => usePreferences.setState((preferences) => ({ [key]: !preferences[key] })),
  };
}

export const VIEW_ACTIONS = {
  palette: {
    label: 'Find anything',
    icon: Search,
    keys: ['Mod+K'],
    keyboardOnly: true,
    run: () => openOverlay({ kind: 'palette' }),
  },
  switchView: {
    label: 'Switch between Entities and Tables',
    icon: Table2,
    keys: ['V'],
    run: () => switchMode(useView.getState().mode === 'tables' ? 'entities' : 'tables'),
  },
  fitAll: { label: 'Fit the diagram in view', icon: Maximize, keys: ['0'], run: fitAll },
  zoomIn: { label: 'Zoom in', icon: Plus, keys: ['+', '='], run: () => zoomTo((zoom) => zoom * 1.25) },
  zoomOut: { label: 'Zoom out', icon: Minus, keys: ['-'], run: () => zoomTo((zoom) => zoom / 1.25) },
  actualSize: { label: 'Zoom to 100%', run: () => zoomTo(() => 1) },
  deselect: { label: 'Clear the selection', keys: ['Escape'], keyboardOnly: true, run: () => select() },
  outline: { label: 'Outline panel', icon: PanelLeft, keys: ['['], ...toggle('outline') },
  inspector: { label: 'Inspector panel', icon: PanelRight, keys: [']'], ...toggle('inspector') },
  code: { label: 'Code panel', icon: Code, keys: ['C'], run: () => toggleDock('code') },
  sandbox: { label: 'Sandbox panel', icon: Database, keys: ['S'], run: () => toggleDock('sandbox') },
  problems: { label: 'Problems panel', icon: ListChecks, keys: ['P'], run: () => toggleDock('problems') },
  comments: { label: 'Comments panel', icon: MessageSquare, run: () => toggleDock('comments') },
  history: {
    label: 'History and migrations panel',
    icon: History,
    keys: ['H'],
    run: () => toggleDock('history'),
  },
  minimap: { label: 'Minimap', keys: ['M'], ...toggle('minimap') },
  snap: { label: 'Snap to grid', ...toggle('snap') },
  scrollPans: { label: 'Scrolling pans the canvas', ...toggle('scrollPans') },
  dockBeside: { label: 'Panel beside the canvas', icon: Columns2, ...toggle('dockBeside') },
  theme: { label: 'Switch light and dark', icon: SunMoon, run: toggleTheme },
  help: {
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    keys: ['?'],
    run: () => openOverlay({ kind: 'help' }),
  },
} satisfies Record<string, Action>;
