import type { OrmTarget } from '../diagram';
import { MIKRO_ORM } from './mikroorm/target';
import type { Target } from './target';
import { TYPE_ORM } from './typeorm/target';

/** The command's choices, the menus, lint and the proof all come from here. */
export const TARGETS: Record<OrmTarget, Target> = {
  typeorm: TYPE_ORM,
  mikroorm: MIKRO_ORM,
};

export const TARGET_IDS = Object.keys(TARGETS) as OrmTarget[];

/** @example byTarget((id) => TARGETS[id].title) // { typeorm: 'TypeORM', ... } */
export function byTarget<Value>(make: (id: OrmTarget) => Value): Record<OrmTarget, Value> {
  return Object.fromEntries(TARGET_IDS.map((id) => [id, make(id)])) as Record<OrmTarget, Value>;
}
