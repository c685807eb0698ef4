import {
  emptyDiagram,
  formatOf,
  map,
  TARGETS,
  type Compilation,
  type Diagram,
  type OrmTarget,
} from '@entiform/core';
import { compact } from '../../code/compact';
import { withoutDefaultNames } from '../../code/default-names';
import { Findings } from '../../code/findings';
import { withOneElementPerTable } from '../../code/shared-tables';
import type { Reader, ReaderOptions } from '../../reading/reader';
import { stableId } from '../../reading/stable-id';
import type { TextFile } from '../../reading/text-file';
import type { Code } from './code';
import { ormOf } from './format';
import { columnMissingFrom, readSchemaSql, withSchemaSql } from './schema-sql';
import { foldIntoMembers } from './simplify';
import type { SourceClass } from './source-classes';
import { Sources, wholeFile, type Dialect } from './sources';

/** Fills the diagram with what the declared classes say, and gives a compilation that has its columns. */
type ReadCode = (code: Code, files: readonly TextFile[], declared: readonly SourceClass[]) => Compilation;

const NOTHING = 'No class is marked @Entity.';

const folderOf = ({ path }: TextFile): string => path.slice(0, path.lastIndexOf('/') + 1);

/** The reader of one ORM's classes, which takes the schema.sql of an export with them. */
export function classReader(target: OrmTarget, dialect: Dialect, readCode: ReadCode): Reader {
  const { title } = TARGETS[target];

  function read(
    files: readonly TextFile[],
    options: ReaderOptions,
    findings: Findings,
    hasSql: boolean,
  ): Diagram {
    const sources = new Sources(files, findings, dialect);
    const blank = emptyDiagram(options.name);
    const diagram = {
      ...blank,
      settings: { target, naming: options.naming, ormVersions: options.ormVersions },
    };
    const code: Code = {
      findings,
      sources,
      evaluator: sources.evaluator,
      diagram,
      hasSql,
      isOwnExport: files.some(({ text }) => text.includes(`Spread these into ${title}'s configuration`)),
      jsonTypes: new Map(),
      afterRules: [],
      usedFiles: new Set(),
    };
    const compilation = readCode(code, files, sources.declared(options.onProgress));
    if (code.afterRules.length > 0) {
      const withRules = map(compact(diagram));
      for (const step of code.afterRules) step(withRules);
    }
    foldIntoMembers(diagram);
    if (JSON.stringify(diagram.entities).includes('uuid_generate_v')) {
      diagram.rawStatements.push({
        id: stableId('extension', 'uuid-ossp'),
        phase: 'setup',
        sql: 'CREATE EXTENSION IF NOT EXISTS "uuid-ossp"',
      });
    }
    for (const file of files.filter((each) => !sources.modules.isParsed(each) && !code.usedFiles.has(each)))
      findings.passedOver(wholeFile(file), 'It has no entity, and no entity uses it.');
    const result = withoutDefaultNames(withOneElementPerTable(diagram, findings, compilation), compilation);
    return { ...result, formatVersion: formatOf(result) };
  }

  return async (files, options) => {
    const scripts = files.filter(({ path }) => path.endsWith('.sql'));
    const others = new Map(
      files.flatMap((file) => {
        const orm = scripts.includes(file) ? target : (ormOf(file) ?? target);
        return orm === target ? [] : [[file, TARGETS[orm].title] as const];
      }),
    );
    const code = files.filter((file) => !scripts.includes(file) && !others.has(file));
    const folders = new Set(code.filter(({ text }) => dialect.worthParsing.test(text)).map(folderOf));
    const sqlFile = scripts.find(
      (file) => /(?:^|\/)schema\.sql$/.test(file.path) && folders.has(folderOf(file)),
    );
    const start = (): Findings => {
      const findings = new Findings();
      for (const file of scripts.filter((each) => each !== sqlFile))
        findings.passedOver(
          wholeFile(file),
          'Only a schema.sql that lies beside the entities is read with them.',
        );
      for (const [file, other] of others)
        findings.otherKind(
          wholeFile(file),
          `This is ${other} code, and the files are read as ${title}'s. Import it on its own.`,
        );
      return findings;
    };
    let findings = start();
    const sql = sqlFile && (await readSchemaSql(sqlFile, options, findings));
    const diagram = read(code, options, findings, sql !== undefined);
    if (!sqlFile || !sql) return findings.finish(diagram, NOTHING);

    const missing = columnMissingFrom(sql.diagram, diagram);
    if (missing === undefined) {
      const reading = findings.finish(withSchemaSql(diagram, sql.diagram), NOTHING);
      return { ...reading, report: [...reading.report, ...sql.report] };
    }
    findings = start();
    findings.lost(
      wholeFile(sqlFile),
      `It is older than the classes, as it has no ${missing}, so only they were read.`,
    );
    return findings.finish(read(code, options, findings, false), NOTHING);
  };
}
