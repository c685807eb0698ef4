import type { AlterTableCmd, AlterTableStmt, AlterTableType, RangeVar } from 'libpg-query';
import { Binder } from '../bind/binder';
import { referenceTo } from '../bind/references';
import type { Catalog } from '../catalog/catalog';
import { usersOf } from '../catalog/needs';
import type { Index, Relation, Table, View } from '../catalog/objects';
import { missing, Refusal } from '../catalog/refusal';
import { all, as, listItems, nameText, relationName } from '../syntax/ast';
import type { Range } from '../syntax/source';
import { addTableColumn, alterColumn, dropColumn, type Alteration } from './alter-column';
import { addConstraint, changeConstraint, dropConstraint } from './alter-constraint';
import { attachIndex } from './indexes';
import { attachPartition, detach, inherit, readBound } from './inheritance';
import { isKey } from './keys';
import { resetParameters, setParameters, tablespaceName } from './parameters';
import { addRaw, keepRaw, RAW, SERVER_ROLES } from './raw';
import { skip, type Replay } from './replay';
import { setFiring } from './triggers';

/** PostgreSQL runs a statement's commands in these passes, whatever their order. The rest come last. */
const PASSES: readonly (readonly AlterTableType[])[] = [
  ['AT_DropColumn', 'AT_DropConstraint', 'AT_DropNotNull', 'AT_DropIdentity', 'AT_DropExpression'],
  ['AT_AlterColumnType'],
  ['AT_AddColumn'],
  ['AT_SetExpression', 'AT_SetNotNull'],
];
const ROW_SECURITY: Partial<Record<AlterTableType, Table['physical']>> = {
  AT_EnableRowSecurity: { rowSecurity: true },
  AT_DisableRowSecurity: { rowSecurity: undefined },
  AT_ForceRowSecurity: { forceRowSecurity: true },
  AT_NoForceRowSecurity: { forceRowSecurity: undefined },
};

/** `ALTER TABLE`, and `ALTER INDEX`, `VIEW`, `SEQUENCE` and a composite `TYPE`, which parse as one. */
export function alterTable(replay: Replay, statement: AlterTableStmt): void {
  const { catalog, source } = replay;
  const commands = all(statement.cmds, 'AlterTableCmd');
  if (commands.every(({ subtype }) => subtype === 'AT_ChangeOwner')) return skip(replay, SERVER_ROLES);
  const name = relationName(statement.relation);
  const relation = statement.objtype === 'OBJECT_TYPE' ? catalog.findType(name) : catalog.findRelation(name);
  if (!relation || relation.kind === 'enum')
    return statement.missing_ok
      ? skip(replay, 'It does not exist.')
      : missing(`the relation ${nameText(name)}`);
  if (relation.kind === 'raw')
    return keepRaw(replay, statement, {
      owner: relation,
      stage: commands.some(({ subtype }) => subtype === 'AT_AddConstraint' || /Trig|Rule/.test(subtype ?? ''))
        ? 'end'
        : 'early',
      names: name,
    });

  const nameEnd = source.dottedName(source.at(statement.relation?.location)).to;
  const ranges = source.items({
    from: nameEnd + Number(source.is(nameEnd, '*') || source.is(nameEnd, ')')),
    to: source.whole.to,
  });
  const steps = commands.map((command, at) => ({
    command,
    range: ranges[at] ?? source.whole,
    pass: passOf(command),
  }));
  const columnConstraints: (() => void)[] = [];
  for (const { command, range, pass } of steps.toSorted((a, b) => a.pass - b.pass)) {
    if (pass >= PASSES.length) for (const add of columnConstraints.splice(0)) add();
    if (changeRelation(replay, relation, command)) continue;
    const alteration = relation.kind === 'table' && {
      replay,
      table: relation,
      command,
      range,
      recurse: statement.relation?.inh ?? false,
    };
    if (alteration && command.subtype === 'AT_AddColumn')
      columnConstraints.push(...[addTableColumn(alteration) ?? []].flat());
    else if (!alteration || !changeTable(alteration)) keepCommandRaw(replay, relation, command, range);
  }
  for (const add of columnConstraints) add();
}

function passOf({ subtype, def }: AlterTableCmd): number {
  if (subtype === 'AT_ColumnDefault' && !def) return 0;
  const pass = PASSES.findIndex((subtypes) => subtype && subtypes.includes(subtype));
  return pass >= 0 ? pass : PASSES.length + Number(!isKey(as(def, 'Constraint') ?? {}));
}

