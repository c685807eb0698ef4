import { type ComponentType, type ReactNode } from 'react';
import { ActionButton } from '../actions/action-button';
import { ACTIONS } from '../actions/registry';
import { OpenThreadCount } from '../comments/comment-pins';
import { ProblemCounts, ProblemsPanel } from '../problems/problems-panel';
import { Boundary } from '../ui/boundary';
import { Button } from '../ui/button';
import { lazyPart } from '../ui/lazy-part';
import { toggleDock, usePreferences, type DockTab } from './preferences';

const PANELS: Record<DockTab, { title: string; Body: ComponentType }> = {
  code: {
    title: 'Code',
    Body: lazyPart(async () => (await import('../code/code-panel')).CodePanel),
  },
  sandbox: {
    title: 'Sandbox',
    Body: lazyPart(async () => (await import('../sandbox/sandbox-panel')).SandboxPanel),
  },
  problems: { title: 'Problems', Body: ProblemsPanel },
  comments: {
    title: 'Comments',
    Body: lazyPart(async () => (await import('../comments/comments-panel')).CommentsPanel),
  },
  history: {
    title: 'History',
    Body: lazyPart(async () => (await import('../history/history-panel')).HistoryPanel),
  },
};

export function DockTabs(): ReactNode {
  const open = usePreferences((preferences) => preferences.dock);
  return (
    <div className="dock-tabs" role="group" aria-label="Panels">
      <ActionButton action={ACTIONS.outline} className="wide-only panel-toggle" />
      {(Object.keys(PANELS) as DockTab[]).map((tab) => (
        <Button
          key={tab}
          variant="quiet"
          icon={ACTIONS[tab].icon}
          aria-pressed={open === tab}
          onClick={() => toggleDock(tab)}
        >
          <span className="dock-title">{PANELS[tab].title}</span>
          {tab === 'comments' && <OpenThreadCount />}
          {tab === 'problems' && <ProblemCounts />}
        </Button>
      ))}
      <span className="grow" />
      {open && <ActionButton action={ACTIONS.dockBeside} className="wide-only" />}
      <ActionButton action={ACTIONS.help} className="wide-only" />
      <ActionButton action={ACTIONS.inspector} className="wide-only panel-toggle" />
    </div>
  );
}

export function DockBody({ tab }: { tab: DockTab }): ReactNode {
  const { title, Body } = PANELS[tab];
  return (
    <section className="dock" aria-label={title} data-own-keys>
      <Boundary key={tab} name={`the ${title.toLowerCase()} panel`}>
        <Body />
      </Boundary>
    </section>
  );
}
