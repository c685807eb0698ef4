import { embedSql, quoteIdentifier, quoteQualified, type Column, type Table } from '../postgres';
import { rewrites, step, type MigrationStep } from './migration';
import { plainName } from './side';

/** `RESET` for the parameters that go, and `SET` for the new list. */
function parameterChanges(old = '', now = ''): string[] {
  if (old === now) return [];
  const names = (list: string): string[] =>
    list.split(',').flatMap((each) => each.split('=', 1).join().trim() || []);
  const removed = names(old).filter((name) => !names(now).includes(name));
  return [
    ...(removed.length > 0 ? [`RESET (${removed.join(', ')})`] : []),
    ...(now ? [`SET (${embedSql(now)})`] : []),
  ];
}

export function tableSettings(old: Table, now: Table): MigrationStep[] {
  const [from, to] = [old.physical ?? {}, now.physical ?? {}];
  const alter = (change: string, copies = false): MigrationStep =>
    step(now.origin, `ALTER TABLE ${quoteQualified(now)} ${change}`, copies && rewrites(plainName(now)));
  const indexed = (table: Table): { clustered?: boolean; physical?: { replicaIdentity?: boolean } }[] =>
    [table.primaryKey ?? [], table.uniques, table.exclusions, table.indexes].flat();
  const isClustered = (table: Table): boolean => indexed(table).some(({ clustered }) => clustered);
  const identity = (table: Table): string =>
    indexed(table).some(({ physical }) => physical?.replicaIdentity)
      ? ''
      : (table.physical?.replicaIdentity ?? 'default');
  return [
    !from.unlogged !== !to.unlogged && alter(to.unlogged ? 'SET UNLOGGED' : 'SET LOGGED', true),
    from.tablespace !== to.tablespace &&
      alter(`SET TABLESPACE ${quoteIdentifier(to.tablespace ?? 'pg_default')}`, true),
    from.accessMethod !== to.accessMethod &&
      alter(`SET ACCESS METHOD ${quoteIdentifier(to.accessMethod ?? 'heap')}`, true),
    !from.rowSecurity !== !to.rowSecurity &&
      alter(`${to.rowSecurity ? 'ENABLE' : 'DISABLE'} ROW LEVEL SECURITY`),
    !from.forceRowSecurity !== !to.forceRowSecurity &&
      alter(`${to.forceRowSecurity ? '' : 'NO '}FORCE ROW LEVEL SECURITY`),
    identity(old) !== identity(now) &&
      identity(now) !== '' &&
      alter(`REPLICA IDENTITY ${identity(now).toUpperCase()}`),
    isClustered(old) && !isClustered(now) && alter('SET WITHOUT CLUSTER'),
    ...parameterChanges(from.with, to.with).map((change) => alter(change)),
  ].filter((each) => each !== false);
}

/** PostgreSQL 15 has no `DEFAULT` here. A type that took another storage than `plain` is of variable length. */
function usualStorage({ type }: Column, current: string | undefined): string {
  if (type.array) return 'extended';
  if (type.kind !== 'builtin' || current === 'plain') return 'default';
  return ['numeric', 'inet', 'cidr'].includes(type.name) ? 'main' : 'extended';
}

/** A change of type resets a column's storage and compression. */
export function columnSettings(table: Table, old: Column, now: Column, isRetyped: boolean): MigrationStep[] {
  const [from, to] = [
    { ...old.physical, ...(isRetyped && { storage: undefined, compression: undefined }) },
    now.physical ?? {},
  ];
  return [
    from.storage !== to.storage &&
      `SET STORAGE ${(to.storage ?? usualStorage(now, from.storage)).toUpperCase()}`,
    from.compression !== to.compression &&
      `SET COMPRESSION ${to.compression ? quoteIdentifier(to.compression) : 'DEFAULT'}`,
    from.statistics !== to.statistics && `SET STATISTICS ${to.statistics ?? -1}`,
    ...parameterChanges(from.options, to.options),
  ].flatMap((change) =>
    change
      ? [
          step(
            now.origin,
            `ALTER TABLE ONLY ${quoteQualified(table)} ALTER COLUMN ${quoteIdentifier(now.name)} ${change}`,
          ),
        ]
      : [],
  );
}
