import { emptyDiagram, type Compilation } from '@entiform/core';
import { withoutDefaultNames } from '../../code/default-names';
import { Findings } from '../../code/findings';
import { settleJoins } from '../../code/join-columns';
import { withOneElementPerTable } from '../../code/shared-tables';
import type { Reader } from '../../reading/reader';
import { Annotations } from './annotations';
import { ClassPath } from './class-path';
import { kindOf, mapClass } from './classes';
import { Constants } from './constants';
import { GENERATORS } from './generation';
import { readMembers } from './members';
import { classSubject, type Project } from './project';
import { dropRepeatedNames, makeReferencedUnique, readMirrorsAsFormulas, supplyMissingIds } from './repairs';

/** Most of a source folder is no entity, and is parsed only if an entity names something in it. */
const WORTH_PARSING = /@\s*(?:[\w.]+\.)?(?:Entity|MappedSuperclass|Embeddable|Converter)\b/;

export const readJpa: Reader = (files, { name, naming, onProgress }) => {
  const findings = new Findings();
  const classPath = new ClassPath(files, findings);
  const blank = emptyDiagram(name);
  const imports = (api: string): boolean =>
    files.some(({ text }) => text.includes(`import ${api}.persistence`));
  const project: Project = {
    findings,
    classPath,
    constants: new Constants(classPath),
    consulted: new Set(),
    diagram: { ...blank, settings: { ...blank.settings, naming } },
    isJavax: imports('javax') && !imports('jakarta'),
    olderNames: new Map(),
    mapped: new Map(),
    variants: new Map(),
    enums: new Map(),
    converters: [],
    generators: [],
    joins: [],
    unread: [],
    afterMembers: [],
    afterRelations: [],
    afterColumns: [],
  };
  const wanted = files.filter(({ text }) => WORTH_PARSING.test(text));
  const classes = wanted.flatMap((file, at) => {
    onProgress({ file: file.path, fraction: (0.9 * at) / wanted.length });
    return classPath.classesIn(file);
  });
  project.converters = classes.filter(({ annotations }) =>
    annotations.some((each) => each.name === 'Converter'),
  );
  const seen = new Set<string>();
  for (const source of classes) {
    const kind = kindOf(project, source);
    if (!kind) continue;
    if (seen.has(source.qualifiedName))
      findings.lost(classSubject(source), 'A class of this name has been read already.');
    else mapClass(project, source, kind);
    seen.add(source.qualifiedName);
    // A generator's name holds for the whole persistence unit.
    const annotations = Annotations.of(
      [source, ...source.members].flatMap((each) => each.annotations),
      source,
      project,
    );
    project.generators.push(...GENERATORS.flatMap((each) => annotations.all(each)));
  }

  // Reading a member may add an embeddable to the list.
  for (const mapped of project.unread) readMembers(mapped);
  supplyMissingIds(project);
  for (const step of [...project.afterMembers, ...project.afterRelations]) step();
  readMirrorsAsFormulas(project);
  const compilation = settleJoins(project.diagram, project.joins, findings);
  for (const step of project.afterColumns) step(compilation);
  makeReferencedUnique(project);
  dropRepeatedNames(project);
  noteOlderNames(project, compilation);

  for (const { path } of files.filter((file) => !classPath.isParsed(file))) {
    findings.passedOver(
      { place: { file: path, line: 1, column: 1 }, label: 'The whole file' },
      'It has no entity, and no entity uses it.',
    );
  }
  const nothing = 'No class is marked @Entity, @MappedSuperclass or @Embeddable.';
  return Promise.resolve(
    findings.finish(withoutDefaultNames(withOneElementPerTable(project.diagram, findings)), nothing),
  );
};

function noteOlderNames({ olderNames, findings }: Project, { schema }: Compilation): void {
  const named = schema.tables.flatMap((table) => [
    table,
    ...table.columns,
    ...table.columns.flatMap(({ origin, generation }) =>
      generation?.kind === 'sequence' ? { origin, name: generation.sequence.name } : [],
    ),
  ]);
  for (const { origin, name } of named) {
    let older = `_${name}_`;
    for (const [part, before] of olderNames) older = older.replaceAll(`_${part}_`, () => `_${before}_`);
    if (older !== `_${name}_`)
      findings.inexactElement(
        origin,
        `The name ${name} is Hibernate 7's. Up to Hibernate 6 and Spring Boot 3 it is ${older.slice(1, -1)}.`,
      );
  }
}
