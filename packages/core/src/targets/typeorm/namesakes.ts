import type { TableKey } from '../../postgres';
import type { Plan } from '../classes/plan';

const counts = new WeakMap<Plan, Map<string, number>>();

/** Whether another table has a constraint of this name, whose columns TypeORM would then read as this one's too. */
export function hasNamesake(plan: Plan, { name }: TableKey): boolean {
  let found = counts.get(plan);
  if (!found) {
    counts.set(plan, (found = new Map<string, number>()));
    for (const { uniques, checks, foreignKeys } of plan.compilation.schema.tables) {
      for (const each of [...uniques, ...checks, ...foreignKeys])
        found.set(each.name, (found.get(each.name) ?? 0) + 1);
    }
  }
  return (found.get(name) ?? 0) > 1;
}
