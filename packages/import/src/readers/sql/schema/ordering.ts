import { dependencyOrder, quoteQualified, relationsRead, type RawStatement } from '@entiform/core';
import { render, targetOf } from '../catalog/fragment';
import { needs } from '../catalog/needs';
import type { CatalogObject, RawObject, Table, View } from '../catalog/objects';
import { qualifiedName } from './origins';

/** What the DDL creates in one go, in an order that can be changed. */
type Step = Table | View | RawObject;

/** Works out where each raw statement can run, and which tables and views must wait for one. */
export class Ordering {
  /** Each after what it needs, and otherwise as they were written. */
  readonly raws: RawObject[];
  private readonly phases = new Map<RawObject, RawStatement['phase']>();
  /** Changes to one object stay in order. */
  private readonly previous = new Map<RawObject, RawObject>();

  constructor(raws: readonly RawObject[]) {
    const latest = new Map<CatalogObject, RawObject>();
    for (const raw of raws) {
      if (!raw.owner || raw.stage === 'end') continue;
      const before = latest.get(raw.owner);
      if (before) this.previous.set(raw, before);
      latest.set(raw.owner, raw);
    }
    this.raws = dependencyOrder(raws, (raw) => this.steps([raw]).filter((step) => step.kind === 'raw'));
    for (const raw of this.raws) {
      const late = raw.stage === 'early' && this.waitsForATable(raw);
      this.phases.set(raw, raw.stage === 'early' ? (late ? 'afterTables' : 'beforeTables') : raw.stage);
    }
  }

  phase(raw: RawObject): RawStatement['phase'] {
    return this.phases.get(raw) ?? 'beforeTables';
  }

  /** Whether it needs a table or a view, or something that does. Such a default or check is added late. */
  waitsForATable(object: CatalogObject): boolean {
    const own =
      object.kind === 'default' ? object.column.table : 'table' in object ? object.table : undefined;
    return this.steps([object]).some((step) => step !== own && !this.isEarly(step));
  }

  /** What must come before an object, leaving out what the DDL printer puts there anyway. */
  after(object: CatalogObject): Step[] {
    if (object.kind === 'raw' && object.stage !== 'early') return [];
    const parts =
      object.kind === 'table'
        ? [...object.columns, ...object.indexes.filter(({ role }) => role !== 'index')]
        : [];
    const steps = this.steps([object, ...parts]).filter((step) => step !== object && !this.isEarly(step));
    if (object.kind === 'table')
      return steps.filter((step) => step.kind !== 'table' || !object.parents.includes(step));
    if (object.kind !== 'view') return steps;
    const read = new Set(relationsRead(render(object.query)).map(quoteQualified));
    return steps.filter((step) => step.kind === 'raw' || !read.has(quoteQualified(qualifiedName(step))));
  }

  private isEarly(step: Step): boolean {
    return step.kind === 'raw' && this.phase(step) !== 'afterTables';
  }

  private steps(objects: readonly CatalogObject[]): Step[] {
    const steps = new Set<Step | undefined>();
    for (const object of objects) {
      for (const reference of needs(object)) steps.add(stepOf(targetOf(reference)));
      if (object.kind === 'raw') steps.add(this.previous.get(object));
    }
    return [...steps].filter((step): step is Step => step?.exists === true);
  }
}

function stepOf(object: CatalogObject | undefined): Step | undefined {
  if (object?.kind === 'sequence')
    return object.owner?.identity?.sequence === object ? object.owner.table : undefined;
  if (object?.kind === 'table' || object?.kind === 'view' || object?.kind === 'raw') return object;
  return object && 'table' in object ? object.table : undefined;
}
