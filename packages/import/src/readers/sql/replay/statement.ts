import type { CreateSchemaStmt, Node, SelectStmt } from 'libpg-query';
import { Binder } from '../bind/binder';
import { duplicate, missing } from '../catalog/refusal';
import { kindOf, nameText, relationName, strings, toName, type NodeKind, type NodeOf } from '../syntax/ast';
import { alterTable, chooseIndex } from './alter-table';
import { comment } from './comment';
import { createTable } from './create-table';
import { runBlock } from './do-block';
import { drop } from './drop-statement';
import { alterEnum, createEnum } from './enums';
import { findObject, namedParts } from './find-object';
import { createIndex } from './indexes';
import * as other from './other-objects';
import { call, select } from './procedural';
import { createRaw, createRawRelation, keepRaw, SERVER_ROLES } from './raw';
import { rename, setSchema } from './rename';
import { skip, type Replay } from './replay';
import { alterFunction, createFunction, define } from './routines';
import { alterSequence, createSequence } from './sequences';
import { setVariable } from './settings';
import { alterPolicy, createPolicy, createRule, createTrigger } from './triggers';
import { createFromQuery, createView } from './views';

type Handlers = { [Kind in NodeKind]?: (replay: Replay, statement: NodeOf<Kind>) => void };

const named = (names: readonly Node[] | undefined): ReturnType<typeof toName> => toName(strings(names));

const HANDLERS: Handlers = {
  CreateStmt: createTable,
  AlterTableStmt: alterTable,
  IndexStmt: createIndex,
  ViewStmt: createView,
  CreateTableAsStmt: createFromQuery,
  CreateEnumStmt: createEnum,
  AlterEnumStmt: alterEnum,
  CreateSeqStmt: createSequence,
  AlterSeqStmt: alterSequence,
  CreateSchemaStmt: createSchema,
  CommentStmt: comment,
  DropStmt: drop,
  RenameStmt: rename,
  AlterObjectSchemaStmt: setSchema,
  CreateFunctionStmt: createFunction,
  AlterFunctionStmt: alterFunction,
  DefineStmt: define,
  CreateTrigStmt: createTrigger,
  RuleStmt: createRule,
  CreatePolicyStmt: createPolicy,
  AlterPolicyStmt: alterPolicy,
  CreateDomainStmt: other.createDomain,
  AlterDomainStmt: other.alterDomain,
  CreateRangeStmt: other.createRange,
  CreateCastStmt: other.createCast,
  CreateStatsStmt: other.createStatistics,
  CreateExtensionStmt: other.createExtension,
  GrantStmt: other.grant,
  VariableSetStmt: setVariable,
  DoStmt: runBlock,
  CallStmt: (replay, statement) => call(replay, statement, statement.funccall ? [statement.funccall] : []),
  SelectStmt: selectOrCreate,
  CompositeTypeStmt: (replay, { typevar, coldeflist }) =>
    void createRaw(replay, coldeflist, { type: 'OBJECT_TYPE', name: relationName(typevar), stage: 'early' }),
  CreateForeignTableStmt: (replay, { base = {} }) =>
    createRawRelation(replay, base, base, 'A foreign table holds no rows of its own.'),
  RefreshMatViewStmt: ({ catalog }, { relation, skipData }) => {
    const view = catalog.relation(relationName(relation));
    if (view.kind === 'view') catalog.journal.set(view, { physical: { ...view.physical, noData: skipData } });
  },
  ClusterStmt: (replay, { relation, indexname }) => {
    const table = indexname === undefined ? undefined : replay.catalog.relation(relationName(relation));
    if (table?.kind === 'table' || table?.kind === 'view')
      chooseIndex(replay.catalog, table, 'clustered', indexname);
    else skip(replay, NO_CHANGE);
  },
  SecLabelStmt: (replay, { objtype, object }) => {
    const owner = findObject(replay.catalog, objtype, object);
    keepRaw(replay, undefined, { owner, names: toName(namedParts(objtype, object)), stage: 'end' });
  },
  CreateEventTrigStmt: (r, s) =>
    other.createNamed(r, s, 'OBJECT_EVENT_TRIGGER', { name: s.trigname ?? '' }, 'end'),
  AlterEventTrigStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_EVENT_TRIGGER', { name: s.trigname ?? '' }),
  CreatePublicationStmt: (r, s) =>
    other.createNamed(r, s, 'OBJECT_PUBLICATION', { name: s.pubname ?? '' }, 'end'),
  AlterPublicationStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_PUBLICATION', { name: s.pubname ?? '' }),
  CreateFdwStmt: (r, s) => other.createNamed(r, s, 'OBJECT_FDW', { name: s.fdwname ?? '' }, 'early'),
  AlterFdwStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_FDW', { name: s.fdwname ?? '' }),
  CreateForeignServerStmt: (r, s) =>
    other.createNamed(r, s, 'OBJECT_FOREIGN_SERVER', { name: s.servername ?? '' }, 'early'),
  AlterForeignServerStmt: (r, s) =>
    other.alterNamed(r, s, 'OBJECT_FOREIGN_SERVER', { name: s.servername ?? '' }),
  CreateAmStmt: (r, s) => other.createNamed(r, s, 'OBJECT_ACCESS_METHOD', { name: s.amname ?? '' }, 'early'),
  CreatePLangStmt: (r, s) =>
    s.plname === 'plpgsql'
      ? skip(r, 'Every database has it.')
      : other.createNamed(r, s, 'OBJECT_LANGUAGE', { name: s.plname ?? '' }, 'early'),
  CreateOpClassStmt: (r, s) => other.createNamed(r, s, 'OBJECT_OPCLASS', named(s.opclassname), 'early'),
  CreateOpFamilyStmt: (r, s) => other.createNamed(r, s, 'OBJECT_OPFAMILY', named(s.opfamilyname), 'early'),
  AlterOpFamilyStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_OPFAMILY', named(s.opfamilyname)),
  CreateConversionStmt: (r, s) =>
    other.createNamed(r, s, 'OBJECT_CONVERSION', named(s.conversion_name), 'early'),
  AlterStatsStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_STATISTIC_EXT', named(s.defnames)),
  AlterTSConfigurationStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_TSCONFIGURATION', named(s.cfgname)),
  AlterTSDictionaryStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_TSDICTIONARY', named(s.dictname)),
  AlterExtensionStmt: (r, s) => other.alterNamed(r, s, 'OBJECT_EXTENSION', { name: s.extname ?? '' }),
  AlterTypeStmt: (replay, statement) => {
    const names = named(statement.typeName);
    const owner = replay.catalog.findType(names) ?? missing(`the type ${nameText(names)}`);
    keepRaw(replay, statement, { owner, names, stage: 'early' });
  },
};

