import { flatProperties, withDescendants, type ClassMapping, type Mapping } from '../mapping/mapping';
import type { Diagram } from '../model/diagram';
import { locate } from '../model/elements';
import type { Id } from '../model/ids';
import type { RowRange } from './seed-table';

/** Join and collection tables hold a few rows for each owner. */
const ROWS_PER_OWNER = 2;

/** How many objects of each class are made, and where they lie in the tables. */
export class RowCounts {
  readonly #own = new Map<ClassMapping, number>();

  constructor(
    private readonly diagram: Diagram,
    private readonly mapping: Mapping,
    private readonly usual: number,
  ) {}

  stated(origin: Id): number | undefined {
    const element = locate(this.diagram, origin)?.element;
    return element && 'testData' in element && element.testData && 'rows' in element.testData
      ? element.testData.rows
      : undefined;
  }

  /** Of exactly this class. */
  own(mapped: ClassMapping): number {
    const count = this.#own.get(mapped) ?? this.#count(mapped);
    this.#own.set(mapped, count);
    return count;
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
    if (mapped.role === 'entity') return this.stated(mapped.origin) ?? this.usual;
    const owner = flatProperties(mapped.properties).find((property) => property.kind === 'reference')?.target;
    const owners = owner ? this.total(owner) : this.usual;
    return this.stated(mapped.origin) ?? owners * (mapped.role === 'secondary' ? 1 : ROWS_PER_OWNER);
  }
}
