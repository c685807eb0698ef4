import type { DiagramKey } from '@entiform/api';
import type { Diagrams } from './diagrams';
import type { Links } from './links';

/** A new owner link, for whoever runs the server. A deleted diagram comes back. Undefined if there is no such diagram. */
export async function recover(diagrams: Diagrams, links: Links, id: string): Promise<DiagramKey | undefined> {
  if (!(await diagrams.exists(id))) return undefined;
  await diagrams.setDeleted(id, false);
  return { id, token: await links.renewOwner(id) };
}
