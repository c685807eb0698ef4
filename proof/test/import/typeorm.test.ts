import { applyEdits, map, ormNotes, printDdl, type Diagram } from '@entiform/core';
import { EXAMPLES } from '@entiform/editing/examples';
import { describe, expect, test } from 'vitest';
import { elementAt, exportedFiles, importText, provenDiagrams, useDatabase } from './harness';

const database = useDatabase();

describe('our own export', () => {
  const exported = (diagram: Diagram, keep: RegExp) => exportedFiles(diagram, 'typeorm', keep);
  const cases = provenDiagrams();

  test.each(cases)('with schema.sql, %s', async (_, diagram) => {
    const { diagram: back, format, report } = await importText(exported(diagram, /\.(ts|sql)$/));
    expect(format).toBe('typeorm');
    expect(report.flatMap(({ problem, reason }) => (problem ? reason : []))).toEqual([]);
    // The export respells some defaults, as the fixes of their notes do.
    const edits = ormNotes(diagram).flatMap(({ drift, fix }) => (drift && fix ? fix.edits : []));
    await database.expectSameCatalog(back, applyEdits(diagram, edits));
  });

  // What decorators cannot say: by the DDL that it takes, by the export's note on it, and by the case's name.
  const ONLY_IN_SQL =
    /CREATE (?:SEQUENCE|FUNCTION|DOMAIN|(?:MATERIALIZED )?VIEW)|AS IDENTITY \(|CLUSTER|PARTITION|INHERITS|VIRTUAL|bpchar|\(6\)/;
  const NOTED = /index-left-alone|unique-simplified|default-drifts/;
  const NAMED =
    /no key|TypeORM lacks|composite type|another schema|unused|naming an enum|another order|named unique|a dot in its name|Embeddable: (?:twice|nested)/;
  const sayable = cases.filter(
    ([name, diagram]) =>
      !NAMED.test(name) &&
      !ONLY_IN_SQL.test(printDdl(map(diagram).schema)) &&
      !ormNotes(diagram).some(({ code }) => NOTED.test(code)),
  );

  test.each(sayable)('without schema.sql, %s', async (_, diagram) => {
    await database.expectSameCatalog((await importText(exported(diagram, /\.ts$/))).diagram, diagram);
  });

  test('keeps the names in code and what only the ORM does', async () => {
    const shop = EXAMPLES[0]!.build();
    const { diagram } = await importText(exported(shop, /./), { from: 'typeorm' });
    for (const { name, members } of shop.entities.filter(({ kind }) => kind === 'entity')) {
      for (const member of members.filter((each) => each.kind === 'relation')) {
        const { cardinality, cascade, inverse } = member;
        expect(elementAt(diagram, `${name}.${member.name}`)).toMatchObject(
          JSON.parse(JSON.stringify({ cardinality, cascade, inverse: inverse && { name: inverse.name } })),
        );
      }
    }
  });

  test('a schema.sql that is older than the classes is left out', async () => {
    const { diagram, report } = await importText({
      'a.ts': `@Entity() export class A { @PrimaryColumn() id: number; @Column() added: string; }`,
      'schema.sql': 'CREATE TABLE a (id int PRIMARY KEY);',
    });
    expect(elementAt(diagram, 'A.added')).toBeDefined();
    expect(report.filter(({ problem }) => problem)).toMatchObject([
      { file: 'schema.sql', reason: expect.stringContaining('has no public.a.added') },
    ]);
  });
});
