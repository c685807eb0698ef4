import type { ReactNode } from 'react';
import { OpenThreadCount } from '../../features/comments/comment-pins';
import { EXPORT_ACTIONS } from '../../features/export/export-actions';
import { ProblemCounts, ProblemsPanel } from '../../features/problems/problems-panel';
import { ActionButton } from '../../parts/action-button';
import { perform } from '../../state/actions/action';
import { toggleDock, usePreferences, type DockTab } from '../../state/view/preferences';
import { Boundary } from '../../ui/boundary';
import { Button } from '../../ui/button';
import { lazyPart } from '../../ui/lazy-part';
import { ACTIONS } from '../actions/registry';

const CodePanel = lazyPart(async () => (await import('../../features/code/code-panel')).CodePanel);
const SandboxPanel = lazyPart(
  async () => (await import('../../features/sandbox/sandbox-panel')).SandboxPanel,
);
const CommentsPanel = lazyPart(
  async () => (await import('../../features/comments/comments-panel')).CommentsPanel,
);
const HistoryPanel = lazyPart(
  async () => (await import('../../features/history/history-panel')).HistoryPanel,
);
const ImportToCompare = lazyPart(
  async () => (await import('../../features/import/import-to-compare')).ImportToCompare,
);

const PANELS: Record<DockTab, { title: string; body: ReactNode }> = {
  code: { title: 'Code', body: <CodePanel onDownloadAll={(target) => perform(EXPORT_ACTIONS[target])} /> },
  sandbox: { title: 'Sandbox', body: <SandboxPanel /> },
  problems: { title: 'Problems', body: <ProblemsPanel /> },
  comments: { title: 'Comments', body: <CommentsPanel /> },
  history: { title: 'History', body: <HistoryPanel ChooseFile={ImportToCompare} /> },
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
  const { title, body } = PANELS[tab];
  return (
    <section className="dock" aria-label={title} data-own-keys>
      <Boundary key={tab} name={`the ${title.toLowerCase()} panel`}>
        {body}
      </Boundary>
    </section>
  );
}
