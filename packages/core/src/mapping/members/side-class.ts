import type { Entity } from '../../diagram';
import type { Table } from '../../postgres';
import { draftOf, scopeOf, type ClassDraft, type MemberScope } from '../draft/drafts';
import type { WithTables } from '../draft/stages';
import type { ClassMapping } from '../mapping';

/** A class for a table that is no entity's own, and the scope in which its columns are declared. */
export function addSideClass(
  context: WithTables,
  table: Table,
  className: string,
  declarer: Entity,
): MemberScope {
  const mapped: ClassMapping = {
    role: table.role === 'join' || table.role === 'secondary' ? table.role : 'collection',
    origin: table.origin,
    name: className,
    description: table.comment,
    table,
    bases: [],
    subclasses: [],
    properties: [],
  };
  const cls: ClassDraft = { mapped, draft: draftOf(table), secondaries: new Map() };
  context.allClasses.push(cls);
  context.tables.push(table);
  return scopeOf(cls, declarer);
}
