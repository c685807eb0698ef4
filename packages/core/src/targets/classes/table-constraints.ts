import { withDescendants } from '../../mapping/mapping';
import type { Table, TableExclusion } from '../../postgres';
import { exclusionSql } from '../../print/ddl/constraint-sql';
import type { Imports } from '../../print/typescript/source-file';
import { ColumnPaths } from './column-paths';
import type { Plan, PlannedClass, Site } from './plan';

/** One class's share of its table's constraints. Each goes on the first of the table's classes that sees all its columns. */
export interface Placing {
  plan: Plan;
  table: Table;
  site: Pick<Site, 'plan' | 'imports'>;
  /** The classes that share the table, the one that owns it first. */
  classes: PlannedClass[];
  isFirst: boolean;
  /** The property paths, if this class is the one; `null` if another is; nothing if no class sees them all. */
  paths: (columns: readonly (string | undefined)[]) => string[] | null | undefined;
}

export function placeOnClasses(plan: Plan, planned: PlannedClass, imports: Imports): Placing {
  const classes = classesOfTable(plan, planned);
  const finders = classes.map((each) => new ColumnPaths(each));
  const paths: Placing['paths'] = (columns) => {
    for (const [at, finder] of finders.entries()) {
      const found = finder.of(columns);
      if (found) return classes[at] === planned ? found : null;
    }
    return undefined;
  };
  return {
    plan,
    table: planned.mapped.table,
    site: { plan, imports },
    classes,
    isFirst: classes[0] === planned,
    paths,
  };
}

export function classesOfTable(plan: Plan, planned: PlannedClass): PlannedClass[] {
  if (planned.mapped.strategy !== 'singleTable') return [planned];
  return planned.parent
    ? classesOfTable(plan, planned.parent)
    : withDescendants(planned.mapped).flatMap((mapped) => plan.classes.get(mapped) ?? []);
}

/** An exclusion constraint from `USING` on. */
export function exclusionBody(exclusion: TableExclusion): string {
  const sql = exclusionSql({ ...exclusion, name: 'x' });
  return sql.slice(sql.indexOf('USING'));
}
