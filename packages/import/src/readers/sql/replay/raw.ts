import type { CreateStmt, ObjectType } from 'libpg-query';
import { Binder } from '../bind/binder';
import { bareReference, nameReference } from '../bind/references';
import type { Scope } from '../bind/scope';
import { namespaceOf, TEMPORARY, type Catalog } from '../catalog/catalog';
import { dropObjects } from '../catalog/drop';
import type { CatalogObject, RawObject } from '../catalog/objects';
import { relationName, type Name } from '../syntax/ast';
import { ownedBy } from './find-object';
import { skip, type Replay, type Verdict } from './replay';

export const RAW: Verdict = { outcome: 'raw' };
export const SERVER_ROLES = 'Roles, owners and their privileges belong to a server, not to a schema.';

/** Keywords after which a statement gives the name of its subject. */
const BEFORE_NAME =
  `aggregate class collation column configuration conversion dictionary domain exists extension family function index
  language method parser policy procedure publication routine rule schema sequence server statistics table template trigger type view
  wrapper`.split(/\s+/);

/** Adds a raw statement, in place of an earlier one on the same topic. */
export function addRaw(catalog: Catalog, shape: Omit<RawObject, 'kind'>): RawObject {
  if (shape.owner && shape.topic) forget(catalog, shape.owner, shape.topic);
  return catalog.create<RawObject>({ ...shape, kind: 'raw' });
}

/** Drops an object's statements on a topic, and on the narrower topics that start with it. */
export function forget(catalog: Catalog, owner: CatalogObject, topic: string): void {
  dropObjects(
    catalog,
    ownedBy(owner).filter((raw) => `${raw.topic} `.startsWith(`${topic} `)),
    true,
  );
}

/** Binds the name of what a statement is about, for which the parser gives no location. */
export function bindSubject(
  binder: Binder,
  subject: CatalogObject,
  name: Name,
  from = binder.source.find(BEFORE_NAME, 1) + 1,
): void {
  const range = binder.source.locate([name.schema ?? [], name.name].flat(), from);
  const isQualified = namespaceOf(subject) !== undefined && subject.kind !== 'column';
  binder.hole(range, (written) =>
    isQualified ? nameReference(subject, name, written) : bareReference(subject, written),
  );
}

interface Keeping extends Pick<RawObject, 'owner' | 'stage' | 'topic'> {
  /** How the statement names its owner. */
  names?: Name;
  scope?: Scope;
  /** Binds what a walk of the tree does not find. */
  bind?: (binder: Binder) => void;
}

/** Keeps a statement that makes nothing with a name of its own. */
export function keepRaw(replay: Replay, tree: unknown, { names, scope, bind, ...shape }: Keeping): void {
  const binder = new Binder(replay.catalog, replay.source);
  if (names && shape.owner) bindSubject(binder, shape.owner, names);
  bind?.(binder);
  addRaw(replay.catalog, {
    ...shape,
    name: '',
    sql: [binder.walk(tree, scope).fragment(replay.source.whole)],
  });
  replay.say(RAW);
}

interface Creation
  extends Omit<Keeping, 'names' | 'topic'>, Pick<RawObject, 'signature' | 'valueType' | 'body'> {
  type: ObjectType;
  name: Name;
  /** It is in no schema. */
  global?: boolean;
  /** What `OR REPLACE` replaces. */
  existing?: RawObject;
}

/** Keeps a statement that makes an object which later statements may use, rename or drop. */
export function createRaw(
  replay: Replay,
  tree: unknown,
  { name, global, existing, scope, bind, ...shape }: Creation,
): RawObject {
  const { catalog, source } = replay;
  const namespace = global || shape.owner ? undefined : catalog.home(name.schema);
  const object = existing ?? addRaw(catalog, { ...shape, name: name.name, namespace, sql: [] });
  const binder = new Binder(catalog, source);
  bindSubject(binder, object, name);
  bind?.(binder);
  catalog.journal.set(object, { ...shape, sql: [binder.walk(tree, scope).fragment(source.whole)] });
  replay.say(RAW);
  return catalog.track(object);
}

/** A table whose columns the model cannot know: a foreign or typed table, or one made by a query. */
export function createRawRelation(
  replay: Replay,
  { relation, if_not_exists }: TableHead,
  tree: unknown,
  reason: string,
): void {
  const { catalog } = replay;
  const name = { ...relationName(relation), ...(relation?.relpersistence === 't' && { schema: TEMPORARY }) };
  if (if_not_exists && catalog.home(name.schema).relations.has(name.name))
    return skip(replay, 'It exists already.');
  const object = createRaw(replay, tree, { type: 'OBJECT_TABLE', name, stage: 'early' });
  // A table does not hold on to those it was copied from.
  const sql = object.sql.map((fragment) =>
    fragment.map((part) => (typeof part === 'string' ? part : { ...part, weak: true })),
  );
  catalog.journal.set(object, { sql });
  replay.say({ ...RAW, reason });
}

export type TableHead = Pick<
  CreateStmt,
  'relation' | 'options' | 'tablespacename' | 'accessMethod' | 'if_not_exists'
>;
