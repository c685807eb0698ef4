import type { Id } from '@entiform/core';
import type { SharedComments, Thread } from '@entiform/sync';
import { create } from 'zustand';
import { usePreferences } from '../view/preferences';

interface CommentsState {
  threads: Thread[];
  /** Absent for someone who may only read. */
  writer?: SharedComments;
  /** Unsent text by thread or element, so that a click elsewhere does not lose it. */
  drafts: Partial<Record<Id, string>>;
  /** The box for a new thread is to take the focus. */
  composing: boolean;
}

export const useComments = create<CommentsState>(() => ({ threads: [], drafts: {}, composing: false }));

/** Follows the open diagram's comments. Returns the way to stop. */
export function attachComments(comments: SharedComments, writable: boolean): () => void {
  useComments.setState({ ...useComments.getInitialState(), writer: writable ? comments : undefined });
  return comments.subscribe(() => useComments.setState({ threads: comments.threads }));
}

export function openComments({ composing }: { composing: boolean }): void {
  useComments.setState({ composing });
  usePreferences.setState({ dock: 'comments' });
}
