import type { Imports } from '../../print/typescript/source-file';
import { importPath, type Named, type Plan } from './plan';

/** A small module that an export brings along only if one of its classes needs it. */
export interface Companion extends Named {
  content: string;
}

export const PG_INTERVAL: Companion = {
  name: 'PgInterval',
  file: 'pg-interval',
  content: `/** An interval as the driver returns it. To save a new one, give text such as \`2 days\`. */
export interface PgInterval {
  years?: number;
  months?: number;
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
  milliseconds?: number;
  toPostgres(): string;
  toISO(): string;
}
`,
};

export function useCompanion(
  plan: Plan,
  companion: Companion,
  imports: Imports,
  as: 'type' | 'value',
): string {
  plan.companions.add(companion);
  return imports[as](companion.name, importPath(plan, companion));
}
