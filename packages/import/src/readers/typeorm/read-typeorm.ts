import { emptyDiagram, formatOf, map, type Diagram } from '@entiform/core';
import ts from 'typescript';
import { compact } from '../../code/compact';
import { withoutDefaultNames } from '../../code/default-names';
import { Findings, type Subject } from '../../code/findings';
import { settleJoins } from '../../code/join-columns';
import { pieces } from '../../code/scan';
import { withOneElementPerTable } from '../../code/shared-tables';
import type { Reader, ReaderOptions } from '../../reading/reader';
import { stableId } from '../../reading/stable-id';
import { placeAt, type TextFile } from '../../reading/text-file';
import { Evaluator } from '../typescript/evaluator';
import { Modules } from '../typescript/modules';
import { columnMissingFrom, readSchemaSql, withSchemaSql } from '../typescript/schema-sql';
import { foldIntoMembers } from '../typescript/simplify';
import { SourceClasses, useOf, type SourceClass } from '../typescript/source-classes';
import { is, isPrimitive, type Call, type Value } from '../typescript/values';
import { ENTITIES, readClasses } from './classes';
import { readEntitySchema } from './entity-schemas';
import { supplyDiscriminatorValues } from './hierarchies';
import { DEFAULT_NAMING, SNAKE_NAMING } from './naming';
import type { Project } from './project';
import { alignSiblings, raiseToRoots } from './single-table';

