import '../../workers/without-eval';
import type { Diagram, Edit } from '@entiform/core';
import { renamesInSql } from '@entiform/import/renames';
import { serve } from '../../workers/channel';

const service = {
  edits: ({ before, after }: { before: Diagram; after: Diagram }): Promise<Edit[]> =>
    renamesInSql(before, after),
};
export type RenamesService = typeof service;

// A parser whose WebAssembly fails to load rejects a promise that nobody awaits.
addEventListener('unhandledrejection', ({ reason }) => reportError(reason));

serve(service);
