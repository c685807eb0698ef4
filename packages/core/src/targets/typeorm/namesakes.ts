import { perObject } from '../../diagram';
import type { TableKey } from '../../postgres';
import type { Plan } from '../classes/plan';

const counts = perObject(({ compilation }: Plan) => {
  const found = new Map<string, number>();
  for (const { uniques, checks, foreignKeys } of compilation.schema.tables)
    for (const { name } of [...uniques, ...checks, ...foreignKeys])
      found.set(name, (found.get(name) ?? 0) + 1);
  return found;
});

/** Whether another table has a constraint of this name, whose columns TypeORM would then read as this one's too. */
export function hasNamesake(plan: Plan, { name }: TableKey): boolean {
  return (counts(plan).get(name) ?? 0) > 1;
}
