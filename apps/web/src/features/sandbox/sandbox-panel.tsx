import type { Applied } from '@entiform/api';
import { DatabaseZap, Hammer, RotateCcw } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { SignInButton } from '../../parts/sign-in-button';
import { useAccount } from '../../state/access/account';
import { useCompiled } from '../../state/compiler/compiler';
import { useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { Segmented } from '../../ui/segmented';
import { EmptyState, Loading } from '../../ui/states';
import { counted } from '../../ui/wording';
import { BuildOutcome } from './build-outcome';
import { TestDataTab } from './data/test-data-tab';
import { QueryTab } from './query/query-tab';
import { RowTab } from './row/row-tab';
import { Running } from './running';
import { build, refreshStatus, TABS, useBuild, useSandbox } from './sandbox-store';
import { StandInsButton } from './stand-ins';
import './sandbox.css';

const REFRESH_MS = 15_000;
const BODIES = { query: QueryTab, data: TestDataTab, row: RowTab };
const BUILDS = [
  {
    action: 'apply',
    label: 'Apply',
    icon: Hammer,
    title: 'Migrate the sandbox to the diagram, keeping its rows',
  },
  { action: 'rebuild', label: 'Rebuild', icon: RotateCcw, title: 'Build the schema afresh, with no rows' },
  {
    action: 'fill',
    label: 'Fill',
    icon: DatabaseZap,
    title: 'Build the schema afresh, and fill it with test data',
  },
] as const;

export function SandboxPanel(): ReactNode {
  const tab = useSandbox((state) => state.tab);
  const standIns = useSandbox(({ applied }) => applied?.standIns);
  const running = useBuild((state) => state.running);
  const online = useDocument(({ connection }) => connection !== 'offline');
  const schema = useCompiled('schema');
  useEffect(() => {
    if (!online) return undefined;
    void refreshStatus();
    const timer = setInterval(() => document.hidden || void refreshStatus(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [online]);
  const Body = BODIES[tab];
  if (useAccount(({ person }) => person === null))
    return (
      <EmptyState title="Sign in to use a sandbox" action={<SignInButton />}>
        On this server, only people who are signed in can run SQL.
      </EmptyState>
    );
  return (
    <>
      <div className="dock-bar sandbox-bar">
        <Segmented
          label="Sandbox tool"
          value={tab}
          options={TABS}
          onChange={(next) => useSandbox.setState({ tab: next })}
        />
        {running ? (
          <Running {...running} />
        ) : (
          <>
            <Status />
            {standIns && <StandInsButton standIns={standIns} />}
            <div className="row">
              {BUILDS.map(({ action, label, icon, title }) => (
                <Button key={action} small icon={icon} title={title} onClick={() => void build(action)}>
                  {label}
                </Button>
              ))}
            </div>
          </>
        )}
      </div>
      <BuildOutcome />
      <div className="sandbox-body">
        {schema ? <Body schema={schema} /> : <Loading>Reading the diagram…</Loading>}
      </div>
    </>
  );
}

function standing(
  applied: Applied | null | undefined,
  fingerprint: string | undefined,
): [state: string, text: string] {
  if (!applied) return ['empty', applied === null ? 'Empty. Apply builds it; Fill adds rows.' : ''];
  if (fingerprint !== undefined && fingerprint !== applied.fingerprint)
    return ['behind', 'Behind the diagram. Apply to catch up.'];
  if (applied.leftovers)
    return ['behind', `${counted(applied.leftovers, 'raw statement')} not undone. Rebuild to catch up.`];
  return [
    'current',
    `Up to date, with ${applied.rows === undefined ? 'no test data' : counted(applied.rows, 'row')}`,
  ];
}

function Status(): ReactNode {
  const [state, text] = standing(
    useSandbox(({ applied }) => applied),
    useCompiled('fingerprint'),
  );
  return (
    <span
      className="sandbox-status grow"
      role="status"
      aria-label="Sandbox state"
      title={text}
      data-state={state}
    >
      <span className="truncate">{text}</span>
    </span>
  );
}
