import * as z from 'zod';
import type { Id } from './ids';

/**
 * The warnings that a diagram holds back, each with its reason. A key is `CODE` for a whole kind, or `CODE:ID` for what
 * that rule finds on one element. One flat record, so that two people's entries merge.
 */
export const silencedSchema = z.record(z.string().regex(/^[a-z][a-z\d-]*(?::[\w-]*)?$/), z.string());
export type Silenced = z.infer<typeof silencedSchema>;

export function findingKey({ code, element }: { code: string; element: Id }): string {
  return `${code}:${element}`;
}

/** Follows elements to new ids. What was accepted on one that gets none is forgotten. */
export function withSilencedIds(silenced: Silenced, replace: (id: Id) => Id | undefined): Silenced {
  const entries = Object.entries(silenced).flatMap(([key, reason]): [string, string][] => {
    const [code = '', id] = key.split(':');
    if (id === undefined) return [[key, reason]];
    const element = replace(id);
    return element === undefined ? [] : [[findingKey({ code, element }), reason]];
  });
  const isSame = entries.length === Object.keys(silenced).length && entries.every(([key]) => key in silenced);
  return isSame ? silenced : Object.fromEntries(entries);
}
