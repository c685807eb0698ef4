import type { Id } from '@entiform/core';
import type { Catalog } from '../catalog/catalog';
import type { CatalogObject, Fragment, Sequence } from '../catalog/objects';
import type { Ordering } from './ordering';
import type { Origins } from './origins';

/** The working state of turning a catalog into a schema. */
export interface Conversion {
  catalog: Catalog;
  origins: Origins;
  ordering: Ordering;
  /** The sequences that a serial or identity column makes by itself. */
  implicit: ReadonlySet<Sequence>;
  /** How many tables give their own NOT NULL each name, by schema and name. */
  notNullNames: ReadonlyMap<string, number>;
  /** Adds a raw statement that sets, once everything exists, a detail which the model has no form for. */
  adjust: (sql: Fragment) => void;
}

/** The ids of the tables, views and raw statements that must be created before an object. */
export function afterIds({ origins, ordering }: Conversion, object: CatalogObject): Id[] | undefined {
  const after = ordering.after(object).map((step) => origins.of(step));
  return after.length > 0 ? after : undefined;
}
