import { allows, diagramKeySchema, roleSchema } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import type * as z from 'zod';
import { api } from './api';
import { diagramPath, navigate } from './router';

// "My diagrams" are the links that this browser has held, one storage entry each, so that two
// tabs never overwrite each other's.

const accessSchema = diagramKeySchema.extend({ role: roleSchema });
export type Access = z.infer<typeof accessSchema>;

const PREFIX = 'entiform.diagram.';

export function knownAccess(id: string): Access | undefined {
  try {
    return accessSchema.safeParse(JSON.parse(localStorage.getItem(PREFIX + id) ?? 'null')).data;
  } catch {
    return undefined;
  }
}

export function knownDiagrams(): Access[] {
  return Object.keys(localStorage).flatMap((key) =>
    key.startsWith(PREFIX) ? (knownAccess(key.slice(PREFIX.length)) ?? []) : [],
  );
}

/** Keeps the link, unless one that allows more is known. */
export function remember({ id, token, role }: Access): void {
  const known = knownAccess(id);
  if (!known || allows(role, known.role))
    localStorage.setItem(PREFIX + id, JSON.stringify({ id, token, role }));
}

export function forget(id: string): void {
  localStorage.removeItem(PREFIX + id);
}

export async function createAndOpen(diagram: Diagram): Promise<void> {
  const created = await api('createDiagram', { body: { diagram } });
  remember(created);
  navigate(diagramPath({ id: created.id }));
}
