import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, exportOrm, ormNotes, printDdl, TARGETS, type GeneratedFile } from '@entiform/core';
import type pg from 'pg';
import { proveAdoption } from './adoption';
import { catalogLines, catalogTables, emptyDatabase } from './catalog';
import { BUILDS, COMMONJS_PACKAGE, compileAll, type Compiled } from './compile';
import { judgeDrift } from './drift';
import { aimedAt, type Edition } from './editions';
import { proveRefusals } from './refusals';
import { proveRows } from './round-trip';
import type { Setting } from './rows';
import type { OrmDriver, Row, Session, Workbench } from './session';
import { forOrm, type Subject } from './subject';

export interface Verdict {
  name: string;
  failures: string[];
  /** The notes' codes. */
  notes: string[];
  /** The statements that the ORM proposed, other than before `adopt.sql` had run. */
  drift: string[];
  /** How many it proposed before that. */
  adopted: number;
}

export interface Stage extends Edition {
  client: pg.Client;
  url: string;
  /** Where the ORM resolves. */
  folder: string;
}

/** Each class file is loaded first once, which costs a copy of the export; beyond this many, evenly spread ones are. */
const MAX_ENTRY_FILES = 12;

export async function prove(subjects: Subject[], stage: Stage): Promise<Verdict[]> {
  const driver = await driverFor(stage);
  const folders = new Map(
    subjects.map(({ diagram, files = [], tamper = (source) => source }, at) => [
      join(stage.folder, String(at)),
      [
        ...exportOrm(aimedAt(diagram, stage), stage.orm).map((file) => ({
          ...file,
          content: tamper(file.content),
        })),
        ...files,
        ...(diagram.settings.modules === 'commonjs' ? [COMMONJS_PACKAGE] : []),
      ],
    ]),
  );
  const compiled = compileAll(folders);
  const verdicts: Verdict[] = [];
  for (const [at, [folder, files]] of [...folders].entries()) {
    // Each subject leaves dead rows in the catalog, which slow the ORMs' reading of it.
    if (at % 25 === 24) await stage.client.query('VACUUM ANALYZE');
    if (subjects[at].ddl) writeFileSync(join(folder, 'original.sql'), [subjects[at].ddl].flat().join(';\n'));
    const verdict: Verdict = { name: subjects[at].name, failures: [], notes: [], drift: [], adopted: 0 };
    await proveOne(subjects[at], { ...stage, folder }, driver, files, compiled.get(folder)!, verdict).catch(
      (error) =>
        verdict.failures.push(process.env.PROOF_STACKS ? (error.cause ?? error).stack : error.message),
    );
    verdicts.push(verdict);
  }
  return verdicts;
}

/** The driver gets the ORM as the entities do, by its name from their folder. */
async function driverFor({ orm, folder }: Stage): Promise<OrmDriver> {
  const path = join(folder, 'orm.js');
  writeFileSync(path, `export * from '${TARGETS[orm].packages.at(-1)}';`);
  return (await import(`./${orm}-driver`)).driver(await import(pathToFileURL(path).href));
}

