import type { Applied, ApplyOptions, ApplyResult, BodyOf } from '@entiform/api';
import {
  applyEdits,
  type Backfill,
  type Diagram,
  type Edit,
  type FieldTestData,
  type Id,
} from '@entiform/core';
import { create } from 'zustand';
import { api } from '../../state/access/api';
import { markRefusal } from '../../state/compiler/problems-store';
import { commit, currentDiagram, useDocument } from '../../state/document/document-store';
import { createTask, onDiagramChange, type Call } from './task';

export const TABS = { query: 'Query', data: 'Test data', row: 'Try a row' };

export type TestData = FieldTestData & { rows?: number };

interface SandboxState {
  tab: keyof typeof TABS;
  /** Null once the server has said that it is empty. */
  applied?: Applied | null;
  rows: number;
  seed: number;
  /** A viewer cannot change the diagram, so their test data is kept here. */
  ownTestData: ReadonlyMap<Id, TestData | undefined>;
}

export const useSandbox = create<SandboxState>(() => ({
  tab: 'query',
  rows: 1000,
  seed: 1,
  ownTestData: new Map(),
}));
onDiagramChange(() => useSandbox.setState(useSandbox.getInitialState(), true));

export const useBuild = createTask<ApplyResult>();

const testDataEdit = (id: Id, testData: TestData | undefined): Edit => ({
  op: 'update',
  id,
  patch: { testData },
});

export function withOwnTestData(diagram: Diagram, own: SandboxState['ownTestData']): Diagram {
  return applyEdits(
    diagram,
    Array.from(own, ([id, testData]) => testDataEdit(id, testData)),
  );
}

export function setTestData(id: Id, changed: TestData): void {
  const stated = Object.entries(changed).filter(([, value]) => value !== undefined);
  const testData = stated.length > 0 ? (Object.fromEntries(stated) as TestData) : undefined;
  if (!useDocument.getState().readOnly) commit(testDataEdit(id, testData));
  else useSandbox.setState(({ ownTestData }) => ({ ownTestData: new Map(ownTestData).set(id, testData) }));
}

/** Teammates share the sandbox, and the server removes idle ones, so this is asked again from time to time. */
export async function refreshStatus(): Promise<void> {
  const key = useDocument.getState().access;
  const known = useSandbox.getState().applied;
  const answer = await api('getSandbox', { key }).catch(() => undefined);
  const overtaken = useDocument.getState().access !== key || useSandbox.getState().applied !== known;
  if (answer && !overtaken) useSandbox.setState({ applied: answer.applied ?? null });
}

/** What the last Apply sent. Consent is for that diagram, whatever a teammate has done to it since. */
let asked: BodyOf<'apply'> | undefined;

export function build(action: 'apply' | 'rebuild' | 'fill'): Promise<void> {
  const { rows, seed, ownTestData } = useSandbox.getState();
  const diagram = withOwnTestData(currentDiagram(), ownTestData);
  if (action === 'apply') return apply({ diagram });
  return follow((call) =>
    action === 'fill'
      ? api('fill', { ...call, body: { diagram, rows, seed } })
      : api('rebuild', { ...call, body: { diagram } }),
  );
}

export async function answerConsent({ accepted, renames = [] }: ApplyOptions): Promise<void> {
  if (asked) await apply({ ...asked, accepted, renames: [...(asked.renames ?? []), ...renames] });
}

export const triedBackfills = (): Backfill[] => asked?.backfills ?? [];

export async function answerBackfills(backfills: Backfill[]): Promise<void> {
  if (asked) await apply({ ...asked, backfills });
}

function apply(body: BodyOf<'apply'>): Promise<void> {
  asked = body;
  return follow((call) => api('apply', { ...call, body }));
}

async function follow(request: (call: Call) => Promise<ApplyResult>): Promise<void> {
  markRefusal(undefined);
  const result = await useBuild.run('Starting', request);
  if (result?.outcome === 'failed' && result.element)
    markRefusal({ element: result.element, message: result.error.message });
  if (result?.outcome !== 'applied') return;
  useSandbox.setState({ applied: result });
  const problem = result.tables?.find(({ remark }) => remark?.problem)?.remark;
  if (!problem) return;
  markRefusal(problem);
  useSandbox.setState({ tab: 'data' });
}
