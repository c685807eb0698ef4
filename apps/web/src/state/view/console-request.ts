import type { SavedQuery } from '@entiform/core';
import { create } from 'zustand';
import { usePreferences } from './preferences';

/** A query that waits for the sandbox's console, whose code may be yet to load. */
export const useConsoleRequest = create<{ query?: Partial<SavedQuery> }>(() => ({}));

export function openInConsole(query: Partial<SavedQuery>): void {
  useConsoleRequest.setState({ query });
  usePreferences.setState({ dock: 'sandbox' });
}
