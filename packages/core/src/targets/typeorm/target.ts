import type { Target } from '../target';

export const TYPE_ORM: Target = {
  title: 'TypeORM',
  defaults: {},
};
