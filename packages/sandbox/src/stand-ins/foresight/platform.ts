import {
  columnDefaultSql,
  rawObject,
  readStatement,
  type Diagram,
  type Edit,
  type Entity,
  type Schema,
} from '@entiform/core';
import type { Foresight } from './foresight';

const claim = (name: string): string => `nullif(current_setting('request.jwt.claim${name}', true), '')`;

/** Each with its type, and the setting that it reads on Supabase. */
const AUTH_FUNCTIONS = [
  { name: 'uid', type: 'uuid', setting: '.sub' },
  { name: 'role', type: 'text', setting: '.role' },
  { name: 'email', type: 'text', setting: '.email' },
  { name: 'jwt', type: 'jsonb', setting: 's' },
];

/** PostgreSQL would not miss these until a trigger ran, since it does not look into a function's body. */
export function* authFunctions(
  { tables, views, rawStatements }: Schema,
  diagram: Diagram,
): Generator<Foresight> {
  const texts = [
    ...tables.flatMap(({ columns, checks }) => [
      ...columns.map((column) => ({ origin: column.origin, sql: columnDefaultSql(column) ?? '' })),
      ...checks,
    ]),
    ...views,
    ...rawStatements.map(({ id, sql }) => ({ origin: id, sql })),
  ].filter(({ sql }) => /auth"?\./i.test(sql));
  let hasSchema = diagram.namespaces.some(({ name }) => name === 'auth');
  for (const { name, type, setting } of AUTH_FUNCTIONS) {
    const call = new RegExp(String.raw`\bauth"?\."?${name}"?\s*\(`, 'i');
    const callers = texts.filter(({ sql }) => call.test(sql));
    if (!callers[0] || callers.some(({ sql }) => call.test(rawObject(sql)?.target ?? ''))) continue;
    const sql = `CREATE FUNCTION auth.${name}() RETURNS ${type} LANGUAGE sql STABLE RETURN ${claim(setting)}::${type}`;
    const element = { id: `stand-in-auth-${name}`, sql, phase: 'setup' } as const;
    const edits: Edit[] = [
      { op: 'add', list: 'rawStatements', element, before: diagram.rawStatements[0]?.id },
    ];
    if (!hasSchema)
      edits.push({ op: 'add', list: 'namespaces', element: { id: 'stand-in-auth', name: 'auth' } });
    hasSchema = true;
    const message = `auth.${name}() lives elsewhere. Its stand-in gives NULL until you SET request.jwt.claim${setting}.`;
    yield {
      edits,
      standIn: {
        kind: 'stand-in',
        element: callers[0].origin,
        message,
        call: `'request.jwt.claim${setting}'`,
      },
    };
  }
}

const ALWAYS_THERE = new Set(['public', 'current_user', 'current_role', 'session_user']);

/** A sandbox has one role, so a policy for any other is made for that one. */
export function* policyRoles({ rawStatements }: Schema): Generator<Foresight> {
  for (const { id, sql } of rawStatements) {
    const list = readStatement(sql, (cursor) => {
      cursor.expect('create policy', 'alter policy');
      while (!cursor.take('to')) if (cursor.next().value === '(' || cursor.sees('rename')) return undefined;
      const { start } = cursor;
      const roles = [cursor.next().value];
      while (cursor.take(',')) roles.push(cursor.next().value);
      return { start, end: cursor.end, roles: roles.filter((role) => !ALWAYS_THERE.has(role)) };
    });
    if (!list) continue;
    const patch = { sql: `${sql.slice(0, list.start)}CURRENT_USER${sql.slice(list.end)}` };
    for (const role of list.roles) {
      const message = `The role ${role} lives elsewhere. In policies, the sandbox’s own role stands in for it.`;
      yield { edits: [{ op: 'update', id, patch }], standIn: { kind: 'stand-in', element: id, message } };
    }
  }
}

/** A sandbox has the default tablespace alone. */
export function* tablespaces({ tables, views }: Schema, { entities }: Diagram): Generator<Foresight> {
  const stored = [...tables, ...views].flatMap((relation) => [
    relation,
    ...relation.indexes,
    ...('uniques' in relation
      ? [relation.primaryKey ?? [], relation.uniques, relation.exclusions].flat()
      : []),
  ]);
  if (!stored.some(({ physical }) => physical?.tablespace)) return;
  for (const entity of entities) {
    const names: string[] = [];
    const patch = JSON.parse(JSON.stringify(entity), (key, value: unknown) => {
      if (key !== 'tablespace' || typeof value !== 'string' || value === 'pg_default') return value;
      names.push(value);
      return undefined;
    }) as Entity;
    for (const name of names) {
      const message = `The tablespace ${name} lives elsewhere. The default one stands in for it.`;
      const { id } = entity;
      yield { edits: [{ op: 'update', id, patch }], standIn: { kind: 'stand-in', element: id, message } };
    }
  }
}