/** The commands that several kinds of relation take. False for any other. */
function changeRelation(
  { catalog }: Replay,
  relation: Exclude<Relation, { kind: 'raw' }>,
  { subtype, name, def }: AlterTableCmd,
): boolean {
  const { journal } = catalog;
  if (subtype === 'AT_ChangeOwner' || subtype === 'AT_DropOids') return true;
  if (subtype === 'AT_SetLogged' || subtype === 'AT_SetUnLogged') {
    const unlogged = subtype === 'AT_SetUnLogged' || undefined;
    if (relation.kind === 'table') journal.set(relation, { physical: { ...relation.physical, unlogged } });
    const affected = relation.kind === 'table' ? relation.columns.flatMap(usersOf) : [relation];
    for (const sequence of affected) if (sequence.kind === 'sequence') journal.set(sequence, { unlogged });
    return true;
  }
  if (relation.kind === 'sequence') return false;
  if (subtype === 'AT_SetRelOptions' || subtype === 'AT_ResetRelOptions') {
    const change = subtype === 'AT_SetRelOptions' ? setParameters : resetParameters;
    journal.set(relation, { parameters: change(relation.parameters, listItems(def)) });
  } else if (subtype === 'AT_SetTableSpace') {
    const tablespace = tablespaceName(name);
    journal.set<typeof relation>(
      relation,
      relation.kind === 'index' ? { tablespace } : { physical: { ...relation.physical, tablespace } },
    );
  } else if (relation.kind === 'index') {
    const child =
      subtype === 'AT_AttachPartition'
        ? catalog.relation(relationName(as(def, 'PartitionCmd')?.name))
        : undefined;
    if (child?.kind !== 'index') return false;
    if (child.table.kind !== 'table' || child.table.parents[0] !== relation.table)
      throw new Refusal(`${child.name} is not on a partition of ${relation.table.name}`);
    attachIndex(catalog, relation, child);
  } else if (subtype === 'AT_ClusterOn' || subtype === 'AT_DropCluster')
    chooseIndex(catalog, relation, 'clustered', name);
  else return subtype !== undefined && setFiring(catalog, relation, subtype, name);
  return true;
}

/** False for a command that the model has no form for. */
function changeTable(alteration: Alteration): boolean {
  const { replay, table, command } = alteration;
  const { catalog } = replay;
  const { subtype, name, def } = command;
  const setPhysical = (patch: Table['physical']): void =>
    catalog.journal.set(table, { physical: { ...table.physical, ...patch } });
  const partition = as(def, 'PartitionCmd');
  const other = relatedTable(catalog, partition?.name ?? as(def, 'RangeVar'));
  if (other && other.kind !== 'table') return false;
  if (subtype === 'AT_DropColumn') dropColumn(alteration);
  else if (subtype === 'AT_AddConstraint') addConstraint(alteration);
  else if (subtype === 'AT_DropConstraint') dropConstraint(alteration);
  else if (subtype === 'AT_ValidateConstraint' || subtype === 'AT_AlterConstraint')
    changeConstraint(alteration);
  else if (subtype === 'AT_SetAccessMethod')
    setPhysical({ accessMethod: name === 'heap' ? undefined : name });
  else if (subtype && ROW_SECURITY[subtype]) setPhysical(ROW_SECURITY[subtype]);
  else if (subtype === 'AT_ReplicaIdentity') {
    const { identity_type: kind, name: index } = as(def, 'ReplicaIdentityStmt') ?? {};
    setPhysical({ replicaIdentity: kind === 'f' ? 'full' : kind === 'n' ? 'nothing' : undefined });
    chooseIndex(catalog, table, 'replicaIdentity', index);
  } else if (other && partition?.bound)
    attachPartition(catalog, other, table, readBound(replay, partition.bound, table));
  else if (other && partition) detach(catalog, other, table);
  else if (other) (subtype === 'AT_AddInherit' ? inherit : detach)(catalog, table, other);
  else if (name !== undefined && !subtype?.endsWith('Trig')) alterColumn(alteration);
  else return false;
  return true;
}

function relatedTable(catalog: Catalog, relation: RangeVar | undefined): Relation | undefined {
  return relation && catalog.relation(relationName(relation));
}

/** Gives one index, or none, a mark that only one of a table's may have. */
export function chooseIndex(
  catalog: Catalog,
  table: Table | View,
  mark: 'clustered' | 'replicaIdentity',
  name: string | undefined,
): void {
  if (name !== undefined && !table.indexes.some((index) => index.name === name)) missing(`the index ${name}`);
  for (const index of table.indexes)
    catalog.journal.set<Index>(index, { [mark]: index.name === name || undefined });
}

function keepCommandRaw(replay: Replay, relation: Relation, command: AlterTableCmd, range: Range): void {
  const { catalog, source } = replay;
  const text = new Binder(catalog, source).walk(command).fragment(range);
  const head = relation.kind === 'index' ? 'ALTER INDEX ' : 'ALTER TABLE ';
  addRaw(catalog, {
    name: '',
    owner: relation,
    stage: 'end',
    sql: [[head, referenceTo(relation), ' ', ...text]],
  });
  replay.say(RAW);
}
