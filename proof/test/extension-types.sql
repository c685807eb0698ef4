-- The types of pgvector and PostGIS in each form, for `proof orm` on a PostgreSQL that has both.
CREATE EXTENSION vector;
CREATE EXTENSION postgis;
CREATE TABLE passage (id int PRIMARY KEY, a vector, b vector(3) NOT NULL, c halfvec(3), d public.vector(2));
CREATE INDEX ON passage USING hnsw (b vector_cosine_ops);
CREATE INDEX ON passage USING ivfflat (d) WITH (lists = 2);
CREATE TABLE place (
  id int PRIMARY KEY,
  a geometry,
  b geometry(Point),
  c public.geometry(MultiPolygon, 3857),
  d geometry(PointZ, 4326),
  e geometry(LineStringM),
  f geometry(PolygonZM, 4326),
  g geometry(Geometry, 4326),
  h geography,
  i geography(Point),
  j geography(MultiLineString, 4269),
  k geography(PointZ, 4326),
  l geometry(GeometryCollection, 0)
);
CREATE INDEX ON place USING gist (i);
