import type { ColumnPath, Compilation, Entity, Id } from '@entiform/core';
import type { PendingJoin } from '../../code/join-columns';
import type { Code } from '../typescript/code';
import type { SourceClass } from '../typescript/source-classes';
import { is, unsettled, type Value } from '../typescript/values';
import type { NamingStrategy } from './naming';

/** All that is known while TypeORM's classes are read. */
export interface Project extends Code {
  naming: NamingStrategy;
  uuidFunction: 'gen_random_uuid()' | 'uuid_generate_v4()';
  entities: Map<SourceClass, Mapped>;
  embeddables: Map<SourceClass, Mapped>;
  joins: PendingJoin[];
  /** The paths of the columns that each relation's join columns refer to, as far as they are settled. */
  referenced: Map<Id, ColumnPath[]>;
  /** These name the embedded columns, and run again when an embedded relation's join columns change. */
  embeddedNames: (() => void)[];
  afterMembers: (() => void)[];
  /** These see the names of all columns. */
  afterColumns: ((compilation: Compilation) => void)[];
}

export interface Mapped {
  project: Project;
  source: SourceClass;
  entity: Entity;
  /** The entity whose table this class's columns are in. A shared class has none, or its only user's. */
  stored?: Mapped;
  /** The classes whose table-level decorators apply here, outermost first. */
  declarers: SourceClass[];
  /** The indexes and keys of its table so far. Sibling subclasses that declare the same one share it. */
  ruleNames: Set<string>;
  /** Its table as the code names it, which may be with a schema and a dot. */
  statedTable?: string;
  /** The subclasses whose properties it holds itself, as they are not in the diagram. */
  folded?: SourceClass[];
  /** For the root of a single-table hierarchy. */
  discriminatorProperty?: string;
}

/** The entity that `() => Target`, or its class's or table's name, stands for. */
export function targetOf(project: Project, argument: Value): Mapped | string {
  const value = is(argument, 'function') ? project.evaluator.call(argument, []) : argument;
  const source = project.sources.classOf(value);
  const name = typeof value === 'string' ? value : (source?.name ?? unsettled(value) ?? 'Its target');
  const found = source
    ? project.entities.get(source)
    : ([...project.entities].find(([each]) => each.name === name)?.[1] ??
      [...project.entities.values()].find(({ statedTable }) => statedTable === name));
  return found ?? name;
}
