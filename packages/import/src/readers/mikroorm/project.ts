import type { Compilation, Entity, Field, Id, Relation } from '@entiform/core';
import type { PendingJoin } from '../../code/join-columns';
import type { Code } from '../typescript/code';
import type { Options } from '../typescript/options';
import type { SourceClass } from '../typescript/source-classes';
import type { Configuration } from './configuration';
import type { Property } from './properties';

/** All that is known while MikroORM's classes are read. */
export interface Project extends Code, Configuration {
  entities: Map<SourceClass, Mapped>;
  embeddables: Map<SourceClass, Mapped>;
  /** Entities and embeddables by their names in the code, which is how MikroORM knows them. */
  byName: Map<string, SourceClass>;
  propertiesOf: (source: SourceClass) => Property[];
  joins: PendingJoin[];
  /** The to-one relations, whose keys MikroORM names after the table. A bare one stands for a key with no relation. */
  keys: Map<Id, { relation: Relation; property: Property; holder: Entity; isBare: boolean }>;
  /** The foreign keys so far, by table and name. */
  keyNames: Set<string>;
  /** The fields that take the type of the column that they refer to. */
  untyped: Set<Field>;
  /** Embedding multiplies, so it is followed only so far. */
  embeddedSteps: number;
  afterMembers: (() => void)[];
  /** These see the names of all columns. */
  afterColumns: ((compilation: Compilation) => void)[];
}

export interface Mapped {
  project: Project;
  source: SourceClass;
  entity: Entity;
  /** Those of its `@Entity`. */
  options: Options;
  /** The entity that stores the rest of it, under single-table or joined inheritance. */
  parent?: Mapped;
  /** All that it has, inherited ones too, by name. */
  properties: Map<string, Property>;
}

export function rootOf(mapped: Mapped): Mapped {
  return mapped.parent ? rootOf(mapped.parent) : mapped;
}

/** Whether it is a subclass in a single table. */
export function sharesTable(mapped: Mapped): boolean {
  return mapped.parent !== undefined && rootOf(mapped).entity.inheritance !== 'joined';
}

/** A subclass's columns in a single table are nullable. Only our own export has a check that makes up for that. */
export function isLoose(mapped: Mapped): boolean {
  return sharesTable(mapped) && !mapped.project.isOwnExport;
}

/** The entity whose table has its columns. */
export function storedIn(mapped: Mapped): Mapped {
  return sharesTable(mapped) ? rootOf(mapped) : mapped;
}
