export interface StandInCase {
  sql: string;
  /** Every stand-in and omission, each by a part of its message. */
  listed: string[];
  /** Queries that must each give true, once every table has all its rows. */
  holds?: string[];
}

const typeOf = (table: string, column: string) => `(SELECT pg_typeof(${column})::text FROM ${table} LIMIT 1)`;
const has = (name: string) => `SELECT to_regclass('${name}') IS NOT NULL`;
const hasConstraint = (name: string) => `SELECT EXISTS (SELECT FROM pg_constraint WHERE conname = '${name}')`;

/** Each is run on a PostgreSQL whose administrator is no superuser, so `vector` and `postgis` are never to be had. */
export const STAND_IN_CASES: Record<string, StandInCase> = {
  'a hosted platform: its table, function, role and schema': {
    sql: `
      create extension "uuid-ossp" with schema extensions;
      create table member (id uuid primary key references auth.users on delete cascade, code uuid default uuid_generate_v4());
      create table memo (id int primary key, owner uuid not null default auth.uid() references member);
      alter table memo enable row level security; alter table memo force row level security;
      create policy own on memo to authenticated, anon using (owner = auth.uid());
      create policy files on storage.objects using (true)`,
    listed: [
      'auth.uid()',
      'auth.users lives',
      'role authenticated',
      'role anon',
      'policy files on storage.objects is left',
    ],
    holds: [
      'SELECT count(*) = 200 FROM member JOIN auth.users USING (id)',
      'SELECT count(*) = 0 FROM memo',
      `SELECT set_config('request.jwt.claim.sub', id::text, false) FROM member LIMIT 1; SELECT auth.uid() IN (SELECT id FROM member)`,
    ],
  },
  'vectors keep their width, and lose only their index': {
    sql: `
      create extension vector;
      create table passage (id int primary key, big vector(300) not null, small halfvec(4) not null default '[0,0,0,0]',
        thin sparsevec(99) not null, body text check (body <> ''), check (vector_norm(big) > 0));
      create index near on passage using hnsw (big vector_cosine_ops);
      comment on index near is 'gone with it';
      create index by_body on passage (body)`,
    listed: [
      'extension vector is left out',
      'passage.big has the type real[] in place of vector(300)',
      'passage.small has the type smallint[]',
      'passage.thin has the type text',
      'default of passage.small is left out',
      'check passage_big_check on passage is left out',
      'index near on passage is left out',
    ],
    holds: [
      'SELECT bool_and(cardinality(big) = 300 AND cardinality(small) = 4) AND count(DISTINCT big) = 200 FROM passage',
      has('by_body'),
      hasConstraint('passage_body_check'),
    ],
  },
  'shapes keep their GiST index': {
    sql: `
      create table depot (id int primary key, x float8, y float8, yard geometry(Polygon, 3857),
        spot geography(Point) generated always as (st_makepoint(x, y)::geography) stored, tag gis.geometry unique);
      create index depot_spot on depot using gist (spot)`,
    listed: [
      'extension postgis is left out',
      'depot.yard has the type polygon',
      'depot.spot has the type point',
      'depot.tag has the type text',
      'expression of depot.spot',
    ],
    holds: [has('depot_spot'), 'SELECT count(spot) > 100 FROM depot'],
  },
  'a type that lives elsewhere, as a key, in an array, a cast and a function': {
    sql: `
      create table a (id ulid primary key, mood crm.mood not null default 'ok'::crm.mood, moods crm.mood[]);
      create table b (id int primary key, a ulid not null references a);
      create function grade(m crm.mood) returns bigint language sql return (select length(m) from a limit 1)`,
    listed: [
      'a.id has the type uuid',
      'b.a has the type uuid',
      'a.mood has the type text',
      'a.moods has the type text[]',
      'schema crm',
      'type crm.mood',
    ],
    holds: [`SELECT ${typeOf('b', 'a')} = 'uuid'`, `SELECT grade('fine') = 4`],
  },
  'a function is made up for a default, and a check or index on one is left out': {
    sql: `
      create table t (id int primary key, code text not null default ids.next_code('t', 8), n bigint not null default snowflake(),
        constraint sound check (luhn(code)), constraint short check (length(code) < 99));
      create index by_sound on t (phonetic(code))`,
    listed: [
      'schema ids',
      'function ids.next_code',
      'function snowflake is not in the sandbox. One that makes up a result of type bigint',
      'check sound',
      'index by_sound',
    ],
    holds: [
      'INSERT INTO t (id) VALUES (-1), (-2); SELECT count(DISTINCT code) = 2 FROM t WHERE id < 0',
      hasConstraint('short'),
    ],
  },
  'a view gets the tables and columns that it reads, of types that fit': {
    sql: `
      create table member (id uuid primary key references auth.users, seats int);
      create view who as select u.email, u.plan, u.last_seen, u.raw_user_meta_data ->> 'name' as name, o.size
        from member m join auth.users u on u.id = m.id left join storage.objects o on o.owner = m.id
        where u.plan > m.seats and u.last_seen < now()`,
    listed: [
      'auth.users lives',
      'schema storage',
      'table storage.objects',
      'objects.owner lives elsewhere. A column of type uuid',
      'users.email lives elsewhere. A column of type text',
      'users.plan lives elsewhere. A column of type bigint',
      'users.last_seen lives elsewhere. A column of type timestamptz',
      'users.raw_user_meta_data lives elsewhere. A column of type jsonb',
      'objects.size',
    ],
    holds: [has('who'), 'SELECT count(email) > 100 FROM auth.users'],
  },
  'extensions that the script takes for granted': {
    sql: `
      create table t (id uuid primary key default extensions.uuid_generate_v4(), salt text default gen_salt('md5'), name citext);
      create view alike as select similarity(name, 'x') from t`,
    listed: ['schema extensions', 'extension uuid-ossp', 'extension pgcrypto', 'extension pg_trgm'],
    holds: ['SELECT count(similarity) > 100 FROM alike'],
  },
  'partitions that a job makes': {
    sql: `
      create schema partman; create extension pg_partman schema partman;
      create table event (at timestamptz not null, n int) partition by range (at);
      create table shard (n int not null) partition by hash (n);
      select partman.create_parent('public.event', 'at', '1 day')`,
    listed: [
      'event has no partitions',
      'shard has no partitions',
      'extension pg_partman',
      'select partman.create_parent',
    ],
  },
  'what only a superuser may do, or another server has': {
    sql: `
      create extension dblink;
      create table t (id int primary key, name text collate "Klingon", words tsvector generated always as (to_tsvector('elvish', name)) stored)
        using columnar tablespace fast;
      create domain ticket as bigint default nextval('shared.ticket');
      create function py() returns int language plpython3u as 'return 1';
      create function noisy() returns event_trigger language plpgsql as 'begin end';
      create event trigger watch on ddl_command_end execute function noisy();
      create trigger hook after insert on t for each row execute function hooks.post();
      alter publication realtime add table t`,
    listed: [
      'tablespace fast',
      'extension dblink is left out: only a superuser',
      'function py is left out',
      'collation Klingon',
      'text search configuration elvish',
      'schema shared',
      'sequence shared.ticket',
      'access method of t is left out',
      'event trigger watch is left out',
      'trigger hook on t is left out',
      'alter publication',
    ],
  },
  'Fill goes without a trigger that needs what is not there, and with the others': {
    sql: `
      create table t (id int primary key, by uuid not null, n int);
      create table u (id int primary key);
      create function stamp() returns trigger language plpgsql as 'begin new.by = auth.uid(); return new; end';
      create function seven() returns trigger language plpgsql as 'begin new.n = 7; return new; end';
      create function post() returns trigger language plpgsql as 'begin perform net.http_post(new.id); return new; end';
      create trigger stamp before insert on t for each row execute function stamp();
      create trigger seven before insert on t for each row execute function seven();
      create trigger post after insert on u for each row execute function post()`,
    listed: [
      'auth.uid()',
      'without the trigger stamp on t',
      'without the trigger post on u: schema "net" does not exist',
    ],
    holds: ['SELECT bool_and(n = 7) FROM t', `SELECT bool_and(tgenabled = 'O') FROM pg_trigger`],
  },
};
