import type { Id } from '@entiform/core';
import { create } from 'zustand';

/** The tables that the plan on show reads, and the fields of the indexes that it uses. The canvas lights them. */
export const usePlanLights = create<{ lit: ReadonlySet<Id> }>(() => ({ lit: new Set() }));