const NO_CHANGE = 'It does not change the schema.';

const SKIPPED = new Map(
  Object.entries({
    [SERVER_ROLES]: `CreateRole AlterRole AlterRoleSet DropRole GrantRole AlterOwner AlterDefaultPrivileges DropOwned
      ReassignOwned CreateUserMapping AlterUserMapping DropUserMapping`,
    'It is about the server, not the schema.': `Createdb Dropdb AlterDatabase AlterDatabaseSet AlterDatabaseRefreshColl
      AlterSystem CreateTableSpace DropTableSpace AlterTableSpaceOptions AlterTableMoveAll CreateSubscription
      AlterSubscription DropSubscription`,
    [NO_CHANGE]: `Insert Update Delete Merge Copy Truncate Vacuum Reindex Explain Lock CheckPoint Discard Load Notify Listen
      Unlisten ConstraintsSet Prepare Execute Deallocate DeclareCursor Fetch ClosePortal VariableShow AlterCollation Transaction`,
  }).flatMap(([reason, kinds]) =>
    kinds.split(/\s+/).map((kind) => [`${kind}Stmt`, reason] as [string, string]),
  ),
);

/**
 * Does to the catalog what PostgreSQL would do to a database. A statement of a kind not known here is kept as SQL.
 *
 * @throws Refusal
 */
export function replayStatement(replay: Replay, node: Node): void {
  const kind = kindOf(node);
  const statement = (node as Record<NodeKind, never>)[kind];
  const handler = HANDLERS[kind] as ((replay: Replay, statement: never) => void) | undefined;
  const reason = SKIPPED.get(kind);
  if (handler) handler(replay, statement);
  else if (reason) skip(replay, reason);
  else keepRaw(replay, statement, { stage: 'end' });
}

function createSchema(
  replay: Replay,
  { schemaname, authrole, if_not_exists, schemaElts }: CreateSchemaStmt,
): void {
  const { catalog, source } = replay;
  const name = schemaname ?? authrole?.rolename;
  if (name === undefined) return skip(replay, SERVER_ROLES);
  const existing = catalog.namespaces.get(name);
  if (existing && !existing.implied && !if_not_exists) duplicate(`the schema ${name}`);
  if (existing) catalog.journal.set(existing, { implied: false });
  else catalog.addNamespace(name, false);
  if (!schemaElts) return;

  // The statements within have no semicolons between them.
  const { searchPath } = catalog;
  catalog.journal.set<typeof catalog>(catalog, { searchPath: [name, ...searchPath] });
  for (let from = source.find(['create', 'grant'], 1); from < source.whole.to;) {
    let to = source.find(['create', 'grant'], from + 1);
    if (source.is(to - 1, 'with') || source.is(to - 1, 'grant'))
      to = source.find(['create', 'grant'], to + 1);
    replay.run(source.slice({ from, to }));
    from = to;
  }
  catalog.journal.set<typeof catalog>(catalog, { searchPath });
  replay.say({ outcome: 'understood' });
}

/** `SELECT ... INTO` is `CREATE TABLE AS` in other words. */
function selectOrCreate(replay: Replay, statement: SelectStmt): void {
  const { source } = replay;
  const relation = statement.intoClause?.rel;
  if (!relation) return select(replay, statement);
  const name = new Binder(replay.catalog, source).nameAt(relation.location) ?? source.whole;
  const before = source.slice({ from: 0, to: source.findBack('into', name.from) });
  const kind = { t: 'TEMPORARY ', u: 'UNLOGGED ' }[relation.relpersistence ?? ''] ?? '';
  replay.run(
    `CREATE ${kind}TABLE ${source.slice(name)} AS ${before} ${source.slice({ from: name.to, to: source.whole.to })}`,
  );
}
