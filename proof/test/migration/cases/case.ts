import type { Backfill, Diagram, Entity, Hazard, Rename } from '@entiform/core';
import { diagram } from '@entiform/core/builder';
import { importFiles } from '@entiform/import';

export interface MigrationCase {
  before: Diagram;
  after: Diagram;
  renames?: Rename[];
  backfills?: Backfill[];
  rows?: string;
  /** Every statement, with its white space squeezed. */
  sql?: string[];
  /** Every kind of hazard that it has. */
  hazards: Hazard['kind'][];
  /** A query on the migrated rows, and the first column of its result. */
  then?: [query: string, expected: unknown[]];
  /** Part of the error with which the rows refuse it. */
  refused?: string;
}

export const of = (entities: Entity | Entity[], rest: Partial<Diagram> = {}) =>
  diagram('Case', [entities].flat(), rest);

/** The same diagram made twice, before and after. */
export function twice<T>(make: (variant: T) => Diagram, before: T, after: T) {
  return { before: make(before), after: make(after) };
}

async function read(sql: string): Promise<Diagram> {
  return (await importFiles([{ path: 'schema.sql', bytes: Buffer.from(sql) }])).diagram;
}

export async function scripts(before: string, after: string) {
  return { before: await read(before), after: await read(after) };
}

export const MOVES: Hazard['kind'][] = ['rewrites-table', 'may-fail'];
export const CHECKS: Hazard['kind'][] = ['may-fail', 'blocks-writes'];
