import { compile, printDdl, type Compilation } from '@entiform/core';
import { diagram, entity, field, id, relation } from '@entiform/core/builder';
import { withTestDatabase } from '@entiform/postgres/testing';
import { hubsOf } from '@entiform/scene';
import { joinSql, pathsBetween } from '@entiform/scene/questions';
import { expect, test } from 'vitest';
import { fromSql, tableId } from './from-sql';

const TENANTS = Array.from(
  { length: 9 },
  (_, at) => `CREATE TABLE t${at} (id int PRIMARY KEY, tenant_id int REFERENCES tenant);`,
);
const SQL = `
  CREATE SCHEMA "Sales Dept";
  CREATE TABLE tenant (id int PRIMARY KEY);
  CREATE TABLE "order" (region text, no int, tenant_id int REFERENCES tenant, PRIMARY KEY (region, no));
  CREATE TABLE product (id int PRIMARY KEY, tenant_id int REFERENCES tenant);
  CREATE TABLE "Sales Dept"."order" (
    id int PRIMARY KEY, "No ""x""" int, "from" text, product_id int REFERENCES product,
    FOREIGN KEY ("from", "No ""x""") REFERENCES "order" (region, no));
  CREATE TABLE tag (id int PRIMARY KEY, parent_id int REFERENCES tag, tenant_id int REFERENCES tenant);
  CREATE TABLE product_tag (product_id int REFERENCES product, tag_id int REFERENCES tag, PRIMARY KEY (product_id, tag_id));
  CREATE TABLE offer_note (id int PRIMARY KEY, product_id int REFERENCES product);
  CREATE TABLE old_note (since int) INHERITS (offer_note);
  CREATE TABLE sale (id int, tag_id int) PARTITION BY RANGE (id);
  CREATE TABLE sale_1 PARTITION OF sale FOR VALUES FROM (0) TO (10);
  ALTER TABLE sale_1 ADD FOREIGN KEY (tag_id) REFERENCES tag;
  CREATE TABLE visit (id int PRIMARY KEY, product_id bigint);
  CREATE TABLE log (id int PRIMARY KEY, product_id text);
  ${TENANTS.join('\n')}`;
const ROWS = `
  INSERT INTO tenant VALUES (1);
  INSERT INTO "order" VALUES ('n', 1, 1), ('s', 1, 1), ('n', 2, 1);
  INSERT INTO product VALUES (10, 1), (11, 1);
  INSERT INTO "Sales Dept"."order" VALUES (5, 1, 's', 11);
  INSERT INTO tag VALUES (20, NULL, 1), (21, 20, 1);
  INSERT INTO product_tag VALUES (11, 21), (10, 20);
  INSERT INTO old_note VALUES (7, 10, 1999);
  INSERT INTO sale VALUES (3, 21);
  INSERT INTO visit VALUES (4, 11);
  INSERT INTO t0 VALUES (30, 1);`;

function queries(compilation: Compilation, from: string, to: string, hubs = new Set<string>()): string[] {
  return (pathsBetween(compilation, from, to, hubs) ?? []).map(joinSql);
}

test('the JOIN of each shortest path gives the related rows, and passes the tenant only if it must', async () => {
  const { diagram: imported, compilation } = await fromSql(SQL);
  const between = (from: string, to: string): string[] =>
    queries(compilation, tableId(compilation, from), tableId(compilation, to), new Set(hubsOf(imported)));
  expect(between('order', 'tag')).toEqual([
    `SELECT o.*, t.*
FROM "order" o
JOIN "Sales Dept"."order" o2
  ON o2."from" = o.region
  AND o2."No ""x""" = o.no
JOIN product p
  ON p.id = o2.product_id
JOIN product_tag pt
  ON pt.product_id = p.id
JOIN tag t
  ON t.id = pt.tag_id
LIMIT 100`,
  ]);
  // Its column is named as a key, but has another type.
  expect(between('log', 'product')).toEqual([]);
  await withTestDatabase(async (client) => {
    await client.query(SQL + ROWS);
    const rows = async (from: string, to: string): Promise<string[]> => {
      const [text = '', another] = between(from, to);
      expect(another).toBeUndefined();
      const result = await client.query<unknown[]>({ text, rowMode: 'array' });
      return result.rows.map((row) => row.join()).sort();
    };
    expect(await rows('order', 'tag')).toEqual(['s,1,1,21,20,1']);
    expect(await rows('tag', 'order')).toEqual(['21,20,1,s,1,1']);
    expect(await rows('tag', 'tag')).toEqual(['21,20,1,20,,1']);
    expect(await rows('t0', 'product')).toEqual(['30,1,10,1', '30,1,11,1']);
    expect(await rows('old_note', 'tag')).toEqual(['7,10,1999,20,,1']);
    expect(await rows('product', 'sale')).toEqual(['11,1,3,21']);
    expect(await rows('visit', 'tag')).toEqual(['4,11,21,20,1']);
  });
});

test.each(['singleTable', 'joined', 'tablePerClass'] as const)(
  'a subclass is joined by what it inherits, and not by what its sibling has: %s',
  async (inheritance) => {
    const compilation = compile(
      diagram('Fleet', [
        entity('Owner', [id('integer'), field('name', 'text')]),
        entity('Vehicle', [id('integer'), relation('owner', 'manyToOne', 'Owner', { noConstraint: true })], {
          inheritance,
        }),
        entity('Car', [], { extends: 'Vehicle' }),
        entity('Truck', [relation('driver', 'manyToOne', 'Owner', { nullable: true })], {
          extends: 'Vehicle',
        }),
      ]),
    );
    const vehicles = {
      singleTable: `INSERT INTO vehicle (id, dtype, owner_id) VALUES (1, 'Car', 1), (2, 'Truck', 2)`,
      joined: `INSERT INTO vehicle (id, owner_id) VALUES (1, 1), (2, 2); INSERT INTO car VALUES (1); INSERT INTO truck VALUES (2)`,
      tablePerClass: `INSERT INTO car (id, owner_id) VALUES (1, 1); INSERT INTO truck (id, owner_id) VALUES (2, 2)`,
    };
    const [sql = '', another] = queries(compilation, 'Car', 'Owner');
    expect(another).toBeUndefined();
    await withTestDatabase(async (client) => {
      await client.query(printDdl(compilation.schema));
      await client.query(
        `INSERT INTO owner VALUES (1, 'Of the car'), (2, 'Of the truck'); ${vehicles[inheritance]}`,
      );
      expect((await client.query(sql)).rows).toMatchObject([{ name: 'Of the car' }]);
    });
  },
);
