import type {
  AlterPolicyStmt,
  AlterTableType,
  CreatePolicyStmt,
  CreateTrigStmt,
  Node,
  ObjectType,
  RangeVar,
  RuleStmt,
} from 'libpg-query';
import { Binder } from '../bind/binder';
import { bareReference, referenceTo } from '../bind/references';
import { tableScope, type Scope } from '../bind/scope';
import type { Catalog } from '../catalog/catalog';
import { findColumn } from '../catalog/family';
import type { Fragment, RawObject, Relation } from '../catalog/objects';
import { duplicate, missing } from '../catalog/refusal';
import { relationName, strings, toName } from '../syntax/ast';
import { findOwned, ownedBy } from './find-object';
import { addRaw, bindSubject, createRaw, forget, RAW } from './raw';
import type { Replay } from './replay';
import { turnIntoView } from './views';

// Triggers, rules and policies: raw statements that belong to a table.

const FIRING = /^AT_(Enable|Disable)(Always|Replica)?(Trig|Rule)(All|User)?$/;

export function createTrigger(replay: Replay, statement: CreateTrigStmt): void {
  const { source } = replay;
  const place = placeOn(
    replay.catalog,
    statement.relation,
    'OBJECT_TRIGGER',
    statement.trigname,
    statement.replace,
  );
  const bind = (binder: Binder): void => {
    const parts = strings(statement.funcname);
    binder.routine(
      source.locate(parts, source.findBack('execute', source.whole.to - 1) + 2),
      toName(parts),
      0,
    );
    bindColumnNames(binder, place.owner, statement.columns, source.find(['of'], source.find(['update'], 3)));
  };
  createRaw(replay, statement, { ...place, bind });
}

export function createRule(replay: Replay, statement: RuleStmt): void {
  if (statement.rulename === '_RETURN') return turnIntoView(replay, statement);
  createRaw(
    replay,
    statement,
    placeOn(replay.catalog, statement.relation, 'OBJECT_RULE', statement.rulename, statement.replace),
  );
}

export function createPolicy(replay: Replay, statement: CreatePolicyStmt): void {
  const { owner, name, ...shape } = placeOn(
    replay.catalog,
    statement.table,
    'OBJECT_POLICY',
    statement.policy_name,
    false,
  );
  const policy = addRaw(replay.catalog, { type: shape.type, stage: 'end', owner, name: name.name, sql: [] });
  setPolicyClauses(replay, policy, owner, statement);
}

export function alterPolicy(replay: Replay, statement: AlterPolicyStmt): void {
  const owner = replay.catalog.relation(relationName(statement.table));
  const policy =
    findOwned(owner, 'OBJECT_POLICY', statement.policy_name) ??
    missing(`the policy ${statement.policy_name}`);
  setPolicyClauses(replay, policy, owner, statement);
}

/** `ENABLE` and `DISABLE`, of a trigger or a rule. False for any other command. */
export function setFiring(
  catalog: Catalog,
  table: Relation,
  subtype: AlterTableType,
  name: string | undefined,
): boolean {
  const [, verb = '', when, what, everyOne] = FIRING.exec(subtype) ?? [];
  if (!what) return false;
  const noun = what === 'Rule' ? 'RULE' : 'TRIGGER';
  const owners = ownedBy(table).filter(
    (raw) => raw.type === `OBJECT_${noun}` && (everyOne !== undefined || raw.name === name),
  );
  // A partition's trigger may be its parent's, and then the command is kept as it is.
  if (owners.length === 0 && !everyOne && table.kind === 'table' && table.bound) return false;
  if (owners.length === 0 && !everyOne) missing(`the ${noun.toLowerCase()} ${name}`);
  for (const owner of owners) {
    const command = ` ${[verb, when ?? [], noun].flat().join(' ').toUpperCase()} `;
    const sql = [['ALTER TABLE ', referenceTo(table), command, bareReference(owner)]];
    if (verb === 'Enable' && !when) forget(catalog, owner, 'firing');
    else addRaw(catalog, { name: '', owner, stage: 'end', topic: 'firing', sql });
  }
  return true;
}

/** Binds a list of a table's columns, for which the parser gives no locations. */
export function bindColumnNames(
  binder: Binder,
  table: Relation,
  names: readonly Node[] | undefined,
  from: number,
): void {
  for (const name of strings(names)) {
    const column = table.kind === 'table' || table.kind === 'view' ? findColumn(table, name) : undefined;
    if (column) binder.hole(binder.source.locate([name], from), (written) => bareReference(column, written));
  }
}

export function scopeOf(table: Relation): Scope | undefined {
  return table.kind === 'table' || table.kind === 'view' ? tableScope(table, ['old', 'new']) : undefined;
}

interface Placement {
  type: ObjectType;
  name: { name: string };
  stage: 'end';
  owner: Relation;
  scope?: Scope;
  existing?: RawObject;
}

function placeOn(
  catalog: Catalog,
  relation: RangeVar | undefined,
  type: ObjectType,
  name = '',
  replace = false,
): Placement {
  const owner = catalog.relation(relationName(relation));
  const existing = findOwned(owner, type, name);
  if (existing && !replace) duplicate(name);
  return { type, name: { name }, stage: 'end', owner, scope: scopeOf(owner), existing };
}

/** A policy is kept as its head, roles, `USING` and `WITH CHECK`, since `ALTER POLICY` replaces any of the last three. */
function setPolicyClauses(
  replay: Replay,
  policy: RawObject,
  table: Relation,
  statement: AlterPolicyStmt,
): void {
  const { catalog, source } = replay;
  const binder = new Binder(catalog, source).walk(statement, scopeOf(table));
  bindSubject(binder, policy, { name: policy.name });
  const afterName = source.dottedName(source.at(statement.table?.location)).to;
  const starts = [0, ...['to', 'using', 'with'].map((word) => source.find([word], afterName))];
  const sql = starts.map((from, at): Fragment => {
    const to = Math.min(source.whole.to, ...starts.slice(at + 1));
    const earlier = policy.sql[at];
    if (earlier && (at === 0 || from >= to)) return earlier;
    return from >= to ? [] : [at === 0 ? '' : '\n  ', ...binder.fragment({ from, to })];
  });
  catalog.journal.set(policy, { sql });
  catalog.track(policy);
  replay.say(RAW);
}
