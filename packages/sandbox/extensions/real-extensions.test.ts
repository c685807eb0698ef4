import { compile, type Diagram } from '@entiform/core';
import { parsePlan, starterQueries } from '@entiform/lab';
import { expect, test } from 'vitest';
import type { Sandbox } from '../src';
import { filled, imported } from '../test/harness';

/** The indexes that each table's nearest-neighbour starters scan. */
async function nearestScans(sandbox: Sandbox, design: Diagram, byLists = '') {
  const scans = [];
  for (const { name, sql } of compile(design).schema.tables.flatMap(starterQueries)) {
    if (!name.startsWith('Nearest')) continue;
    const result = await sandbox.explain({ sql, analyze: true });
    if (result.outcome !== 'plan') throw new Error(result.error.message);
    const { root, nodes } = parsePlan(result.json);
    scans.push(...nodes.flatMap(({ index }) => index ?? []));
    // IVFFlat reads one of its lists, which it draws at random, and that one may be short.
    const rows = scans.at(-1) === byLists ? expect.any(Number) : 10;
    expect([result.standIns, root.actual?.rows]).toEqual([undefined, rows]);
  }
  return scans;
}

test('vectors are made, and a nearest-neighbour query scans HNSW or IVFFlat by its own distance', async () => {
  const design = await imported(`
    create extension vector with schema extensions;
    create table passage (id int primary key, a vector(24) not null unique, b extensions.halfvec(8), c sparsevec(500) not null,
      d vector(3) not null, any_size vector, several vector(2)[]);
    create index by_a on passage using hnsw (a vector_cosine_ops);
    create index by_b on passage using hnsw (b halfvec_ip_ops);
    create index by_c on passage using hnsw (c sparsevec_l1_ops);
    create index by_d on passage using ivfflat (d vector_l2_ops)`);
  const { sandbox, remarks, one } = await filled(design, { rows: 2000 });
  expect([remarks, (await sandbox.applied())?.standIns]).toEqual([[], undefined]);
  expect(
    await one('SELECT count(DISTINCT d) = 2000 AND count(several) > 0 AND count(any_size) > 0 FROM passage'),
  ).toBe('t');
  expect(await nearestScans(sandbox, design, 'by_d')).toEqual(['by_a', 'by_b', 'by_c', 'by_d']);
});

test('every kind of shape is made valid, and a nearest-neighbour query scans GiST', async () => {
  const kinds =
    `Point PointZ PointM PointZM LineString Polygon PolygonZ MultiPoint MultiLineString MultiPolygon
    GeometryCollection GeometryCollectionZ CircularString CompoundCurve CurvePolygon MultiCurve MultiSurface Triangle Geometry GeometryZ`.split(
      /\s+/,
    );
  const { remarks, one } = await filled(
    await imported(
      `create table shape (${kinds.map((kind) => `${kind}_ geometry(${kind}, 3857) not null`).join()}, solid geometry(Tin) not null)`,
    ),
  );
  expect(remarks).toEqual([]);
  expect(
    await one(`SELECT bool_and(${kinds.map((kind) => `ST_IsValid(${kind}_)`).join(' AND ')}) FROM shape`),
  ).toBe('t');

  const design = await imported(`
    create extension postgis; comment on extension postgis is 'as pg_dump has it';
    create table depot (id int primary key, spot geography(Point, 4326) not null, yard geometry(Polygon, 3857));
    create index by_spot on depot using gist (spot); create index by_yard on depot using gist (yard)`);
  const { sandbox } = await filled(design, { rows: 2000 });
  expect(await nearestScans(sandbox, design)).toEqual(['by_spot', 'by_yard']);
});

test('Apply adds both to a sandbox that has rows, and runs none of its functions as the administrator', async () => {
  const { sandbox, one } = await filled(await imported('create table t (id int primary key)'));
  // Were the scripts run beside these, they would refuse to replace them, or call them.
  await one(`CREATE FUNCTION st_x(int) RETURNS int LANGUAGE sql RETURN 1;
    CREATE FUNCTION format(text, text) RETURNS text LANGUAGE plpgsql AS 'BEGIN RAISE EXCEPTION $$called$$; END'`);
  const next = await imported('create table t (id int primary key, v vector(3), g geometry(Point, 4326))');
  expect(await sandbox.apply(next)).toMatchObject({ outcome: 'applied', rows: 200, standIns: undefined });
  expect(await one(`SELECT round(ST_X(ST_Transform('SRID=4326;POINT(1 0)'::public.geometry, 3857)))`)).toBe(
    '111319',
  );
  expect(
    await sandbox.apply(await imported('create table t (id int primary key, v vector(3))')),
  ).toMatchObject({
    outcome: 'needs-consent',
  });
});

test('nothing of PostGIS that reads a file is within reach', async () => {
  const { sandbox } = await filled(
    await imported('create extension postgis; create extension postgis_raster; create table t (id int)'),
  );
  expect((await sandbox.applied())?.standIns).toMatchObject([
    { message: expect.stringContaining('postgis_raster is left out') },
  ]);
  for (const sql of [
    `SELECT ST_Transform('SRID=4326;POINT(1 0)'::geometry, '+proj=merc')`,
    `SELECT ST_TransformPipeline('SRID=4326;POINT(1 0)'::geometry, '+proj=noop')`,
    `UPDATE spatial_ref_sys SET proj4text = '' WHERE srid = 3857`,
  ])
    expect(await sandbox.query({ sql }), sql).toMatchObject({ error: { code: '42501' } });
  const bySrid = `SELECT round(ST_X(ST_Transform('SRID=4326;POINT(1 0)'::geometry, 3857)))`;
  expect(await sandbox.query({ sql: bySrid })).toMatchObject({ rows: [['111319']] });
});
