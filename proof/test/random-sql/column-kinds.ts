/** A type, and what people write with it. In a check, `$c` stands for the column. */
export interface ColumnKind {
  types: string[];
  defaults: string[];
  checks?: string[];
  /** The statement that must come first. */
  needs?: string;
  /** Its index method, where btree has no order for it; `none` where no method has. */
  method?: 'gin' | 'gist' | 'none';
  collates?: boolean;
}

/** One to a line, or parted by ` ; `. */
const list = (text: string) => text.trim().split(/\s*\n\s*| ; /);

const TEXT_DEFAULTS = list(String.raw`
  '' ; 'new' ; 'New Value' ; 'it''s' ; 'Shop::Order' ; 'a:::b' ; '0' ; '-1' ; 'null' ; 'true' ; '{}' ; 'a\b' ; 'é ☃' ; 'now()'
  null ; null::text ; null::character varying ; 'x'::text ; 'x'::character varying ; ('x') ; E'a\nb' ; $$q$$ ; 5 ; 'nextval' ; ' '
  md5(random()::text) ; substr(md5(random()::text), 1, 8) ; substring(md5(random()::text) from 1 for 8) ; left(md5('a'), 6)
  gen_random_uuid() ; gen_random_uuid()::text ; replace(gen_random_uuid()::text, '-', '') ; current_user ; session_user
  'INV-' || to_char(now(), 'YYYY') ; 'a' || 'b' || 1 ; lower('ABC') ; concat('u_', gen_random_uuid()) ; lpad(7::text, 6, '0')
  current_setting('app.user', true) ; coalesce(current_setting('app.user', true), 'nobody') ; encode(sha256('a'), 'hex')
  to_char(current_date, 'YYYYMMDD') ; trim(' a ') ; cast('x' as text) ; current_schema ; pg_catalog.upper('a')`);
const TEXT_CHECKS = list(String.raw`
  $c <> '' ; length($c) > 0 ; char_length($c) between 1 and 20 ; $c in ('a', 'b') ; $c not in ('x', 'y') ; $c = 'a' ; $c in ('a')
  $c ~ '^[a-z]+$' ; $c ~* '^\w+@\w+\.\w+$' ; $c like 'a%' ; $c not like '% %' ; $c = lower($c) ; trim($c) <> '' ; btrim($c) = $c
  $c is null or $c in ('a', 'b') ; $c in ('a', 'b') or $c is null ; $c in ('a', 'b') and $c <> 'c' ; $c similar to '[a-z]+'
  $c = any (array['a', 'b']) ; $c::text = any (array['a'::character varying, 'b'::character varying]::text[]) ; $c is not null
  $c in ('it''s', 'a, b', 'c (d)') ; lower($c) in ('a', 'b') ; position('@' in $c) > 1 ; substring($c, 1, 1) <> '_' ; $c != 'x'
  $c <> all (array['x', 'y']) ; length(trim($c)) >= 2 ; $c !~ '\s' ; $c in ('v1.0', 'v2.0') ; left($c, 1) = 'a' ; not $c = 'z'
  $c like 'a!%' escape '!' ; $c ~ E'^\\d+$' ; octet_length($c) <= 255 ; coalesce($c, '') not in ('x', 'y') ; $c > ''
  'a' = $c ; $c::text in ('a', 'b') ; $c <> '' and ($c = 'a' or $c = 'b') ; ($c = 'a') = ($c is null) ; $c = case when $c = 'a' then 'b' end
  $c in ('a', null) ; $c in ('a]', 'b') ; $c ilike any (array['a%', 'b%']) ; $c is distinct from 'a' ; $c = any ('{a,b}') ; $c in ('', 'a')`);
const NUMBER_CHECKS = list(`
  $c > 0 ; $c >= 0 and $c <= 100 ; $c between 1 and 5 ; $c between -90 and 90 ; $c in (1, 2, 3) ; $c in (-1, 0, 1) ; $c <> 0
  $c not in (4, 13) ; $c is null or $c > 0 ; abs($c) < 1000 ; $c * 2 > 1 ; $c > 0.00 ; $c < 1e6 ; $c >= .5 ; 0 < $c ; $c = 1
  $c + 1 between 0 and 10 ; not ($c between 5 and 6) ; $c::numeric(10,2) > 0 ; $c = any (array[1, 2]) ; $c > '0' ; -$c < 5
  $c = -1 ; $c in (-1) ; $c in (-1, -2) ; $c = '1' ; $c in ('1', '2') ; $c = 5000000000 ; $c not in (-1, 1) ; $c::text = '1' ; true`);