/** Most of a source folder is no entity, and is parsed only if an entity names something in it. */
const WORTH_PARSING = /@\s*(?:\w+\.)?\w*Entity\w*\s*[(<]|\bnew\s+(?:\w+\.)?EntitySchema\b/;
const OWN_INDEX = "Spread these into TypeORM's configuration";
const NOTHING = 'No class is marked @Entity.';

const wholeFile = ({ path }: TextFile): Subject => ({
  place: { file: path, line: 1, column: 1 },
  label: 'The whole file',
});
const folderOf = ({ path }: TextFile): string => path.slice(0, path.lastIndexOf('/') + 1);

export const readTypeorm: Reader = async (files, options) => {
  const code = files.filter(({ path }) => !path.endsWith('.sql'));
  const folders = new Set(code.filter(({ text }) => WORTH_PARSING.test(text)).map(folderOf));
  const sqlFile = files.find((file) => /(?:^|\/)schema\.sql$/.test(file.path) && folders.has(folderOf(file)));
  const about = (findings: Findings): Findings => {
    for (const file of files.filter((each) => !code.includes(each) && each !== sqlFile))
      findings.passedOver(
        wholeFile(file),
        'Only a schema.sql that lies beside the entities is read with them.',
      );
    return findings;
  };
  let findings = about(new Findings());
  const sql = sqlFile && (await readSchemaSql(sqlFile, options, findings));
  let diagram = readCode(code, options, findings, sql !== undefined);
  if (!sqlFile || !sql) return findings.finish(diagram, NOTHING);

  const missing = columnMissingFrom(sql.diagram, diagram);
  if (missing === undefined) {
    const reading = findings.finish(withSchemaSql(diagram, sql.diagram), NOTHING);
    return { ...reading, report: [...reading.report, ...sql.report] };
  }
  findings = about(new Findings());
  findings.lost(
    wholeFile(sqlFile),
    `It is older than the classes, as it has no ${missing}, so only they were read.`,
  );
  diagram = readCode(code, options, findings, false);
  return findings.finish(diagram, NOTHING);
};

/** Whether some file has these words, with only punctuation between them, outside its comments. */
function mentions(files: readonly TextFile[], first: string, second: RegExp): TextFile | undefined {
  return files.find(({ text }) => {
    const words = text.includes(first)
      ? Array.from(pieces(text), (piece) => piece.text).filter((word) => /\w/.test(word))
      : [];
    return words.some(
      (word, at) =>
        word === first &&
        second.test(words[at + 1] === 'new' ? (words[at + 2] ?? '') : (words[at + 1] ?? '')),
    );
  });
}

function readCode(
  files: readonly TextFile[],
  { name, naming, onProgress }: ReaderOptions,
  findings: Findings,
  hasSql: boolean,
): Diagram {
  const modules = new Modules(files, findings);
  const evaluator = new Evaluator(modules);
  const classes = new SourceClasses(evaluator, findings);
  const schemas = new Map<Call, SourceClass | undefined>();
  const classOf = (value: Value, subject?: Subject): SourceClass | undefined => {
    if (!is(value, 'call') || value.name !== 'EntitySchema')
      return is(value, 'class') ? classes.read(value) : undefined;
    if (!schemas.has(value) && subject) schemas.set(value, readEntitySchema(value, subject));
    return schemas.get(value);
  };
  const wanted = files.filter(({ text }) => WORTH_PARSING.test(text));
  const sources = wanted.flatMap((file, at) => {
    onProgress({ file: file.path, fraction: (0.9 * at) / wanted.length });
    const scope = evaluator.scopeOf(file);
    return modules.parse(file).statements.flatMap((statement) => {
      const isClass = ts.isClassDeclaration(statement) && ts.getDecorators(statement) !== undefined;
      const names = isClass
        ? [statement.name?.text ?? 'default']
        : ts.isVariableStatement(statement)
          ? statement.declarationList.declarations.map((each) => each.name.getText())
          : ts.isExportAssignment(statement)
            ? ['default']
            : [];
      const subject = { place: placeAt(file, statement.getStart()), label: '' };
      return (isClass || statement.getText().includes('EntitySchema') ? names : []).flatMap(
        (each) => classOf(evaluator.named(each, scope), subject) ?? [],
      );
    });
  });

  const snakeCase = mentions(files, 'namingStrategy', /^Snake/);
  const otherNaming =
    mentions(files, 'namingStrategy', /^(?!Snake|Default)[A-Z]\w*Strategy$/) ??
    mentions(files, 'entityPrefix', /^['"`]/);
  const pgcrypto = mentions(files, 'uuidExtension', /pgcrypto/);
  for (const file of [snakeCase, pgcrypto])
    if (file) findings.understood({ ...wholeFile(file), label: 'The data source options' });
  if (otherNaming)
    findings.lost(
      { ...wholeFile(otherNaming), label: 'The data source options' },
      "A naming strategy or prefix of the project's own is not applied, so names are TypeORM's defaults.",
    );
  const blank = emptyDiagram(name);
  const project: Project = {
    findings,
    evaluator,
    classOf,
    hasSql,
    isOwnExport: files.some(({ text }) => text.includes(OWN_INDEX)),
    naming: snakeCase ? SNAKE_NAMING : DEFAULT_NAMING,
    uuidFunction: pgcrypto ? 'gen_random_uuid()' : 'uuid_generate_v4()',
    diagram: { ...blank, settings: { ...blank.settings, naming } },
    entities: new Map(),
    embeddables: new Map(),
    joins: [],
    referenced: new Map(),
    embeddedNames: [],
    afterMembers: [],
    afterColumns: [],
    afterRules: [],
  };
  readClasses(
    project,
    sources.filter((source) => useOf(source, ...ENTITIES)),
  );
  for (const file of wanted) readRootValues(project, modules.parse(file).statements, file);
  for (const step of [...project.afterMembers, ...project.embeddedNames]) step();
  supplyDiscriminatorValues(project);
  alignSiblings(project);
  const { diagram } = project;
  let withColumns = settleJoins(diagram, project.joins, findings);
  if (raiseToRoots(project)) withColumns = settleJoins(diagram, project.joins, findings);
  for (const step of project.afterColumns) step(withColumns);
  const withRules = map(compact(diagram));
  for (const step of project.afterRules) step(withRules);
  foldIntoMembers(diagram);
  if (JSON.stringify(diagram.entities).includes('uuid_generate_v')) {
    diagram.rawStatements.push({
      id: stableId('extension', 'uuid-ossp'),
      phase: 'setup',
      sql: 'CREATE EXTENSION IF NOT EXISTS "uuid-ossp"',
    });
  }
  for (const file of files.filter(
    (each) => !modules.isParsed(each) && each !== snakeCase && each !== pgcrypto,
  )) {
    findings.passedOver(wholeFile(file), 'It has no entity, and no entity uses it.');
  }
  const result = withoutDefaultNames(withOneElementPerTable(diagram, findings));
  return { ...result, formatVersion: formatOf(result) };
}

/** No decorator gives a hierarchy's root a discriminator value, so code pushes one into TypeORM's metadata. */
function readRootValues(
  { evaluator, classOf, entities }: Project,
  statements: readonly ts.Statement[],
  file: TextFile,
): void {
  for (const { expression } of statements.filter(ts.isExpressionStatement)) {
    const argument =
      ts.isCallExpression(expression) && expression.expression.getText().endsWith('.discriminatorValues.push')
        ? expression.arguments[0]
        : undefined;
    const stated = argument && evaluator.evaluate(argument, evaluator.scopeOf(file));
    const [source, value] = is(stated, 'object')
      ? [classOf(stated.entries.get('target')), stated.entries.get('value')]
      : [];
    const entity = source && entities.get(source)?.entity;
    if (entity && isPrimitive(value)) entity.discriminatorValue = String(value);
  }
}
