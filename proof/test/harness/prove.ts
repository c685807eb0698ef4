import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, exportOrm, ormNotes, type GeneratedFile, type OrmTarget } from '@entiform/core';
import type pg from 'pg';
import { catalogLines, catalogTables, emptyDatabase } from './catalog';
import { BUILDS, compileAll, type Compiled } from './compile';
import { proveRefusals } from './refusals';
import { proveRows } from './round-trip';
import type { Setting, Workbench } from './rows';
import type { OrmDriver, Row, Session } from './session';
import { forOrm, type Subject } from './subject';

export interface Verdict {
  name: string;
  failures: string[];
  /** The notes' codes. */
  notes: string[];
  /** The statements that the ORM proposed. */
  drift: string[];
}

export interface Stage {
  orm: OrmTarget;
  client: pg.Client;
  url: string;
  /** Under `proof`, so that the ORMs resolve. */
  folder: string;
}

/** Each class file is loaded first once, which costs a copy of the export; beyond this many, evenly spread ones are. */
const MAX_ENTRY_FILES = 12;

export async function prove(subjects: Subject[], stage: Stage): Promise<Verdict[]> {
  const { driver } = await import(`./${stage.orm}-driver`);
  const folders = new Map(
    subjects.map(({ diagram, tamper = (source) => source }, at) => [
      join(stage.folder, String(at)),
      exportOrm(diagram, stage.orm).map((file) => ({ ...file, content: tamper(file.content) })),
    ]),
  );
  const compiled = compileAll(folders);
  const verdicts: Verdict[] = [];
  for (const [at, [folder, files]] of [...folders].entries()) {
    // Each subject leaves dead rows in the catalog, which slow the ORMs' reading of it.
    if (at % 25 === 24) await stage.client.query('VACUUM ANALYZE');
    const verdict: Verdict = { name: subjects[at].name, failures: [], notes: [], drift: [] };
    await proveOne(subjects[at], { ...stage, folder }, driver, files, compiled.get(folder)!, verdict).catch(
      (error) =>
        verdict.failures.push(process.env.PROOF_STACKS ? (error.cause ?? error).stack : error.message),
    );
    verdicts.push(verdict);
  }
  return verdicts;
}

async function proveOne(
  subject: Subject,
  stage: Stage,
  driver: OrmDriver,
  files: GeneratedFile[],
  compiled: Compiled,
  verdict: Verdict,
) {
  const { orm, client, url, folder } = stage;
  const { failures } = verdict;
  const diagram = { ...subject.diagram, settings: { ...subject.diagram.settings, target: orm } };
  const file = (path: string) => files.find((each) => each.path === path)?.content ?? '';
  const notes = ormNotes(diagram);
  verdict.notes = [...new Set(notes.map(({ code }) => code))].sort();
  const errors = compile(diagram).diagnostics.filter(({ severity }) => severity === 'error');
  failures.push(
    ...errors.map(({ message }) => `Lint: ${message}`),
    ...compiled.errors.map((error) => `tsc: ${error}`),
  );
  if (subject.notes && `${verdict.notes}` !== `${forOrm(subject.notes, orm).toSorted()}`)
    failures.push(`Notes: [${verdict.notes}]`);
  if (file('NOTES.md').split('\n- ').length !== notes.length + 1)
    failures.push('NOTES.md does not list each note');

  await emptyDatabase(client);
  for (const sql of [subject.ddl ?? file('schema.sql')].flat()) await client.query(sql);
  await client.query(`RESET ALL; ${file('support.sql')}`);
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

  const load = (...path: string[]): Promise<Row> => import(pathToFileURL(join(folder, ...path)).href);
  const step = Math.ceil(compiled.modules.length / MAX_ENTRY_FILES);
  for (const [at, entry] of compiled.modules.entries()) {
    if (at % step !== 0 || entry === 'index.js') continue;
    cpSync(join(folder, 'metadata'), join(folder, `entry-${at}`), { recursive: true });
    driver.forget();
    await load(`entry-${at}`, entry).catch((error) =>
      failures.push(`Loading ${entry} first: ${error.message}`),
    );
  }
  for (const build of Object.keys(BUILDS)) {
    driver.forget();
    const exported = await load(build, 'index.js');
    // MikroORM does not start without an entity. The notes say why a table has none.
    if (exported.entities.length === 0 && verdict.notes.includes('no-primary-key')) continue;
    const session = await driver.open(exported, url);
    try {
      const pending = await session.pending();
      const explains = (names: string[], statement: string) =>
        names.every((name) => statement.includes(name));
      verdict.drift = pending;
      const unpredicted = pending.filter(
        (statement) =>
          !notes.some(
            ({ drift }) =>
              drift &&
              (explains(drift.names, statement) ||
                drift.along?.some((name) => statement.includes(`"${name}"`))),
          ),
      );
      const unfulfilled = notes.filter(
        ({ drift }) => drift?.certain && !pending.some((statement) => explains(drift.names, statement)),
      );
      const found = [
        ...unpredicted.map((each) => `Drift: ${each.trim()}`),
        ...unfulfilled.map(({ message }) => `Predicted, not proposed: ${message}`),
      ];
      failures.push(...found.filter((each) => !failures.includes(each)));
      if (subject.withoutRows) continue;
      const tables = await catalogTables(client);
      const abstract = new Set(
        files.flatMap(({ content }) => /^export abstract class (\S+)/m.exec(content)?.[1] ?? []),
      );
      const setting: Setting = { subject, session, client, tables, abstract, declared: compiled.declared };
      if (build !== 'plain') await client.query(`TRUNCATE ${tables.map(({ label }) => label)}`);
      await subject.use?.(workbench(stage, session, exported));
      await proveRows(setting);
      if (build === 'plain') await proveRefusals(setting);
    } finally {
      await session.close();
    }
  }
}

function workbench({ orm, client }: Stage, session: Session, classes: Row): Workbench {
  return {
    ...session,
    orm,
    classes,
    make(name, values) {
      assert.ok(classes[name], `No class is called ${name}`);
      return Object.assign(new classes[name](), values);
    },
    sql: async (text) => (await client.query({ text, rowMode: 'array' })).rows.map(([first]) => first),
  };
}
