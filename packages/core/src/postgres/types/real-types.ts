import { tokenize } from '../text/tokens';
import { typeReference } from './extension-types';
import { isCatalogType } from './postgres-catalog';
import { parseType } from './type-text';

/** By extension, its types. Those of the first kind come with PostgreSQL. */
const BUNDLED = {
  citext: 'citext',
  cube: 'cube',
  earthdistance: 'earth',
  hstore: 'hstore',
  intarray: 'query_int',
  isn: 'ean13 isbn isbn13 ismn ismn13 issn issn13 upc',
  lo: 'lo',
  ltree: 'ltree lquery ltxtquery',
  seg: 'seg',
};
const SEPARATE = {
  age: 'agtype graphid',
  h3: 'h3index',
  hll: 'hll',
  ip4r: 'ip4 ip4r ip6 ip6r ipaddress iprange',
  pgmp: 'mpq mpz',
  pgx_ulid: 'ulid',
  pointcloud: 'pcpatch pcpoint',
  postgis: 'geometry geography box2d box3d spheroid',
  postgis_raster: 'raster',
  postgis_topology: 'topogeometry',
  rdkit: 'mol bfp sfp',
  roaringbitmap: 'roaringbitmap',
  semver: 'semver',
  tdigest: 'tdigest',
  unit: 'unit',
  uri: 'uri',
  vector: 'vector halfvec sparsevec',
};
const TYPELESS =
  'btree_gin btree_gist fuzzystrmatch pg_stat_statements pg_trgm pgcrypto plpgsql unaccent uuid-ossp';
const BY_TYPE = new Map(
  Object.entries({ ...BUNDLED, ...SEPARATE }).flatMap(([extension, types]) =>
    types.split(' ').map((type) => [type, extension]),
  ),
);

export function extensionOfType(name: string): string | undefined {
  return BY_TYPE.get(name);
}

export function comesWithPostgres(extension: string): boolean {
  return Object.hasOwn(BUNDLED, extension) || TYPELESS.split(' ').includes(extension);
}

/** Whether {@link extensionOfType} knows every type that it brings. */
export function hasKnownTypes(extension: string): boolean {
  return comesWithPostgres(extension) || ['postgis', 'vector'].includes(extension);
}

const OTHER_SPELLINGS: [RegExp, string][] = [
  [/^interval\s+(year(\s+to\s+month)?|month|(day|hour|minute)(\s+to\s+(hour|minute))?)$/i, 'interval'],
  [/^interval\s+((day|hour|minute)\s+to\s+)?second\s*(\(\s*\d+\s*\))?$/i, 'interval'],
  [/^float\s*\(\s*([1-9]|1\d|2[0-4])\s*\)$/i, 'real'],
  [/^float\s*\(\s*(2[5-9]|[34]\d|5[0-3])\s*\)$/i, 'double precision'],
  [/^(nchar|national\s+char(acter)?)(\s+varying)?\s*(\(\s*\d+\s*\))?$/i, 'varchar'],
  [/^(smallserial|serial2)$/i, 'smallint'],
  [/^serial4?$/i, 'integer'],
  [/^(bigserial|serial8)$/i, 'bigint'],
  [/^name$/i, 'name'],
];

/** The built-in type for a spelling that a diagram keeps as SQL. */
export function spelledType(sql: string): string | undefined {
  return OTHER_SPELLINGS.find(([spelling]) => spelling.test(sql))?.[1];
}

/** Whether every PostgreSQL has a type that is spelled so. */
export function isPostgresType(sql: string): boolean {
  const element = sql.replace(/\s+array(\s*\[\d*\])?$|(\s*\[\d*\])+$/i, '').trim();
  const { schema, name } = typeReference(element);
  if (schema) return schema === 'pg_catalog' || schema === 'information_schema';
  if (extensionOfType(name)) return false;
  const isBare = tokenize(element).length === 1 || element.startsWith('"');
  return (
    parseType(element).kind === 'builtin' ||
    spelledType(element) !== undefined ||
    (isBare && (isCatalogType(name) || name.startsWith('pg_')))
  );
}
