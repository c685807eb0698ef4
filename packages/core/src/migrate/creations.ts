import type { Id } from '../diagram';
import { quoteQualified, type QualifiedName } from '../postgres';
import { dependencyOrder } from '../print/ddl/dependency-order';
import type { MigrationStep } from './migration';
import { wordsIn } from './sql-text';

/** A new table, view or raw statement, and what must be there before it. */
export interface Creation {
  origin: Id;
  steps: MigrationStep[];
  /** Of a table or view. */
  relation?: QualifiedName;
  /** Of a function, type or the like, which a column can use. */
  usableAs?: string;
  after?: readonly Id[];
  reads?: readonly QualifiedName[];
}

/** Hands out each creation once: in its usual place, or earlier if something needs it. */
export class Creations {
  private readonly left: Set<Creation>;
  private readonly byOrigin: Map<Id, Creation>;
  private readonly byRelation: Map<string, Creation>;

  constructor(all: readonly Creation[]) {
    this.left = new Set(all);
    this.byOrigin = new Map(all.map((each) => [each.origin, each]));
    this.byRelation = new Map(
      all.flatMap((each) => (each.relation ? [[quoteQualified(each.relation), each]] : [])),
    );
  }

  take(wanted: readonly Creation[]): MigrationStep[] {
    const needs = ({ after = [], reads = [] }: Creation): Creation[] => [
      ...after.flatMap((id) => this.byOrigin.get(id) ?? []),
      ...reads.flatMap((name) => this.byRelation.get(quoteQualified(name)) ?? []),
    ];
    return dependencyOrder(wanted, needs).flatMap((each) => (this.left.delete(each) ? each.steps : []));
  }

  /** These steps, each after the functions and types that it names. */
  ahead(steps: readonly MigrationStep[]): MigrationStep[] {
    const usable = [...this.left].filter(({ usableAs }) => usableAs !== undefined);
    if (usable.length === 0) return [...steps];
    return steps.flatMap((step) => {
      const words = wordsIn(step.sql);
      return [...this.take(usable.filter(({ usableAs = '' }) => words.has(usableAs))), step];
    });
  }
}
