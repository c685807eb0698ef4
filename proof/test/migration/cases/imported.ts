import { CHECKS, MOVES, scripts, type MigrationCase } from './case';

// Two scripts that were imported apart, and so share no ids but those that their names give.

const extended = (before: string, more: string) => scripts(before, `${before}; ${more}`);
const changed = (before: string, from: string | RegExp, to: string) =>
  scripts(before, before.replace(from, to));

const LOG = `
  CREATE TABLE log (day int NOT NULL, kind int, note text) PARTITION BY RANGE (day);
  CREATE TABLE early PARTITION OF log FOR VALUES FROM (0) TO (10)`;
const KEYED_LOG = `${LOG}; ALTER TABLE log ADD PRIMARY KEY (day)`;
const LATE = 'CREATE TABLE late PARTITION OF log FOR VALUES FROM (10) TO (20)';
const LOG_ROWS = "INSERT INTO log VALUES (1, 1, 'a')";
const ITEM = 'CREATE TABLE item (id int PRIMARY KEY, price int)';

export const IMPORTED_CASES: Record<string, MigrationCase> = {
  "a partition's own key, default and NOT NULL": {
    ...(await extended(
      LOG,
      "ALTER TABLE early ADD PRIMARY KEY (kind), ALTER note SET NOT NULL, ALTER note SET DEFAULT 'x'",
    )),
    rows: LOG_ROWS,
    hazards: CHECKS,
  },
  "a parent's default over a partition's own": {
    ...(await changed(
      `${LOG}; ALTER TABLE early ALTER kind SET DEFAULT 2`,
      'kind int',
      'kind int DEFAULT 1',
    )),
    hazards: [],
  },
  'a bound and a column at once': {
    ...(await changed(LOG, /note text(.*)10/s, 'remark text, extra int$120')),
    renames: [{ from: 'log.note', to: 'log.remark' }],
    rows: LOG_ROWS,
    hazards: CHECKS,
    then: ['SELECT remark FROM log', ['a']],
  },
  "a new partition, as a dump has it, leaves its parent's index alone": {
    ...(await extended(
      `${LOG}; CREATE INDEX by_kind ON log (kind)`,
      `CREATE TABLE late (day int NOT NULL, kind int, note text); CREATE INDEX late_by_kind ON late (kind);
       ALTER TABLE log ATTACH PARTITION late FOR VALUES FROM (10) TO (20)`,
    )),
    sql: [
      'CREATE TABLE late ( day integer NOT NULL, kind integer, note text )',
      'CREATE INDEX late_by_kind ON late (kind)',
      'ALTER TABLE log ATTACH PARTITION late FOR VALUES FROM (10) TO (20)',
    ],
    hazards: [],
  },
  'a new partition whose rows lie in the default one': {
    ...(await extended(`${LOG}; CREATE TABLE rest PARTITION OF log DEFAULT`, LATE)),
    rows: 'INSERT INTO log (day) VALUES (15)',
    hazards: CHECKS,
    refused: 'default partition',
  },
  "a parent's index that takes a partition's key as its part": {
    ...(await extended(
      `${LOG}; ALTER TABLE early ADD CONSTRAINT own PRIMARY KEY (day)`,
      'CREATE UNIQUE INDEX ON log (day)',
    )),
    hazards: CHECKS,
  },
  'a partition of a table that others refer to': {
    ...(await extended(`${KEYED_LOG}; CREATE TABLE alarm (day int PRIMARY KEY REFERENCES log)`, LATE)),
    hazards: [],
  },
  'a column that parent and child both declare': {
    ...(await scripts(
      'CREATE TABLE a (x int); CREATE TABLE b (x int, y int) INHERITS (a)',
      'CREATE TABLE a (x bigint, z text); CREATE TABLE b (x bigint, y int, z text) INHERITS (a)',
    )),
    hazards: ['rewrites-table'],
  },
  'a function that shares its name with triggers': {
    ...(await extended(
      `${ITEM}; CREATE TABLE box (id int PRIMARY KEY)`,
      `CREATE FUNCTION item() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
       CREATE TRIGGER item BEFORE UPDATE ON item FOR EACH ROW EXECUTE FUNCTION item();
       CREATE TRIGGER item BEFORE UPDATE ON box FOR EACH ROW EXECUTE FUNCTION item()`,
    )),
    hazards: [],
  },
  'types, tables, views and functions that need each other': {
    ...(await extended(
      `${ITEM}; CREATE TABLE place (city text)`,
      `CREATE TYPE route AS (origin place);
       CREATE TABLE trip (id int PRIMARY KEY, way route); ALTER TABLE item ADD way route;
       CREATE VIEW trips AS SELECT id FROM trip;
       CREATE FUNCTION first_trip() RETURNS trips LANGUAGE sql AS 'TABLE trips LIMIT 1'`,
    )),
    hazards: [],
  },
  'an enum that loses a value, under a function that a check calls': {
    ...(await changed(
      `CREATE TYPE size AS ENUM ('s', 'm', 'l');
       CREATE FUNCTION fits(size) RETURNS boolean LANGUAGE sql IMMUTABLE AS 'SELECT true';
       CREATE TABLE shirt (id int PRIMARY KEY, cut size CHECK (fits(cut)))`,
      ", 'l'",
      '',
    )),
    rows: "INSERT INTO shirt VALUES (1, 'm')",
    hazards: [...MOVES, 'blocks-writes'],
  },
  "a new function keeps the script's settings": {
    ...(await extended(
      `SET check_function_bodies = false; CREATE FUNCTION one() RETURNS int LANGUAGE sql AS 'SELECT 1'; ${ITEM}`,
      "CREATE FUNCTION stock() RETURNS bigint LANGUAGE sql AS 'SELECT count(*) FROM box'; CREATE TABLE box (id int PRIMARY KEY)",
    )),
    hazards: [],
  },
  'a materialized view from a dump can be read after it is made again': {
    ...(await changed(
      `${ITEM}; CREATE MATERIALIZED VIEW prices AS SELECT price FROM item WITH NO DATA`,
      'price int',
      'price bigint',
    )),
    hazards: ['rewrites-table'],
    then: ['SELECT count(*)::int FROM prices', [4]],
  },
  'an extension is moved, not dropped': {
    ...(await scripts(
      'CREATE SCHEMA tools; CREATE EXTENSION pg_trgm; CREATE TABLE t (id int PRIMARY KEY)',
      'CREATE SCHEMA tools; CREATE EXTENSION pg_trgm SCHEMA tools; CREATE TABLE t (id int PRIMARY KEY)',
    )),
    sql: ['ALTER EXTENSION pg_trgm SET SCHEMA tools'],
    hazards: [],
  },
  'a generated column that fails for a row': {
    ...(await extended(ITEM, 'ALTER TABLE item ADD share int GENERATED ALWAYS AS (100 / price) STORED')),
    rows: 'INSERT INTO item VALUES (1, 0)',
    hazards: MOVES,
    refused: 'division by zero',
  },
  'a counter too short for the rows': {
    ...(await extended(ITEM, 'ALTER TABLE item ADD place int GENERATED ALWAYS AS IDENTITY (MAXVALUE 2)')),
    hazards: MOVES,
    refused: 'maximum value',
  },
};
