import type { Target } from '../target';

export const MIKRO_ORM: Target = {
  title: 'MikroORM',
  defaults: {
    // It expects a joined subclass's key to repeat the root's identity, which PostgreSQL cannot do.
    joinedAutoId: 'serial',
    // It derives these, and takes no others.
    parentKey: { label: 'foreign', onUpdate: 'cascade' },
  },
};