const CLOCK_DEFAULTS = list(`
  now() ; NOW() ; current_timestamp ; CURRENT_TIMESTAMP ; (CURRENT_TIMESTAMP) ; current_timestamp(0) ; current_timestamp(3)
  current_timestamp(6) ; localtimestamp ; localtimestamp(0) ; current_date ; clock_timestamp() ; statement_timestamp() ; null
  transaction_timestamp() ; now() at time zone 'utc' ; current_timestamp at time zone 'UTC' ; timezone('utc', now())
  timezone('utc'::text, now()) ; now() + interval '7 days' ; current_timestamp + interval '1 hour' ; now() - '30 days'::interval
  now() + '1 year' ; now() + interval '1 day 2 hours' ; now() + interval '2' day ; now() + 2 * interval '1 week' ; now()::date
  now()::timestamp ; now()::timestamp(0) ; date_trunc('day', now()) ; date_trunc('second', current_timestamp) ; to_timestamp(0)
  ('now'::text)::timestamp(6) with time zone ; '1970-01-01 00:00:00+00' ; '2020-02-03T04:05:06.5+02:00' ; '2020-01-01' ; 'epoch'
  '2020-01-01 10:00:00' ; 'infinity' ; '-infinity' ; '0001-01-01 00:00:00+00'::timestamptz ; timestamp '2001-02-03 04:05'
  current_date + interval '1 month' ; (now() at time zone 'utc') + interval '90 minutes' ; now() + make_interval(days => 3)`);

