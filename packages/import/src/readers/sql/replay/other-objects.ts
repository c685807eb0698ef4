import { DEFAULT_SCHEMA, objectName, quoteIdentifier } from '@entiform/core';
import type {
  AlterDomainStmt,
  CreateCastStmt,
  CreateDomainStmt,
  CreateExtensionStmt,
  CreateRangeStmt,
  CreateStatsStmt,
  GrantStmt,
  Node,
  ObjectType,
} from 'libpg-query';
import type { Binder } from '../bind/binder';
import { readType } from '../bind/read-type';
import { bareReference } from '../bind/references';
import { namespaceOf } from '../catalog/catalog';
import type { CatalogObject } from '../catalog/objects';
import { duplicate, missing } from '../catalog/refusal';
import { all, constantText, nameText, option, relationName, strings, toName, type Name } from '../syntax/ast';
import { castName, findObject, namedParts, ownedBy } from './find-object';
import { addRaw, bindSubject, createRaw, keepRaw, RAW, SERVER_ROLES } from './raw';
import { skip, type Replay } from './replay';
import { bindFunction, bindFunctionOptions, findShell } from './routines';
import { bindColumnNames, scopeOf } from './triggers';

export function createDomain(replay: Replay, statement: CreateDomainStmt): void {
  const valueType = readType(replay.catalog, statement.typeName);
  const name = toName(strings(statement.domainname));
  const bind = (binder: Binder): void => keepConstraintNames(binder, name, statement.constraints);
  createRaw(replay, statement, { type: 'OBJECT_TYPE', name, stage: 'early', valueType, bind });
}

/** A domain's constraints are named after it, and keep those names when it is renamed. */
function keepConstraintNames(
  binder: Binder,
  domainName: Name,
  constraints: readonly Node[] | undefined,
): void {
  const { catalog, source } = binder;
  const target = catalog.findType(domainName);
  const namespace = target && namespaceOf(target);
  for (const { contype, conname, location } of all(constraints, 'Constraint')) {
    const label =
      contype === 'CONSTR_CHECK' ? 'check' : contype === 'CONSTR_NOTNULL' ? 'not_null' : undefined;
    if (!namespace || !label) continue;
    const name =
      conname ??
      objectName(domainName.name, [], label, (candidate) => namespace.constraintNames.has(candidate));
    catalog.countConstraint(namespace, name, 1);
    const render = (domain: CatalogObject): string =>
      conname || domain.name === domainName.name ? '' : ` CONSTRAINT ${quoteIdentifier(name)}`;
    binder.suffix(source.at(location) - 1, { target, written: '', render });
  }
}

export function alterDomain(replay: Replay, statement: AlterDomainStmt): void {
  const names = toName(strings(statement.typeName));
  const owner = replay.catalog.findType(names) ?? missing(`the domain ${nameText(names)}`);
  const dropped = statement.subtype === 'X' ? statement.name : undefined;
  const namespace = namespaceOf(owner);
  if (dropped && namespace?.constraintNames.has(dropped))
    replay.catalog.countConstraint(namespace, dropped, -1);
  const bind = (binder: Binder): void => keepConstraintNames(binder, names, statement.def && [statement.def]);
  keepRaw(replay, statement, {
    owner,
    names,
    bind,
    stage: 'early',
    topic: statement.subtype === 'T' ? 'default' : undefined,
  });
}

export function createRange(replay: Replay, statement: CreateRangeStmt): void {
  const name = toName(strings(statement.typeName));
  const bind = (binder: Binder): void => bindFunctionOptions(binder, statement.params);
  // Its multirange type and constructors come with it, and may be used without their schema.
  const namespace = replay.catalog.home(name.schema);
  if (replay.catalog.searchPath.includes(namespace.name)) replay.catalog.searchedSchemas.add(namespace);
  const owner = findShell(replay.catalog, statement.typeName);
  if (owner) keepRaw(replay, statement, { owner, names: name, stage: 'early', bind });
  else createRaw(replay, statement, { type: 'OBJECT_TYPE', name, stage: 'early', bind });
}

export function createCast(replay: Replay, statement: CreateCastStmt): void {
  const { sourcetype = {}, targettype = {}, func } = statement;
  const name = { name: castName(replay.catalog, [{ TypeName: sourcetype }, { TypeName: targettype }]) };
  const bind = (binder: Binder): void => bindFunction(binder, func);
  const cast = addRaw(replay.catalog, { ...name, type: 'OBJECT_CAST', stage: 'early', sql: [] });
  createRaw(replay, statement, {
    type: 'OBJECT_CAST',
    name: { name: '' },
    global: true,
    stage: 'early',
    existing: cast,
    bind,
  });
}

export function createStatistics(replay: Replay, statement: CreateStatsStmt): void {
  const { catalog, source } = replay;
  const table = catalog.relation(relationName(all(statement.relations, 'RangeVar')[0]));
  const name = toName(strings(statement.defnames));
  if (statement.if_not_exists && catalog.findRaw('OBJECT_STATISTIC_EXT', name).length > 0)
    return skip(replay, 'It exists already.');
  const columns = all(statement.exprs, 'StatsElem').flatMap((element): Node[] =>
    element.name ? [{ String: { sval: element.name } }] : [],
  );
  const bind = (binder: Binder): void => bindColumnNames(binder, table, columns, source.find(['on'], 0));
  createRaw(replay, statement, {
    type: 'OBJECT_STATISTIC_EXT',
    name,
    stage: 'end',
    scope: scopeOf(table),
    bind,
  });
}

