import type { DiagramKey, Progress } from '@entiform/api';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useDocument } from '../../state/document/document-store';
import { messageOf } from '../../ui/wording';

export interface Run {
  label: string;
  progress?: Progress;
  cancel: () => void;
}

interface TaskState<Result> {
  running?: Run;
  result?: Result;
  /** Why there is no result: the server refused, or could not be reached. */
  error?: string;
}

export interface Call {
  key: DiagramKey;
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

export type Task<Result> = UseBoundStore<StoreApi<TaskState<Result>>> & {
  /** Cancels the run before it. Gives nothing if it fails or is cancelled. */
  run: (label: string, work: (call: Call) => Promise<Result>) => Promise<Result | undefined>;
};

/** Calls `reset` whenever another diagram is opened, or none. */
export function onDiagramChange(reset: () => void): void {
  useDocument.subscribe((next, last) => {
    if (next.access !== last.access) reset();
  });
}

/** One request at a time, with its progress and outcome. It outlives the panel, so closing that cancels nothing. */
export function createTask<Result>(): Task<Result> {
  const store = create<TaskState<Result>>(() => ({}));
  const run: Task<Result>['run'] = async (label, work) => {
    store.getState().running?.cancel();
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = (): void => {
      controller.abort();
      store.setState({}, true);
    };
    const settle = (state: TaskState<Result>): void => {
      if (!signal.aborted) store.setState(state, true);
    };
    settle({ running: { label, cancel } });
    try {
      const result = await work({
        key: useDocument.getState().access,
        signal,
        onProgress: (progress) => settle({ running: { label, progress, cancel } }),
      });
      settle({ result });
      return signal.aborted ? undefined : result;
    } catch (error) {
      settle({ error: messageOf(error) });
      return undefined;
    }
  };
  onDiagramChange(() => {
    store.getState().running?.cancel();
    store.setState({}, true);
  });
  return Object.assign(store, { run });
}
