import {
  DEFAULT_SCHEMA,
  extensionType,
  quoteIdentifier,
  quoteLiteral,
  rawObject,
  readStatement,
  type Schema,
} from '@entiform/core';
import type pg from 'pg';
import type { Site } from './site';
import { isRefusal } from './sql-error';

/**
 * The extensions that only a superuser may create, and that the administrator creates for a sandbox. None reaches
 * files, programs or the network, once `SEALED` is out of reach. The trusted ones, a sandbox creates by itself.
 */
const SAFE = [
  'vector',
  'postgis',
  'earthdistance',
  'bloom',
  'moddatetime',
  'autoinc',
  'insert_username',
  'intagg',
];

/** These take a projection as text, which can name a file. */
const SEALED = `
  SELECT p.oid::regprocedure::text AS routine FROM pg_proc p JOIN pg_depend d ON d.objid = p.oid AND d.deptype = 'e'
  JOIN pg_extension e ON e.oid = d.refobjid AND e.extname = 'postgis'
  WHERE proname IN ('postgis_transform_geometry', 'postgis_transform_pipeline_geometry')`;

/** An extension's script runs as a superuser and looks into the schemas of those that it requires, which the role may have made. */
const STATE = `
  SELECT EXISTS (SELECT FROM pg_extension WHERE extname = name) AS installed,
    EXISTS (SELECT FROM pg_extension WHERE extname = ANY (requires)) AS exposed,
    to_regnamespace($2) IS NOT NULL AS "hasSchema"
  FROM pg_available_extension_versions JOIN pg_available_extensions USING (name)
  WHERE name = $1 AND version = default_version`;

const ASIDE = '"#aside"';
const CLEAN = '"#clean"';

/** The extensions that a schema creates or has types of, each with the schema to put it in. */
export function wantedExtensions({ extensions, rawStatements, tables }: Schema): Map<string, string> {
  const used = tables.flatMap(({ columns }) => columns.flatMap(({ type }) => extensionType(type) ?? []));
  const created = rawStatements.flatMap(
    ({ sql }) =>
      readStatement(sql, (cursor) => {
        cursor.expect('create extension if not exists', 'create extension');
        const name = cursor.next().value;
        while (cursor.peek() && !cursor.take('schema')) cursor.next();
        return [[name, cursor.peek()?.value ?? DEFAULT_SCHEMA] as const];
      }) ?? [],
  );
  return new Map([
    ...used.flatMap(({ extension, schema }) => (schema ? [[extension, schema] as const] : [])),
    ...extensions.map(({ name }) => [name, DEFAULT_SCHEMA] as const),
    ...created,
  ]);
}

/**
 * Creates those of the wanted extensions that are safe and installed, and gives them. One that fails is left to the
 * build, which stands in for it. `entered` says that the role has been in this database.
 */
export async function provideExtensions(
  admin: pg.Client,
  { name: role }: Site,
  wanted: ReadonlyMap<string, string>,
  entered: boolean,
): Promise<Map<string, string>> {
  const provided = new Map<string, string>();
  for (const [name, home] of [...wanted].filter(([each]) => SAFE.includes(each))) {
    const schema = quoteIdentifier(home);
    const [state] = (
      await admin.query<Record<'installed' | 'exposed' | 'hasSchema', boolean>>(STATE, [name, schema])
    ).rows;
    if (state?.installed) provided.set(name, home);
    if (!state || state.installed || (entered && state.exposed)) continue;
    const create = `CREATE EXTENSION ${name} SCHEMA ${schema} CASCADE`;
    try {
      await admin.query('BEGIN');
      if (!state.hasSchema) await admin.query(`CREATE SCHEMA ${schema} AUTHORIZATION ${role}`);
      if (entered && state.hasSchema) await createBeside(admin, create, schema);
      else await admin.query(create);
      for (const { routine } of (await admin.query<{ routine: string }>(SEALED)).rows)
        await admin.query(`REVOKE ALL ON FUNCTION ${routine} FROM PUBLIC`);
      await admin.query('COMMIT');
      provided.set(name, home);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await admin.query('ROLLBACK');
    }
  }
  return provided;
}

/**
 * The role may have put functions into `schema` for the extension's script to call as a superuser. So the script runs
 * in an empty schema of that name, and what it made is moved. PostGIS may not be moved because its functions spell out
 * their schema's name, which here stays true.
 */
async function createBeside(admin: pg.Client, create: string, schema: string): Promise<void> {
  await admin.query(`ALTER SCHEMA ${schema} RENAME TO ${ASIDE}; CREATE SCHEMA ${schema}; ${create}`);
  await admin.query(`ALTER SCHEMA ${schema} RENAME TO ${CLEAN}; ALTER SCHEMA ${ASIDE} RENAME TO ${schema}`);
  const { rows } = await admin.query<{ name: string; movable: boolean }>(
    `SELECT extname AS name, extrelocatable AS movable FROM pg_extension WHERE extnamespace = $1::regnamespace`,
    [CLEAN],
  );
  for (const { name, movable } of rows) {
    const mark = (value: boolean): string =>
      movable
        ? ''
        : `UPDATE pg_extension SET extrelocatable = ${value} WHERE extname = ${quoteLiteral(name)};`;
    await admin.query(
      `${mark(true)} ALTER EXTENSION ${quoteIdentifier(name)} SET SCHEMA ${schema}; ${mark(false)}`,
    );
  }
  await admin.query(`DROP SCHEMA ${CLEAN}`);
}

/** Whether a statement creates, describes or drops what the administrator provides, which the role may not do. */
export function isProvided(sql: string, provided: ReadonlyMap<string, string>): boolean {
  if (SAFE.includes(/^DROP EXTENSION "?(\w+)"?$/.exec(sql)?.[1] ?? '')) return true;
  if (provided.size === 0 || !/extension|schema/i.test(sql)) return false;
  const made = rawObject(sql);
  if (made?.kind === 'SCHEMA') return [...provided.values()].includes(made.name);
  const name = readStatement(sql, (cursor) => {
    cursor.expect('create extension if not exists', 'create extension', 'comment on extension');
    return cursor.next().value;
  });
  return provided.has(name ?? '') || (name === 'cube' && provided.has('earthdistance'));
}
