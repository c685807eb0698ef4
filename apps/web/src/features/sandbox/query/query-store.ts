import type { AdviceResult, ExplainResult, QueryResult } from '@entiform/api';
import { newId, savedQuerySchema, type SavedQuery } from '@entiform/core';
import { freeName } from '@entiform/editing';
import { parameterNames } from '@entiform/lab';
import { create } from 'zustand';
import { api } from '../../../state/access/api';
import { commit, currentDiagram, useDocument } from '../../../state/document/document-store';
import { useConsoleRequest } from '../../../state/view/console-request';
import { useSandbox } from '../sandbox-store';
import { createTask, onDiagramChange } from '../task';

const draftSchema = savedQuerySchema.partial({ id: true }).required({ parameters: true });

/** What is in the console. With an `id`, it began as that saved query. */
export type Draft = Omit<SavedQuery, 'id' | 'parameters'> & {
  id?: string;
  parameters: Record<string, string>;
};

export type QueryAction = 'run' | 'explain' | 'analyze' | 'advise';

export const BLANK: Draft = { name: '', sql: '', parameters: {} };

const storageKey = (): string => `entiform.query.${useDocument.getState().access.id}`;

/** What was being typed here last time, or else the diagram's first saved query. */
function firstDraft(): Draft {
  try {
    return draftSchema.parse(JSON.parse(localStorage.getItem(storageKey()) ?? ''));
  } catch {
    return { ...BLANK, ...currentDiagram().queries[0] };
  }
}

const useStoredDraft = create<{ draft?: Draft }>(() => ({}));
onDiagramChange(() => useStoredDraft.setState({ draft: undefined }));

function currentDraft(): Draft {
  return (useStoredDraft.getState().draft ??= firstDraft());
}

export function useDraft(): Draft {
  return useStoredDraft(currentDraft);
}

export function changeDraft(change: Partial<Draft>): void {
  const draft = { ...currentDraft(), ...change };
  useStoredDraft.setState({ draft });
  try {
    localStorage.setItem(storageKey(), JSON.stringify(draft));
  } catch {
    // Storage that is full or off costs only the draft's return after a reload.
  }
}

export const useQueryTask = createTask<{ sql: string; answer: QueryResult | ExplainResult | AdviceResult }>();

export function openQuery(query: Partial<Draft>): void {
  changeDraft({ ...BLANK, id: undefined, ...query, parameters: query.parameters ?? {} });
  useQueryTask.getState().running?.cancel();
  useQueryTask.setState({}, true);
}

function takeRequest(): void {
  const { query } = useConsoleRequest.getState();
  if (!query) return;
  useConsoleRequest.setState({ query: undefined });
  useSandbox.setState({ tab: 'query' });
  openQuery(query);
}
takeRequest();
useConsoleRequest.subscribe(takeRequest);

/** Without the values of parameters that are empty or no longer in the text. */
export function usedParameters({
  sql,
  parameters = {},
}: Pick<SavedQuery, 'sql' | 'parameters'>): Record<string, string> {
  const values = new Map(Object.entries(parameters));
  return Object.fromEntries(
    parameterNames(sql).flatMap((name) => (values.get(name) ? [[name, values.get(name) ?? '']] : [])),
  );
}

export function saveDraft(): void {
  const draft = currentDraft();
  const { queries } = currentDiagram();
  const saved = queries.find(({ id }) => id === draft.id);
  const name =
    draft.name.trim() ||
    freeName(
      'Query',
      queries.map((query) => query.name),
    );
  const values = usedParameters(draft);
  const content = { name, sql: draft.sql, parameters: Object.keys(values).length > 0 ? values : undefined };
  const id = saved?.id ?? newId();
  commit(
    saved
      ? { op: 'update', id, patch: content }
      : { op: 'add', list: 'queries', element: { id, ...content } },
  );
  changeDraft({ id, name });
}

export function runDraft(action: QueryAction): void {
  const draft = currentDraft();
  const body = { sql: draft.sql, parameters: usedParameters(draft) };
  void useQueryTask.run('Running', async (call) => {
    const answer =
      action === 'run'
        ? api('query', { ...call, body })
        : action === 'advise'
          ? api('advise', { ...call, body: { ...body, diagram: currentDiagram() } })
          : api('explain', { ...call, body: { ...body, analyze: action === 'analyze' } });
    return { sql: draft.sql, answer: await answer };
  });
}
