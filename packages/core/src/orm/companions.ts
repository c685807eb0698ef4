import type { Imports } from '../typescript/source-file';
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

export const TEXT_FORM: Companion = {
  name: 'TextFormType',
  file: 'text-form-type',
  content: `import { Type } from '@mikro-orm/core';

/** Reads a column as PostgreSQL prints it, so that it saves back unchanged. */
export class TextFormType extends Type<string, string> {
  override convertToJSValueSQL(key: string): string {
    return \`\${key}::text\`;
  }
}
`,
};

export const COMPANIONS = [PG_INTERVAL, TEXT_FORM];

export function useCompanion(
  plan: Plan,
  companion: Companion,
  imports: Imports,
  as: 'type' | 'value',
): string {
  plan.companions.add(companion);
  return imports[as](companion.name, importPath(companion));
}
