import type { OrmTarget } from '../diagram';
import { MIKRO_ORM_PRINTER } from './mikroorm/printer';
import type { Printer } from './target';
import { TYPE_ORM_PRINTER } from './typeorm/printer';

/** Apart from the registry, so that the page, which maps and names targets, leaves printing to its workers. */
export const PRINTERS: Record<OrmTarget, Printer> = {
  typeorm: TYPE_ORM_PRINTER,
  mikroorm: MIKRO_ORM_PRINTER,
};
