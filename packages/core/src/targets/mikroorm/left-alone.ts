import { perObject } from '../../diagram';
import { DEFAULT_SCHEMA, type QualifiedName, type Table } from '../../postgres';
import type { Imports } from '../../print/typescript/source-file';
import { Call, code, type Options } from '../../print/typescript/values';
import { useCompanion } from '../classes/companions';
import { addNote, isManaged, leaveUnmanaged, tableKey, type Plan } from '../classes/plan';
import { rawObjects } from '../classes/raw-objects';
import { LEAVE_ALONE, LEAVE_ALONE_6 } from './companions';
import { isMikroOrm6 } from './target';

// MikroORM proposes to drop whatever no entity describes, and to make again whatever it reads back in other words.

type Treatment = 'unseen' | 'byName';

const parts = perObject<Plan, { table: Table; name: string; treatment: Treatment }[]>(() => []);

/**
 * Keeps one constraint or generated column from MikroORM's comparison, while the rest of its table stays in it.
 * @param why Given where the user should know, since a later change to it would go unnoticed.
 */
export function leaveAlone(
  plan: Plan,
  table: Table,
  { origin, name }: { origin: string; name: string },
  treatment: Treatment,
  why?: string,
): void {
  parts(plan).push({ table, name, treatment });
  if (why === undefined || table.outside) return;
  const instead = treatment === 'unseen' ? 'it is not shown that key' : 'it is told to go by the name alone';
  addNote(plan, { code: 'left-alone', element: origin, message: `MikroORM ${why}, so ${instead}.` });
}

const dotted = ({ schema, name }: QualifiedName): string => `${schema}.${name}`;

/**
 * It finds a table to skip by its name in any schema and letter case. Only one outside `public` can be told from its
 * namesakes, by a name that the database's side of the comparison does not heed.
 */
function skippedTables(plan: Plan): { byName: string[]; qualified: QualifiedName[] } {
  const { tables, rawStatements } = plan.compilation.schema;
  const key = ({ name }: QualifiedName): string => name.toLowerCase();
  const skipped = (): QualifiedName[] => [
    ...tables.filter((table) => !isManaged(plan, table)),
    ...rawObjects(rawStatements).tables,
  ];
  const inPublic = new Set(skipped().flatMap((table) => (table.schema === DEFAULT_SCHEMA ? key(table) : [])));
  for (const table of tables.filter((each) => isManaged(plan, each) && inPublic.has(key(each))))
    leaveUnmanaged(plan, table, table.origin, `skips public.${table.name} by its name alone`);
  const managed = new Set(tables.filter((table) => isManaged(plan, table)).map(key));
  return {
    byName: [...new Set(skipped().flatMap((table) => (managed.has(key(table)) ? [] : table.name)))],
    qualified: skipped().filter((table) => managed.has(key(table))),
  };
}

/** The `schemaGenerator` options, and the `afterDiscovered` hook for what those cannot say. */
export function leftAloneOptions(plan: Plan, imports: Imports): { generator: Options; hook?: Call } {
  const { tables, views, enums, rawStatements, namespaces } = plan.compilation.schema;
  const creates = (what: RegExp): true | undefined =>
    rawStatements.some(({ sql }) => what.test(sql)) || undefined;
  const skipped = skippedTables(plan);
  const managed = tables.filter((table) => isManaged(plan, table));
  const inUse = new Set([DEFAULT_SCHEMA, ...managed.map(({ schema }) => schema)]);
  const foreign = new Set(
    [...namespaces.map(({ name }) => name), ...tables.map(({ schema }) => schema)].filter(
      (name) => !inUse.has(name),
    ),
  );
  // A database with an outside table has more in it that the diagram does not know.
  const isShared = tables.some(({ outside }) => outside);
  const skipTables = [...skipped.byName, ...skipped.qualified.map(dotted)];
  const stated = {
    skipTables: skipTables.length > 0 ? skipTables : undefined,
    skipViews: views.length > 0 || isShared || creates(/\bview\b/i) ? [code('/./')] : undefined,
    ignoreSchema: foreign.size > 0 ? [...foreign] : undefined,
    ignoreTriggers: creates(/\btrigger\b/i),
    ignoreRoutines: creates(/\b(function|procedure|aggregate)\b/i),
    ignorePolicies:
      managed.some(({ physical }) => physical?.rowSecurity ?? physical?.forceRowSecurity) ||
      creates(/\b(policy|row level security)\b/i),
  };
  // 6 reads no views, triggers, routines or policies.
  const generator = isMikroOrm6(plan)
    ? { skipTables: stated.skipTables, ignoreSchema: stated.ignoreSchema }
    : stated;

  const usedEnums = managed.flatMap(({ columns }) =>
    columns.flatMap(({ type }) => (type.kind === 'enum' ? [type] : [])),
  );
  const used = new Set(usedEnums.map(tableKey));
  // It reads the schemas of its tables and of their enums.
  const read = new Set([...inUse, ...usedEnums.map(({ schema }) => schema)]);
  const hidden = [...skipped.qualified, ...enums.filter((each) => !used.has(tableKey(each)))];
  const treated = (wanted: Treatment): string[] => [
    ...new Set(
      parts(plan).flatMap(({ table, name, treatment }) =>
        treatment === wanted && isManaged(plan, table) ? `${dotted(table)}.${name}` : [],
      ),
    ),
  ];
  const lists = Object.entries({
    ownSchemas: isShared ? [...inUse] : [],
    unseen: [...hidden.filter(({ schema }) => read.has(schema)).map(dotted), ...treated('unseen')],
    byName: treated('byName'),
  }).filter(([, names]) => names.length > 0);
  if (lists.length === 0) return { generator };
  const name = useCompanion(plan, isMikroOrm6(plan) ? LEAVE_ALONE_6 : LEAVE_ALONE, imports, 'value');
  return { generator, hook: new Call(name, Object.fromEntries(lists)) };
}
