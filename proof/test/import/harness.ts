import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diagramSchema, exportOrm, map, printDdl, type Diagram, type OrmTarget } from '@entiform/core';
import { importFiles, type ImportOptions, type ImportResult } from '@entiform/import';
import { connect } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import type pg from 'pg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { subjects } from '../cases';
import { catalogLines } from '../harness/catalog';

export interface ImportCase {
  /** Pasted text, whose format must be detected, or files by name. */
  source: string | Record<string, string>;
  options?: ImportOptions;
  /** SQL for what must exist before the DDL runs. */
  before?: string;
  /** Lines that the catalog must have once the DDL has run. */
  catalog?: string[];
  /** Text that none of its lines may hold. */
  lacks?: string[];
  /** Every problem, in order, each by a part of `line:column subject: reason`. */
  problems?: string[];
  /** Likewise for what is skipped and no problem. Left out, that is not compared. */
  skipped?: string[];
  /** What the catalog cannot show, by `Class` or `Class.member`. */
  model?: Record<string, object>;
  check?: (diagram: Diagram) => void;
}

export function importText(source: ImportCase['source'], options?: ImportOptions): Promise<ImportResult> {
  const files = Object.entries(typeof source === 'string' ? { pasted: source } : source);
  return importFiles(
    files.map(([path, text]) => ({ path, bytes: new TextEncoder().encode(text) })),
    options,
  );
}

export function exportedFiles(diagram: Diagram, target: OrmTarget, keep: RegExp): Record<string, string> {
  return Object.fromEntries(
    exportOrm(diagram, target).flatMap(({ path, content }) =>
      keep.test(path) ? [[`entities/${path}`, content]] : [],
    ),
  );
}

/** A new folder with a case's files, for the real ORM to load. */
export function folderOf(source: ImportCase['source']): string {
  const folder = mkdtempSync(join(tmpdir(), 'entiform-entities-'));
  for (const [name, text] of Object.entries(typeof source === 'string' ? { 'pasted.ts': source } : source))
    writeFileSync(join(folder, name), text);
  return folder;
}

/** One database for a whole test file. Each use of it is rolled back. */
export function useDatabase() {
  let client: pg.Client;
  beforeAll(async () => {
    client = await connect((await createTestDatabase()).url);
  });
  afterAll(() => client.end());
  async function catalogAfter(sql: string) {
    await client.query('BEGIN');
    try {
      await client.query(sql);
      return (await catalogLines(client)).sort();
    } finally {
      await client.query('ROLLBACK');
    }
  }
  const ddlOf = (diagram: Diagram) => printDdl(map(diagram).schema);
  return {
    catalogAfter,
    catalogOf: (diagram: Diagram, before = '') => catalogAfter(`${before};${ddlOf(diagram)}`),
    /** The database is asked only where the DDL differs. */
    async expectSameCatalog(actual: Diagram, expected: Diagram) {
      const [got, wanted] = [ddlOf(actual), ddlOf(expected)];
      if (got !== wanted) expect(await catalogAfter(got)).toEqual(await catalogAfter(wanted));
    },
  };
}

/** The diagrams that the mapping is proven on. Of the combinations, those with one kind of id are enough here. */
export function provenDiagrams() {
  return subjects().flatMap(({ name, diagram }) =>
    /× (?!auto )\w+ id/.test(name) ? [] : [[name, diagram] as const],
  );
}

export function elementAt(diagram: Diagram, name: string) {
  const [className, member] = name.split('.');
  const entity = diagram.entities.find((each) => each.name === className);
  return member ? entity?.members.find((each) => each.name === member) : entity;
}

export function testCases<Case extends ImportCase>(
  format: string,
  database: ReturnType<typeof useDatabase>,
  cases: Record<string, Case>,
  more?: (given: Case, lines: string[]) => Promise<void>,
) {
  test.each(Object.entries(cases))('%s', async (_, given) => {
    const result = await importText(given.source, given.options);
    const { diagram, report } = result;
    expect(result.format).toBe(format);
    expect(diagramSchema.parse(diagram)).toStrictEqual(diagram);
    const texts = (entries: typeof report) =>
      entries.map(({ line, column, subject, reason }) => `${line}:${column} ${subject}: ${reason}`);
    const containing = (parts: string[]) => parts.map((part) => expect.stringContaining(part));
    expect(texts(report.filter(({ problem }) => problem))).toEqual(containing(given.problems ?? []));
    if (given.skipped)
      expect(texts(report.filter(({ outcome, problem }) => outcome === 'skipped' && !problem))).toEqual(
        containing(given.skipped),
      );
    for (const [name, expected] of Object.entries(given.model ?? {}))
      expect(elementAt(diagram, name), name).toMatchObject(expected);
    given.check?.(diagram);

    const lines = await database.catalogOf(diagram, given.before);
    expect(
      (given.catalog ?? []).filter((line) => !lines.includes(line)),
      `missing from\n${lines.join('\n')}\n`,
    ).toEqual([]);
    expect(lines.filter((line) => given.lacks?.some((text) => line.includes(text)))).toEqual([]);
    await more?.(given, lines);
  });
}
