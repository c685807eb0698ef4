import type { Diagram, Entity } from '@entiform/core';
import { diagram } from '@entiform/core/builder';
import type { Case } from '../harness/subject';

type Described = Omit<Case, 'name' | 'diagram' | 'feature'> & { entities: Entity[]; with?: Partial<Diagram> };

/** Cases by name, for one row of docs/mapping.md. A case expects no note unless it lists some. */
export function feature(title: string | undefined, cases: Record<string, Described>): Case[] {
  return Object.entries(cases).map(([name, { entities, with: rest, ...expected }]) => ({
    name: title ? `${title}: ${name}` : name,
    feature: title,
    diagram: diagram(name, entities, rest),
    notes: [],
    ...expected,
  }));
}

export const raw = (
  sql: string,
  phase: 'setup' | 'beforeTables' | 'afterTables' | 'end' = 'beforeTables',
) => ({
  id: `raw-${sql.replace(/\W/g, '').slice(0, 50)}`,
  sql,
  phase,
});
