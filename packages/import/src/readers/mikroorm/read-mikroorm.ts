import { perObject, type Compilation } from '@entiform/core';
import { settleJoins } from '../../code/join-columns';
import type { TextFile } from '../../reading/text-file';
import { classReader } from '../typescript/class-reader';
import type { Code } from '../typescript/code';
import { keepPreferences } from '../typescript/preferences';
import { chainOf, useOf, type SourceClass } from '../typescript/source-classes';
import type { Dialect } from '../typescript/sources';
import { readClasses } from './classes';
import { readConfiguration } from './configuration';
import { dropDerivedChecks } from './derived-checks';
import { readEntitySchema } from './entity-schemas';
import { lowerBareKeys } from './implied-keys';
import type { Project } from './project';
import { readProperties, type Property } from './properties';
import { readSoftDeletes } from './soft-delete';
import { classAt } from './targets';

const DIALECT: Dialect = {
  worthParsing:
    /@\s*(?:\w+\.)?\w*(?:Entity|Embeddable)\w*\s*[(<]|\bnew\s+(?:\w+\.)?EntitySchema\b|\bdefineEntity\s*[(<]/,
  schemaCalls: ['EntitySchema', 'defineEntity'],
  readSchema: readEntitySchema,
};

export const readMikroorm = classReader('mikroorm', DIALECT, readCode);

function readCode(code: Code, files: readonly TextFile[], all: readonly SourceClass[]): Compilation {
  const { diagram, findings } = code;
  const declared = all.filter((source) => useOf(source, 'Entity', 'Embeddable'));
  const project: Project = {
    ...code,
    ...readConfiguration(code, files),
    entities: new Map(),
    embeddables: new Map(),
    byName: new Map(declared.toReversed().map((source) => [source.name, source])),
    propertiesOf: perObject((source: SourceClass) => readProperties(code, source)),
    joins: [],
    keys: new Map(),
    keyNames: new Set(),
    untyped: new Set(),
    embeddedSteps: 0,
    afterMembers: [],
    afterColumns: [],
  };
  for (const source of declared) extendSchema(project, source);
  if (project.readsTypes === undefined && declared.flatMap(project.propertiesOf).some(needsItsType))
    project.readsTypes = true;
  readClasses(project, declared);
  for (const subject of code.sources.unreached('Entity'))
    findings.lost(subject, 'It is declared inside a function, so only running the code would make it.');
  for (const step of project.afterMembers) step();
  const withColumns = settleJoins(diagram, project.joins, findings);
  for (const step of project.afterColumns) step(withColumns);
  lowerBareKeys(project);
  if (project.isOwnExport) dropDerivedChecks(diagram);
  readSoftDeletes(project);
  keepPreferences(code, 'bigint');
  if (project.major === '6' || diagram.settings.ormVersions?.mikroorm)
    diagram.settings.ormVersions = { ...diagram.settings.ormVersions, mikroorm: project.major };
  return withColumns;
}

/** Only ts-morph finds an enum's values, or a relation's target inside a wrapper, from the property's type. */
function needsItsType({ kind, options, annotation }: Property): boolean {
  if (
    kind === undefined ||
    (options.raw('entity') ?? options.raw('type') ?? options.raw('items')) !== undefined
  )
    return false;
  return kind === 'scalar'
    ? options.flag('enum') === true && annotation.value !== undefined
    : annotation.wrappers.length > 0;
}

function extendSchema(project: Project, source: SourceClass): void {
  if (source.extended === undefined) return;
  const base = classAt(project, source.extended);
  if (typeof base === 'object' && !chainOf(base).includes(source)) source.base = base;
  else if (base !== 'BaseEntity') {
    source.lacksBase = true;
    const name = typeof base === 'string' ? base : base.name;
    project.findings.inexact(
      source.subject,
      `Its superclass ${name} is not in these files, so any columns from there are missing.`,
    );
  }
}
