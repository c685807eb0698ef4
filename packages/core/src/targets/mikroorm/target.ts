import type { Diagram } from '../../diagram';
import type { Target } from '../target';

export const MIKRO_ORM: Target = {
  title: 'MikroORM',
  packages: ['@mikro-orm/core', '@mikro-orm/postgresql'],
  majors: ['6', '7'],
  defaults: {
    // It expects a joined subclass's key to repeat the root's identity, which PostgreSQL cannot do.
    joinedAutoId: 'serial',
    // It derives these, and takes no others.
    parentKey: { label: 'foreign', onUpdate: 'cascade' },
  },
};

export function isMikroOrm6({ diagram }: { diagram: Diagram }): boolean {
  return diagram.settings.ormVersions?.mikroorm === '6';
}
