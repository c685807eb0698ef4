import type { Diagram } from '../../diagram';
import type { Target } from '../target';

export const TYPE_ORM: Target = {
  title: 'TypeORM',
  packages: ['typeorm'],
  majors: ['0.3', '1'],
  defaults: {},
};

export function isTypeOrm03({ diagram }: { diagram: Diagram }): boolean {
  return diagram.settings.ormVersions?.typeorm === '0.3';
}
