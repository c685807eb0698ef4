import type { Compilation } from '@entiform/core';
import ts from 'typescript';
import { settleJoins } from '../../code/join-columns';
import { pieces } from '../../code/scan';
import type { TextFile } from '../../reading/text-file';
import { classReader } from '../typescript/class-reader';
import type { Code } from '../typescript/code';
import { keepPreferences } from '../typescript/preferences';
import { useOf, type SourceClass } from '../typescript/source-classes';
import { wholeFile, type Dialect } from '../typescript/sources';
import { is, isPrimitive } from '../typescript/values';
import { ENTITIES, readClasses } from './classes';
import { readEntitySchema } from './entity-schemas';
import { supplyDiscriminatorValues } from './hierarchies';
import { DEFAULT_NAMING, SNAKE_NAMING } from './naming';
import type { Project } from './project';
import { alignSiblings, raiseToRoots } from './single-table';
import { guessWrapper } from './wrappers';

const DIALECT: Dialect = {
  worthParsing: /@\s*(?:\w+\.)?\w*Entity\w*\s*[(<]|\bnew\s+(?:\w+\.)?EntitySchema\b/,
  schemaCalls: ['EntitySchema'],
  readSchema: readEntitySchema,
  guess: guessWrapper,
};

export const readTypeorm = classReader('typeorm', DIALECT, readCode);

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

function readCode(code: Code, files: readonly TextFile[], declared: readonly SourceClass[]): Compilation {
  const { findings, sources, diagram } = code;
  const snakeCase = mentions(files, 'namingStrategy', /^Snake/);
  const otherNaming =
    mentions(files, 'namingStrategy', /^(?!Snake|Default)[A-Z]\w*Strategy$/) ??
    mentions(files, 'entityPrefix', /^['"`]/);
  const pgcrypto = mentions(files, 'uuidExtension', /pgcrypto/);
  for (const file of [snakeCase, pgcrypto].filter((each) => each !== undefined)) {
    findings.understood({ ...wholeFile(file), label: 'The data source options' });
    code.usedFiles.add(file);
  }
  if (otherNaming)
    findings.lost(
      { ...wholeFile(otherNaming), label: 'The data source options' },
      "A naming strategy or prefix of the project's own is not applied, so names are TypeORM's defaults.",
    );
  const project: Project = {
    ...code,
    naming: snakeCase ? SNAKE_NAMING : DEFAULT_NAMING,
    uuidFunction: pgcrypto ? 'gen_random_uuid()' : 'uuid_generate_v4()',
    entities: new Map(),
    embeddables: new Map(),
    joins: [],
    referenced: new Map(),
    embeddedNames: [],
    afterMembers: [],
    afterColumns: [],
  };
  readClasses(
    project,
    declared.filter((source) => useOf(source, ...ENTITIES)),
  );
  for (const file of sources.wanted) readRootValues(project, sources.modules.parse(file).statements, file);
  for (const step of [...project.afterMembers, ...project.embeddedNames]) step();
  supplyDiscriminatorValues(project);
  alignSiblings(project);
  let withColumns = settleJoins(diagram, project.joins, findings);
  if (raiseToRoots(project)) withColumns = settleJoins(diagram, project.joins, findings);
  for (const step of project.afterColumns) step(withColumns);
  keepPreferences(code, 'string');
  return withColumns;
}

/** No decorator gives a hierarchy's root a discriminator value, so code pushes one into TypeORM's metadata. */
function readRootValues(
  { evaluator, sources, entities }: Project,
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
      ? [sources.classOf(stated.entries.get('target')), stated.entries.get('value')]
      : [];
    const entity = source && entities.get(source)?.entity;
    if (entity && isPrimitive(value)) entity.discriminatorValue = String(value);
  }
}