async function proveOne(
  subject: Subject,
  stage: Stage,
  driver: OrmDriver,
  files: GeneratedFile[],
  compiled: Compiled,
  verdict: Verdict,
) {
  const { orm, major, client, url, folder } = stage;
  const { failures } = verdict;
  const diagram = aimedAt(subject.diagram, stage);
  const file = (path: string) => files.find((each) => each.path === path)?.content ?? '';
  const notes = ormNotes(diagram);
  verdict.notes = [...new Set(notes.map(({ code }) => code))].sort();
  const { schema, diagnostics } = compile(diagram);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  failures.push(
    ...errors.map(({ message }) => `Lint: ${message}`),
    ...compiled.errors.map((error) => `tsc: ${error}`),
  );
  if (subject.notes && `${verdict.notes}` !== `${forOrm(subject.notes, orm, major).toSorted()}`)
    failures.push(`Notes: [${verdict.notes}]`);
  if (file('NOTES.md').split('\n- ').length !== notes.length + 1)
    failures.push('NOTES.md does not list each note');

  const load = (...path: string[]): Promise<Row> => import(pathToFileURL(join(folder, ...path)).href);
  const build = async (script: string | string[]) => {
    await emptyDatabase(client);
    for (const sql of [subject.outside ?? [], script].flat()) await client.query(sql);
    await client.query(`RESET ALL; ${file('support.sql')}`);
  };
  const withSession = async (name: string, use: (session: Session, exported: Row) => Promise<void>) => {
    driver.forget();
    const exported = await load(name, 'index.js');
    // MikroORM does not start without an entity. The notes say why a table has none.
    if (exported.entities.length === 0 && verdict.notes.includes('no-primary-key')) return;
    const session = await driver.open(exported, url);
    try {
      await use(session, exported);
    } finally {
      await session.close();
    }
  };
  const expectNoDrift = async (session: Session, when: string) => {
    const pending = await session.pending();
    verdict.drift.push(...pending);
    failures.push(
      ...pending.map((sql) => `Drift ${when}: ${sql.trim()}`).filter((each) => !failures.includes(each)),
    );
  };

  const adopt = file('adopt.sql');
  if (subject.ddl ?? adopt) {
    await build(subject.ddl ?? printDdl(schema));
    cpSync(join(folder, 'plain'), join(folder, 'existing'), { recursive: true });
    await withSession('existing', async (session) => {
      const pending = await session.pending();
      failures.push(...judgeDrift(pending, notes));
      if (!adopt) return void verdict.drift.push(...pending);
      verdict.adopted = pending.length;
      failures.push(...(await proveAdoption(client, adopt)));
      await expectNoDrift(session, 'after adopt.sql');
    });
  }

  await build(file('schema.sql'));
  const lines = await catalogLines(client);
  for (const line of forOrm(subject.catalog, orm).filter((each) => !lines.includes(each))) {
    const start = line
      .split(' ')
      .slice(0, /^(table|enum|sequence|view|CREATE)/.test(line) ? 2 : 1)
      .join(' ');
    failures.push(
      `The catalog lacks: ${line}\n  but has: ${lines.filter((each) => each.startsWith(start)).join('\n  ')}`,
    );
  }
  failures.push(
    ...lines
      .filter((line) => subject.lacks?.some((text) => line.includes(text)))
      .map((line) => `The catalog has: ${line}`),
  );

  const step = Math.ceil(compiled.modules.length / MAX_ENTRY_FILES);
  for (const [at, entry] of compiled.modules.entries()) {
    if (subject.brief || at % step !== 0 || entry === 'index.js') continue;
    cpSync(join(folder, 'metadata'), join(folder, `entry-${at}`), { recursive: true });
    driver.forget();
    await load(`entry-${at}`, entry).catch((error) =>
      failures.push(`Loading ${entry} first: ${error.message}`),
    );
  }
  for (const name of subject.brief ? ['metadata'] : Object.keys(BUILDS)) {
    await withSession(name, async (session, exported) => {
      await expectNoDrift(session, 'from schema.sql');
      if (subject.withoutRows) return;
      const tables = await catalogTables(client);
      const abstract = new Set(
        files.flatMap(({ content }) => /^export abstract class (\S+)/m.exec(content)?.[1] ?? []),
      );
      const setting: Setting = { subject, session, client, tables, abstract, declared: compiled.declared };
      if (name !== 'plain') await client.query(`TRUNCATE ${tables.map(({ label }) => label)}`);
      await subject.use?.(workbench(stage, session, exported));
      await proveRows(setting);
      if (name === 'plain') await proveRefusals(setting);
    });
  }
}

function workbench({ orm, major, client }: Stage, session: Session, classes: Row): Workbench {
  return {
    ...session,
    orm,
    major,
    classes,
    make(name, values) {
      assert.ok(classes[name], `No class is called ${name}`);
      return Object.assign(new classes[name](), values);
    },
    sql: async (text) => (await client.query({ text, rowMode: 'array' })).rows.map(([first]) => first),
  };
}