export const COLUMN_KINDS: ColumnKind[] = [
  { types: ['text'], defaults: TEXT_DEFAULTS, checks: TEXT_CHECKS, collates: true },
  {
    types: ['varchar(80)', 'character varying(255)', 'varchar'],
    defaults: TEXT_DEFAULTS,
    checks: TEXT_CHECKS,
    collates: true,
  },
  {
    types: ['char(3)', 'character(1)', 'char', 'bpchar'],
    defaults: list(`'Y' ; '' ; 'N'::bpchar ; null ; 'a'::char(1)`),
    checks: list(`$c in ('Y', 'N') ; $c <> '' ; $c = upper($c) ; $c ~ '^[A-Z]'`),
  },
  {
    types: ['citext'],
    needs: 'create extension if not exists citext',
    defaults: list(`'' ; 'Mixed' ; null`),
    checks: list(`$c <> '' ; $c in ('a', 'b') ; $c ~ '@'`),
  },
  {
    types: ['integer', 'smallint', 'bigint', 'int8'],
    defaults: list(`
      0 ; 1 ; -1 ; '0' ; '-5' ; (0) ; (-1) ; +3 ; 007 ; null ; 0::bigint ; '1'::smallint ; (-1)::integer ; '-1'::integer ; 60 * 60
      1 + 2 * 3 ; 1.0 ; floor(random() * 100) ; (random() * 10)::int ; extract(year from now()) ; date_part('year', current_date)
      extract(dow from current_date)::integer ; 1 << 4 ; current_setting('app.org', true)::integer ; -1::smallint ; 1_000`),
    checks: NUMBER_CHECKS,
  },
  {
    types: ['bigint'],
    defaults: list(`
      9007199254740993 ; -3000000000 ; '5000000000' ; extract(epoch from now()) * 1000 ; txid_current()
      (extract(epoch from clock_timestamp()) * 1000)::bigint ; floor(extract(epoch from current_timestamp))`),
  },
  {
    types: ['numeric', 'numeric(10,2)', 'decimal(12, 4)', 'numeric(8)', 'real', 'double precision', 'float'],
    defaults: list(`
      0 ; 0.0 ; 0.00 ; 1.5 ; -0.50 ; -1 ; '0' ; '1.50' ; '-2.5' ; .5 ; 5. ; 1e3 ; 1.5e-3 ; null ; 0::numeric ; '0'::double precision
      0.0::real ; 'NaN' ; random() ; round(1.234, 2) ; 1.0 / 3 ; (0)::numeric(10,2) ; 100000 ; -0.0 ; pi()`),
    checks: NUMBER_CHECKS,
  },
  {
    types: ['boolean', 'bool'],
    defaults: list(`true ; FALSE ; 't' ; 'f' ; 'yes' ; '0' ; 'false'::boolean ; null ; (true) ; 1::boolean`),
    checks: list(`$c ; $c = true ; $c is not false ; not $c or $c is null ; $c = 't'`),
  },
  {
    types: ['timestamptz', 'timestamp with time zone', 'timestamptz(3)', 'timestamp(6) with time zone'],
    defaults: CLOCK_DEFAULTS,
    checks: list(
      `$c <= now() ; $c > '2000-01-01 00:00+00' ; $c < current_timestamp + interval '1 day' ; isfinite($c)`,
    ),
  },
  {
    types: ['timestamp', 'timestamp(3)', 'timestamp(0) without time zone', 'timestamp(6)'],
    defaults: CLOCK_DEFAULTS,
    checks: list(
      `$c > '2000-01-01' ; $c = date_trunc('day', $c) ; extract(year from $c) > 1990 ; $c::date > date '1999-1-1'`,
    ),
  },
  {
    types: ['date'],
    defaults: list(`
      current_date ; now() ; current_timestamp ; now()::date ; current_date + 30 ; current_date - 1 ; ('now'::text)::date ; null
      '2020-01-31' ; '2020-1-5' ; date '1999-12-31' ; 'infinity' ; (now() at time zone 'utc')::date ; now()::date - 7 ; '20200105'`),
    checks: list(
      `$c = '2000-1-1' ; $c in ('2000-01-01', '2001-1-1') ; $c >= '1900-01-01' ; $c <= current_date ; $c between '2000-01-01' and '2100-01-01' ; $c + '1 day'::interval > $c`,
    ),
  },
  {
    types: ['time', 'time(0)', 'timetz'],
    defaults: list(
      `'09:00' ; '17:30:00' ; '9:00' ; '08:00:00+02' ; current_time ; localtime ; localtime(0) ; now() ; current_time(2)`,
    ),
  },
  {
    types: ['interval', 'interval(0)', 'interval day to second'],
    defaults: list(`
      '1 hour' ; '30 days' ; '00:15:00' ; '1 year 2 months' ; interval '5 minutes' ; '0' ; 'P1D' ; '1.5 hours' ; '-1 day' ; null
      '2 weeks'::interval ; '36 hours' ; '10 min' ; '500 milliseconds'`),
    checks: list(`$c > '0' ; $c >= interval '1 minute' ; $c < '1 day 12 hours'`),
  },
  {
    types: ['uuid'],
    needs: 'create extension if not exists "uuid-ossp"',
    defaults: list(`
      gen_random_uuid() ; (gen_random_uuid()) ; uuid_generate_v4() ; public.uuid_generate_v4() ; uuid_generate_v1mc() ; uuidv7()
      '00000000-0000-0000-0000-000000000000' ; 'A0EEBC999C0B4EF8BB6D6BB9BD380A11' ; md5(random()::text)::uuid ; null ; uuid_nil()
      current_setting('app.tenant', true)::uuid ; nullif(current_setting('app.tenant', true), '')::uuid ; gen_random_uuid()::uuid`),
  },
  {
    types: ['jsonb'],
    method: 'gin',
    defaults: list(`
      '{}' ; '[]' ; '{}'::jsonb ; '{"b":1, "a": [true, null]}' ; '{"b":1,"a":2}'::jsonb ; 'null' ; '"text"' ; '1.50' ; null ; '{}'::json
      '{"it''s": "x"}' ; '{"class": "A::B"}' ; jsonb_build_object() ; jsonb_build_object('a', 1) ; jsonb_build_array() ; '[1, 2]'
      '{"big": 12345678901234567890}' ; '{ }' ; to_jsonb(0) ; '{"__proto__": 1}' ; 'true'`),
    checks: list(
      `jsonb_typeof($c) = 'object' ; $c ? 'id' ; $c ->> 'kind' in ('a', 'b') ; $c <> '{}' ; $c @> '{"v":1}' ; $c is json`,
    ),
  },
  {
    types: ['json'],
    method: 'none',
    defaults: list(`'{}' ; '{"b":1,  "a":2}' ; '[]'::json ; json_build_object() ; '{}'::jsonb ; 'null'`),
  },
  {
    types: ['text[]', 'varchar(20)[]', 'varchar[]', 'text[][]'],
    method: 'gin',
    defaults: list(`
      '{}' ; '{}'::text[] ; array[]::text[] ; ARRAY[]::varchar[] ; array['a', 'b'] ; array['a b', 'c"d', ''] ; '{a,b}' ; '{"a", "b c"}'
      array['x'::text] ; array['x']::varchar[] ; null ; '{NULL}' ; array['null'] ; string_to_array('a,b', ',')`),
    checks: list(
      `cardinality($c) > 0 ; array_length($c, 1) <= 5 ; $c <> '{}' ; 'a' = any ($c) ; $c[1] <> ''`,
    ),
  },
  {
    types: ['integer[]', 'bigint[]', 'numeric(6,2)[]', 'double precision[]', 'smallint[]'],
    method: 'gin',
    defaults: list(
      `'{}' ; '{1, 2}' ; array[1, 2] ; array[]::integer[] ; array[-1] ; '{{1,2},{3,4}}' ; array[0]::bigint[]`,
    ),
  },
  {
    types: [
      'uuid[]',
      'boolean[]',
      'date[]',
      'timestamptz[]',
      'timestamp(3)[]',
      'char(2)[]',
      'inet[]',
      'jsonb[]',
    ],
    method: 'gin',
    defaults: ["'{}'", 'null'],
  },
  {
    types: ['bytea'],
    defaults: list(String.raw`'' ; '\x00FF' ; 'abc' ; '\x'::bytea ; decode('00', 'hex')`),
    checks: ['length($c) = 32'],
  },
  { types: ['inet', 'cidr'], defaults: list(`'0.0.0.0/0' ; '127.0.0.1' ; '10.0.0.0/8' ; '::1'`) },
  { types: ['money'], defaults: list(`0 ; '1.50' ; 0::money`) },
  { types: ['bit(4)', 'bit varying(8)', 'varbit'], defaults: list(`B'0101' ; '0000' ; null`) },
  { types: ['bit', 'macaddr', 'oid', 'name', '"char"', 'regclass', 'float(10)'], defaults: ['null'] },
  { types: ['tsvector'], method: 'gin', defaults: list(`'' ; to_tsvector('english', '') ; 'b a'`) },
  {
    types: ['int4range', 'numrange'],
    method: 'gist',
    defaults: list(`'empty' ; '[1,5]' ; '(,)'`),
    checks: ['not isempty($c)'],
  },
  {
    types: ['tstzrange'],
    method: 'gist',
    defaults: list(`tstzrange(now(), null) ; tstzrange(current_timestamp, null, '[)') ; 'empty'`),
  },
  { types: ['point'], method: 'gist', defaults: list(`'(0,0)' ; point(0, 0) ; '1, 2'`) },
  { types: ['xml'], method: 'none', defaults: ["'<a/>'"] },
  {
    types: ['hstore'],
    needs: 'create extension if not exists hstore',
    method: 'gin',
    defaults: list(`'' ; ''::hstore ; 'a=>1'`),
  },
  {
    types: ['mood'],
    needs: `create type mood as enum ('calm', 'Very Glad', 'it''s fine')`,
    defaults: list(`'calm' ; 'Very Glad'::mood ; 'it''s fine' ; null ; 'calm'::public.mood`),
    checks: list(`$c <> 'calm' ; $c in ('calm', 'Very Glad') ; $c = 'calm'`),
  },
  {
    types: ['mood[]'],
    needs: `create type mood as enum ('calm', 'Very Glad', 'it''s fine')`,
    method: 'gin',
    defaults: list(
      `'{}' ; '{calm}' ; array[]::mood[] ; array['calm'::mood] ; array['calm', 'Very Glad']::mood[]`,
    ),
  },
  {
    types: ['"OrderState"'],
    needs: `create type "OrderState" as enum ('OPEN', 'PAID')`,
    defaults: list(`'OPEN' ; 'PAID'::"OrderState"`),
    checks: [`$c <> 'PAID'`],
  },
  {
    types: ['billing.plan'],
    needs: `create schema if not exists billing; create type billing.plan as enum ('free', 'pro')`,
    defaults: list(`'free' ; 'pro'::billing.plan`),
    checks: [`$c <> 'pro'`],
  },
  {
    types: ['email'],
    needs: `create domain email as varchar(120) check (value like '%@%')`,
    defaults: list(`'a@b' ; 'a@b'::email ; null`),
    checks: [`$c <> ''`],
  },
  {
    types: ['flag'],
    needs: 'create domain flag as boolean not null default false',
    defaults: list(`true ; 'f'`),
  },
  {
    types: ['amount'],
    needs: 'create domain amount numeric(12,2) default 0',
    defaults: list(`1 ; 0.50 ; -1 ; null`),
    checks: ['$c >= 0'],
  },
  { types: ['slug'], needs: 'create domain slug as text collate "C"', defaults: ["''"] },
  {
    types: ['moment'],
    needs: 'create domain moment as timestamptz(3)',
    defaults: list(`current_timestamp ; now()`),
  },
  {
    types: ['pair'],
    needs: 'create type pair as (x integer, y integer)',
    defaults: list(`'(1,2)' ; row(1, 2)`),
  },
  {
    types: ['bigint', 'integer', 'numeric', 'text'],
    needs: 'create sequence ticket_no start 100',
    defaults: list(
      `nextval('ticket_no') ; nextval('public.ticket_no'::regclass) ; nextval('ticket_no') + 1000 ; nextval('ticket_no'::text)`,
    ),
  },
  {
    types: ['text', 'varchar(30)'],
    needs: `create function short_id(size bigint default 8, prefix text default '') returns text language sql as $$ select prefix || size $$`,
    defaults: list(
      `short_id() ; public.short_id(12) ; short_id(6, 'u_') ; 'x' || short_id() ; short_id()::varchar`,
    ),
  },
];
