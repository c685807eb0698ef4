import { diagramSchema, emptyDiagram, map, printDdl, type Diagram, type OrmTarget } from '@entiform/core';
import { mergeImported } from '@entiform/import';
import { describe, expect, test } from 'vitest';
import { elementAt, exportedFiles, importText } from './harness';

const TYPES = `import type { Address, Geo as Place } from '../types/address'; import type { Tag } from 'tags';
  interface Size { width: number; /* cm */ height?: number }`;

const SOURCES: Record<OrmTarget, string> = {
  typeorm: `${TYPES} @Entity() export class Shop { @PrimaryColumn('bigint') id!: number; @Column('bigint') visits!: number; @Column('bigint') cents!: bigint;
    @DeleteDateColumn({ name: 'gone_at', type: 'timestamptz' }) goneAt?: Date; @Column('jsonb', { nullable: true }) addresses!: Address[] | null;
    @Column('jsonb') extra!: { at: Place; tags: Tag[] }; @Column('json') size!: Size;
    @Column({ name: 'parent_id', type: 'bigint', nullable: true }) parentId!: number | null; @ManyToOne(() => Shop) @JoinColumn({ name: 'parent_id' }) parent!: Shop; }`,
  mikroorm: `${TYPES} @Entity() @Filter({ name: 'live', cond: { goneAt: null }, default: true }) export class Shop {
    @PrimaryKey({ type: new BigIntType('number'), autoincrement: false }) id!: number; @Property({ type: 'bigint' }) visits!: number; @Property() cents!: bigint;
    @Property({ nullable: true }) goneAt?: Date; @Property({ type: 'json', nullable: true }) addresses!: Address[] | null;
    @Property({ type: 'json' }) extra!: { at: Place; tags: Tag[] }; @Property({ columnType: 'json' }) size!: Size;
    @Property({ persist: false }) parentId?: number; @ManyToOne(() => Shop, { nullable: true }) parent!: Shop; }`,
};

test('a JSON type that needs something beside its class comes from that file', async () => {
  const { diagram } = await importText({
    'src/shop.ts': `export const START = { open: true };
      @Entity() export class Shop { @PrimaryColumn() id: number; @Column('jsonb') hours!: typeof START; }`,
  });
  expect(elementAt(diagram, 'Shop.hours')).toMatchObject({
    jsonType: { text: 'typeof START', from: './shop' },
  });
});

describe.each(Object.entries(SOURCES) as [OrmTarget, string][])('%s', (orm, source) => {
  const read = async () => (await importText({ 'src/shop.entity.ts': source })).diagram;

  function expectKept(diagram: Diagram) {
    diagramSchema.parse(diagram);
    expect(elementAt(diagram, 'Shop.goneAt')).toMatchObject({ role: 'deletedAt' });
    expect(elementAt(diagram, 'Shop.parent')).toMatchObject({
      joinColumns: [{ field: elementAt(diagram, 'Shop.parentId')?.id }],
    });
    const written = exportedFiles(diagram, orm, /^shop/)['entities/shop.entity.ts'];
    for (const line of [
      "import type { Address } from '../types/address';",
      'addresses!: Address[] | null;',
      "extra!: { at: import('../types/address').Geo; tags: Tag[] };",
      'size!: { width: number; height?: number };',
      'visits!: number;',
      'cents!: bigint;',
    ])
      expect(written).toContain(line);
    expect(written).toMatch(/parentId[!?]: number \| null;/);
  }

  test('an import keeps soft deletes, JSON types, ids beside relations, file names and bigints', async () => {
    const diagram = await read();
    expect(diagram.settings).toMatchObject({ target: orm, bigintAs: 'number', entitySuffix: true });
    expectKept(diagram);
  });

  test('so does a merge into a blank diagram', async () => {
    const merged = mergeImported(emptyDiagram('Blank'), await read(), orm);
    expect(merged.settings.target).toBe(orm);
    expectKept(merged);
  });

  test('and one into a diagram of the same table, whose other bigints stay as they were', async () => {
    const imported = await read();
    const ddl = `${printDdl(map(imported).schema)} CREATE TABLE till (id bigint PRIMARY KEY);`;
    const { diagram: current } = await importText(ddl);
    expect(elementAt(current, 'Shop.parentId')).toBeUndefined();
    const merged = mergeImported(current, imported, orm);
    expectKept(merged);
    expect(merged.settings.bigintAs).toBeUndefined();
    expect(printDdl(map(merged).schema).split('\n').sort()).toEqual(
      printDdl(map(current).schema).split('\n').sort(),
    );
  });
});
