import {
  flatProperties,
  locate,
  withDescendants,
  type ClassMapping,
  type Diagram,
  type Id,
  type Mapping,
  type ReferenceProperty,
} from '@entiform/core';
import type { RowRange } from './seed-table';

/** Join and collection tables hold a few rows for each owner. */
const ROWS_PER_OWNER = 2;

/** How many objects of each class are made, and where they lie in the tables. */
export class RowCounts {
  readonly #own = new Map<ClassMapping, number>();
  /** The entities whose every object needs one of this class to itself. */
  readonly #partners = new Map<ClassMapping, ClassMapping[]>();

  constructor(
    private readonly diagram: Diagram,
    private readonly mapping: Mapping,
    private readonly usual: number,
  ) {
    for (const owner of mapping.classes.filter(({ role }) => role === 'entity')) {
      for (const { oneToOne, nullable, target } of references(owner)) {
        const isOwnFamily =
          withDescendants(owner).includes(target) || withDescendants(target).includes(owner);
        if (oneToOne && !nullable && !isOwnFamily)
          this.#partners.set(target, [...(this.#partners.get(target) ?? []), owner]);
      }
    }
  }

  stated(origin: Id): number | undefined {
    const element = locate(this.diagram, origin)?.element;
    return element && 'testData' in element && element.testData && 'rows' in element.testData
      ? element.testData.rows
      : undefined;
  }

  /** Of exactly this class. */
  own(mapped: ClassMapping): number {
    if (!this.#own.has(mapped)) {
      // One-to-one relations can go in a circle; this is the answer meanwhile.
      this.#own.set(mapped, this.stated(mapped.origin) ?? this.usual);
      this.#own.set(mapped, this.#count(mapped));
    }
    return this.#own.get(mapped) ?? 0;
  }

  /** The rows of its table that are objects of this class, subclasses included. */
  total(mapped: ClassMapping): number {
    const classes = mapped.strategy === 'tablePerClass' ? [mapped] : withDescendants(mapped);
    return classes.reduce((sum, each) => sum + this.own(each), 0);
  }

  /** How many of the parent's rows come before this class's: the parent's own, then its earlier subclasses'. */
  skipped(mapped: ClassMapping): number {
    const { parent } = mapped;
    const earlier = parent?.subclasses.slice(0, parent.subclasses.indexOf(mapped)) ?? [];
    return parent ? earlier.reduce((sum, each) => sum + this.total(each), this.own(parent)) : 0;
  }

  /** In a single table. */
  range(mapped: ClassMapping): RowRange {
    const from = mapped.parent ? this.range(mapped.parent).from + this.skipped(mapped) : 1;
    return { from, to: from + this.total(mapped) - 1 };
  }

  /** In other tables of its table-per-class hierarchy. */
  before(mapped: ClassMapping): number {
    if (mapped.strategy !== 'tablePerClass') return 0;
    const families = this.mapping.classes
      .filter(({ strategy }) => strategy === 'tablePerClass')
      .map(withDescendants);
    const [family = []] = families
      .filter((classes) => classes.includes(mapped))
      .sort((a, b) => b.length - a.length);
    return family.slice(0, family.indexOf(mapped)).reduce((sum, each) => sum + this.own(each), 0);
  }

  #count(mapped: ClassMapping): number {
    if (mapped.role === 'template' || mapped.role === 'view' || mapped.entity?.abstract) return 0;
    const stated = this.stated(mapped.origin);
    if (stated !== undefined) return stated;
    if (mapped.role === 'entity')
      return Math.max(this.usual, ...(this.#partners.get(mapped) ?? []).map((owner) => this.total(owner)));
    const [key] = references(mapped);
    const onePerOwner = mapped.table.primaryKey?.columns.length === key?.columns.length;
    return (key ? this.total(key.target) : this.usual) * (onePerOwner ? 1 : ROWS_PER_OWNER);
  }
}

function references({ properties }: ClassMapping): ReferenceProperty[] {
  return flatProperties(properties).filter((property) => property.kind === 'reference');
}
