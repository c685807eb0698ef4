import { fromScript } from './harness/script-subject';
import type { Subject } from './harness/subject';

type ScriptCase = Omit<Subject, 'name' | 'diagram' | 'ddl'> & { sql: string };

/** It holds more than the scripts refer to, and none of that may be touched. */
const PLATFORM = `
  create schema auth;
  create type auth.level as enum ('low', 'high');
  create table auth.users (id uuid primary key, email text unique, level auth.level);
  create table auth.sessions (id uuid primary key, user_id uuid references auth.users);
  create schema extensions;
  create schema storage;
  create table storage.objects (id uuid primary key);
  create view storage.recent as select * from storage.objects;
  create function auth.uid() returns uuid language sql as 'select null::uuid'`;
const TENANTS = `
  create table org (id integer generated always as identity primary key, title text not null);
  create table crew (
    org_id integer not null references org, id integer generated always as identity, title text not null,
    primary key (org_id, id));
  create table job (
    org_id integer not null references org, id integer generated always as identity, crew_id integer, parent_id integer, title text not null,
    primary key (org_id, id),
    foreign key (org_id, crew_id) references crew (org_id, id) on delete set null (crew_id),
    foreign key (org_id, parent_id) references job (org_id, id));`;

/** Scripts as people bring them. Each is imported, and its export is proven on a database built from the script too. */
export const SCRIPTS: Record<string, ScriptCase> = {
  'a table that inherits a check and a serial': {
    sql: `create table item (id serial primary key, size int check (size > 0), check (id > 0) no inherit);
      create table heir (extra int primary key) inherits (item)`,
    notes: { mikroorm: ['left-alone', 'table-left-out'] },
    withoutRows: true,
  },
  'a table that inherits a default from one with no class': {
    sql: `create table log (at timestamptz default current_timestamp);
      create table entry (id int primary key) inherits (log)`,
    notes: { typeorm: ['default-drifts', 'no-primary-key'], mikroorm: ['no-primary-key', 'table-left-out'] },
    withoutRows: true,
  },
  'keys of one name in two schemas, on a column with capitals': {
    sql: `create schema audit; create table audit.event ("Id" int constraint main_key primary key);
      create table note (id int constraint main_key primary key)`,
  },
  'tables of one name in two schemas, with a comment on one': {
    sql: `create schema audit; create table audit.member (id int primary key, note text);
      create table member (id int primary key, note text); comment on column audit.member.note is 'Why'`,
    notes: { mikroorm: ['table-left-out'] },
  },
  'keys to a table with a composite key: to its unique column, and as a whole key of another type': {
    sql: `create table bay (x int, y int, code text not null unique, primary key (x, y));
      create table crate (id int primary key, bay_code text not null references bay (code));
      create table plan (x bigint, y bigint, primary key (x, y), foreign key (x, y) references bay)`,
    notes: {
      typeorm: ['relation-as-columns'],
      mikroorm: ['key-in-relation'],
      'mikroorm 6': ['key-in-relation', 'left-alone', 'relation-as-columns'],
    },
    withoutRows: true,
  },
  'a key that refers to itself, and two that refer to each other': {
    sql: `create table node (id int primary key references node);
      create table hull (id int primary key); create table mast (id int primary key references hull deferrable);
      alter table hull add foreign key (id) references mast deferrable`,
    notes: { mikroorm: ['left-alone', 'relation-as-columns'] },
    withoutRows: true,
  },
  'a column with the name that the inverse end of a one-to-one would have': {
    sql: `create table account (id int primary key, tag_account_id int);
      create table tag (account_id int primary key references account)`,
  },
  'a unique column in a composite key': {
    sql: `create table pulse (shard integer not null, id bigserial not null unique, beat_at timestamp, primary key (shard, id));`,
    catalog: ['pulse_id_key: UNIQUE (id)'],
  },
  'keys that share a tenant, and SET NULL of one column': {
    sql: TENANTS,
    catalog: [
      'job_org_id_crew_id_fkey: FOREIGN KEY (org_id, crew_id) REFERENCES crew(org_id, id) ON DELETE SET NULL (crew_id)',
    ],
    notes: { mikroorm: ['key-in-relation'] },
  },
  'SET NULL of one column, beside ON UPDATE SET NULL': {
    sql: TENANTS.replace('(crew_id),', '(crew_id) on update set null,'),
    notes: { mikroorm: ['key-in-relation', 'left-alone'] },
    withoutRows: true,
  },
  'a generated id after a relation in a composite key': {
    sql: `
      create table org (id serial primary key);
      create table crew (org_id int references org, id uuid default gen_random_uuid(), primary key (org_id, id))`,
  },
  'SET NULL on a required column': {
    sql: `
      create table loan (id serial primary key);
      create table fee (id serial primary key, loan_id integer not null references loan on delete set null);`,
  },
  'everyday defaults': {
    sql: `
      create table setting (
        id uuid primary key default gen_random_uuid(),
        prefs jsonb not null default '{"zone":"utc", "alerts": {"b":1,"a":[]}}',
        tags text[] not null default array[]::text[],
        ids uuid[] not null default '{}',
        offset_by bigint not null default -1,
        ratio numeric(5,2) not null default -0.50,
        seen_at timestamptz not null default current_timestamp,
        made_at timestamp(3) not null default current_timestamp,
        utc_at timestamp not null default (now() at time zone 'utc'),
        utc2_at timestamptz not null default timezone('utc'::text, now()),
        epoch_at timestamp not null default '1970-01-01 00:00:01+00:00',
        day date not null default current_date,
        expires_at timestamptz not null default now() + interval '7 days',
        ttl interval not null default '1 hour',
        nick varchar(20) default null
      );`,
    notes: { typeorm: ['default-drifts'] },
  },
  'a respelled default on a column that keys use': {
    sql: `
      create table day (on_date date default current_date primary key);
      create table shift (id int primary key, on_date date default current_date references day, unique (id, on_date));`,
    notes: { typeorm: ['default-drifts'] },
    withoutRows: true,
  },
  'a NULL default on a number with no scale': {
    sql: 'create table stock (id int primary key, amount numeric(8) default null)',
    notes: { typeorm: ['default-drifts'] },
  },
  'row security with no policy': {
    sql: 'create table memo (id int primary key); alter table memo enable row level security',
  },
  'a shared key of another integer type': {
    sql: 'create table a (id bigserial primary key); create table b (a_id integer primary key references a)',
    notes: { typeorm: ['relation-as-columns'], mikroorm: ['key-in-relation'] },
    withoutRows: true,
  },
  'checks that are not valid, name no column, or list a negative number': {
    sql: `
      create table vote (id int primary key, score int check (score in (-1, 1)), check (true));
      alter table vote add check (id > 0) not valid`,
    notes: { mikroorm: ['left-alone'] },
    withoutRows: true,
  },
  'outside: a project on a hosted platform': {
    outside: PLATFORM,
    sql: `
      create extension if not exists "uuid-ossp" with schema extensions;
      create table public.member (
        id uuid primary key references auth.users (id) on delete cascade,
        handle text not null unique
      );
      create table public.memo (
        id bigint generated by default as identity primary key,
        owner uuid not null default auth.uid() references public.member,
        body text not null
      );
      alter table public.memo enable row level security;
      create policy memo_owner on public.memo for all using (owner = auth.uid());`,
    catalog: ['member_id_fkey: FOREIGN KEY (id) REFERENCES auth.users(id) ON DELETE CASCADE'],
    withoutRows: true,
  },
  'outside: a namesake, a unique column and a link table': {
    outside: PLATFORM,
    sql: `
      create table users (id uuid primary key references auth.users, email text references auth.users (email));
      create table team (id int primary key);
      create table seat (team_id int references team, user_id uuid references auth.users (id), primary key (team_id, user_id))`,
    catalog: ['users_email_fkey: FOREIGN KEY (email) REFERENCES auth.users(email)'],
    notes: { 'mikroorm 6': ['left-alone', 'relation-as-columns'] },
    withoutRows: true,
  },
  'outside: only a unique column is known': {
    outside: PLATFORM,
    sql: 'create table invite (id int primary key, email text references auth.users (email))',
    withoutRows: true,
  },
  'outside: in public, with keys of other names than were guessed': {
    outside:
      'create table legacy (code text primary key, more int); create table bay (x int, y int, primary key (x, y))',
    sql: 'create table part (id int primary key, legacy text references legacy, a int, b int, foreign key (a, b) references bay)',
    catalog: ['part_a_b_fkey: FOREIGN KEY (a, b) REFERENCES bay(x, y)'],
    withoutRows: true,
  },
  'outside: rows that point at it': {
    outside: 'create schema auth; create table auth.users (id uuid primary key)',
    sql: 'create table memo (id int primary key, owner_id uuid not null references auth.users (id))',
  },
};

export function subjects(): Promise<Subject[]> {
  return Promise.all(
    Object.entries(SCRIPTS).map(async ([name, { sql, ...expected }]) => ({
      name,
      notes: [],
      ...(await fromScript(sql)),
      ...expected,
    })),
  );
}
