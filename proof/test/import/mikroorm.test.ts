import type { Diagram } from '@entiform/core';
import { describe, expect, test } from 'vitest';
import { comparable } from './comparable';
import { elementAt, exportedFiles, importText, provenDiagrams, useDatabase } from './harness';

const database = useDatabase();

describe('our own export', () => {
  const CLASSES = /(?<!^index|^leave-alone)\.ts$/;
  // What the classes do not say, or say as plain entities: by the case's name.
  const WRITTEN_ANOTHER_WAY =
    /^View|^Table per class|^tablePerClass|^Validation|^bigint|with (?:an override|overrides)|its own subclasses|code in comments|naming an enum/;
  // The SQL parser spells some types and expressions in its own way.
  const RESPELLED =
    /whole catalogue|array of each|Default: (?:expressions|one that)|^Generator|respells|operator classes: unique/;
  const ONLY_IN_SQL = /^Raw type|Default: (?:expressions|one that drifts)|native type: unused/;
  const OLDER = /^(?:Single table|Many-to-|Enum as|Exclusion)/;

  const forMajor = (diagram: Diagram, mikroorm: '6' | '7'): Diagram => ({
    ...diagram,
    settings: { ...diagram.settings, target: 'mikroorm', ormVersions: { mikroorm } },
  });
  const cases = provenDiagrams().flatMap(([name, diagram]) => [
    [name, forMajor(diagram, '7')] as const,
    ...(OLDER.test(name) ? [[`${name}, in 6`, forMajor(diagram, '6')] as const] : []),
  ]);
  const readBack = (diagram: Diagram, keep: RegExp) =>
    importText(exportedFiles(diagram, 'mikroorm', keep), { naming: diagram.settings.naming });
  const expectSameClasses = (actual: Diagram, expected: Diagram) =>
    expect(exportedFiles(actual, 'mikroorm', CLASSES)).toEqual(exportedFiles(expected, 'mikroorm', CLASSES));

  test.each(cases)('with schema.sql, %s', async (name, diagram) => {
    const { diagram: back, format, report } = await readBack(diagram, /\.(ts|sql)$/);
    expect(format).toBe('mikroorm');
    expect(report.flatMap(({ problem, reason }) => (problem ? reason : []))).toEqual([]);
    // The export puts a key's properties in the key's order, and so its columns.
    if (name.includes('in another order'))
      expect(comparable(await database.catalogOf(back))).toEqual(
        comparable(await database.catalogOf(diagram)),
      );
    else await database.expectSameCatalog(back, diagram);
    if (!WRITTEN_ANOTHER_WAY.test(name) && !RESPELLED.test(name)) expectSameClasses(back, diagram);
  });

  test.each(cases.filter(([name]) => !WRITTEN_ANOTHER_WAY.test(name) && !ONLY_IN_SQL.test(name)))(
    'without schema.sql, %s',
    async (_, diagram) => expectSameClasses((await readBack(diagram, /\.ts$/)).diagram, diagram),
  );
});

test('each class, member and rule has its place, and the same input gives the same diagram', async () => {
  const files = {
    'pot.ts': `import { Entity, Index, PrimaryKey } from '@mikro-orm/core';
@Index({ properties: ['id'] })
@Entity() export class Pot { @PrimaryKey() id!: number; }`,
    'lid.ts': `import { defineEntity, p } from '@mikro-orm/core';
export const Lid = defineEntity({ name: 'Lid', properties: {
  id: p.integer().primary() } });`,
  };
  const { diagram, places } = await importText(files);
  const ids = ['Pot', 'Pot.id', 'Lid.id'].map((name) => elementAt(diagram, name)!.id);
  expect([...ids, diagram.entities[0].indexes[0].id].map((id) => places?.get(id))).toEqual([
    { file: 'pot.ts', line: 3, column: 24 },
    { file: 'pot.ts', line: 3, column: 44 },
    { file: 'lid.ts', line: 3, column: 3 },
    { file: 'pot.ts', line: 2, column: 1 },
  ]);
  expect(diagram.settings).toMatchObject({ target: 'mikroorm', ormVersions: { mikroorm: '6' } });
  expect((await importText(files)).diagram).toEqual(diagram);
});

test('the caller gives the major where the imports do not', async () => {
  const source = `import { EntitySchema } from '@mikro-orm/core';
    export const A = new EntitySchema({ name: 'A', properties: { id: { type: 'number', primary: true }, next: { kind: 'm:1', entity: () => A } } });`;
  const onUpdate = async (mikroorm?: '6') => {
    const next = elementAt((await importText(source, { ormVersions: { mikroorm } })).diagram, 'A.next');
    return next?.kind === 'relation' && next.foreignKey?.onUpdate;
  };
  expect([await onUpdate('6'), await onUpdate()]).toEqual(['cascade', undefined]);
});