/** Written afresh, so that it names its schema, and so that `SET SCHEMA` can change that. */
export function createExtension(
  replay: Replay,
  { extname: name = '', options, if_not_exists }: CreateExtensionStmt,
): void {
  const { catalog } = replay;
  if (name === 'plpgsql') return skip(replay, 'Every database has it.');
  if (catalog.findRaw('OBJECT_EXTENSION', { name }).length > 0)
    return if_not_exists ? skip(replay, 'It exists already.') : duplicate(name);
  const version = constantText(option(options, 'new_version')?.arg);
  const head = `CREATE EXTENSION IF NOT EXISTS ${quoteIdentifier(name)}`;
  const tail =
    (version ? ` VERSION ${quoteIdentifier(version)}` : '') + (option(options, 'cascade') ? ' CASCADE' : '');
  addRaw(catalog, { name, type: 'OBJECT_EXTENSION', stage: 'setup', sql: [[head], [], [tail]] });
  placeExtension(replay, name, constantText(option(options, 'schema')?.arg));
}

export function placeExtension(replay: Replay, name: string, schema: string | undefined): void {
  const { catalog } = replay;
  const extension = catalog.findRaw('OBJECT_EXTENSION', { name })[0] ?? missing(`the extension ${name}`);
  const namespace = schema === 'pg_catalog' ? undefined : catalog.home(schema);
  const clause =
    namespace?.name === DEFAULT_SCHEMA
      ? []
      : [' SCHEMA ', namespace ? bareReference(namespace) : 'pg_catalog'];
  catalog.journal.set(extension, { sql: extension.sql.with(1, clause) });
  catalog.track(extension);
  if (namespace) catalog.extensionSchemas.add(namespace);
  replay.say(RAW);
}

/** What is granted to or revoked from `PUBLIC` holds on any server, so it is kept. */
export function grant(replay: Replay, statement: GrantStmt): void {
  const { catalog, source } = replay;
  const { objtype, targtype, objects = [], grantees, privileges } = statement;
  if (
    !all(grantees, 'RoleSpec').every(({ roletype }) => roletype === 'ROLESPEC_PUBLIC') ||
    objtype === 'OBJECT_DATABASE'
  ) {
    return skip(replay, SERVER_ROLES);
  }
  const type = targtype === 'ACL_TARGET_OBJECT' ? objtype : 'OBJECT_SCHEMA';
  const subjects = objects.map((node) => ({
    object: findObject(catalog, type, node),
    name: toName(namedParts(type, node)),
  }));
  // Old dumps say of every table that PUBLIC has no rights to it, and spell out the rights to `public`.
  const isUsual = ({ object }: (typeof subjects)[number]): boolean =>
    object?.kind === 'namespace'
      ? object.name === DEFAULT_SCHEMA && targtype === 'ACL_TARGET_OBJECT'
      : !statement.is_grant &&
        object?.kind !== 'raw' &&
        object?.kind !== 'enum' &&
        !(object && ownedBy(object).some(({ type: kind }) => !kind));
  if (subjects.every(isUsual)) return skip(replay, SERVER_ROLES);
  const bind = (binder: Binder): void => {
    for (const { object, name } of subjects)
      if (object) bindSubject(binder, object, name, source.find(['on'], 0) + 1);
    const table = subjects[0]?.object;
    if (table?.kind === 'table')
      for (const { cols } of all(privileges, 'AccessPriv')) bindColumnNames(binder, table, cols, 2);
  };
  keepRaw(replay, statement, { owner: subjects[0]?.object, stage: 'end', bind });
}

/** An object that other statements only ever name as their subject: a publication, a server, an event trigger. */
export function createNamed(
  replay: Replay,
  tree: object,
  type: ObjectType,
  name: Name,
  stage: 'early' | 'end',
): void {
  const { catalog, source } = replay;
  const inSchema = type === 'OBJECT_OPCLASS' || type === 'OBJECT_OPFAMILY' || type === 'OBJECT_CONVERSION';
  if (!inSchema && catalog.findRaw(type, name).length > 0)
    return 'if_not_exists' in tree ? skip(replay, 'It exists already.') : duplicate(name.name);
  if (inSchema && name.schema === undefined) catalog.searchedSchemas.add(catalog.home(undefined));
  const bind = (binder: Binder): void => {
    const parts = strings('funcname' in tree ? (tree.funcname as Node[]) : []);
    if (parts.length > 0)
      binder.routine(
        source.locate(parts, source.findBack('execute', source.whole.to - 1) + 2),
        toName(parts),
        0,
      );
    for (const item of all('items' in tree ? (tree.items as Node[]) : [], 'CreateOpClassItem'))
      bindFunction(binder, item.name);
  };
  createRaw(replay, tree, { type, name, stage, global: !inSchema, bind });
}

export function alterNamed(replay: Replay, tree: unknown, type: ObjectType, names: Name): void {
  const [owner] = replay.catalog.findRaw(type, names);
  keepRaw(replay, tree, { owner, names, stage: owner?.stage ?? 'end' });
}
