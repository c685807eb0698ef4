import { CLASS_FAULT, newId, type Entity, type Fix } from '../../diagram';
import { MAX_COLUMNS } from '../../postgres';
import { columnsAt, columnsIn, keyColumns } from '../draft/columns';
import { isStored, sharesTable, type ClassDraft } from '../draft/drafts';
import { report, reportError } from '../draft/report';
import type { WithColumns, WithMembers } from '../draft/stages';
import { setPrimaryKey } from '../draft/table-objects';
import { inheritColumns } from './table-inheritance';

/** Gives each table its columns, those of its relations and parent tables included, and its primary key. */
export function layOutColumns(before: WithMembers): WithColumns {
  const context: WithColumns = { ...before, nameRequests: [] };
  inheritColumns(context);
  for (const table of context.tables)
    if (table.role === 'generator')
      setPrimaryKey(context, table, { origin: table.origin, columns: ['name'] });
  for (const cls of context.allClasses) finishTable(context, cls);
  return context;
}

function finishTable(context: WithColumns, cls: ClassDraft): void {
  if (sharesTable(cls)) return;
  const { table, groups } = cls.draft;
  const { origin, entity, bases, name } = cls.mapped;
  const own = columnsIn(groups).filter(({ borrowed }) => !borrowed);
  table.columns = [...new Set(own.map(({ column }) => column))];
  if (table.columns.length > MAX_COLUMNS) {
    reportError(
      context,
      'too-large',
      origin,
      `${name} has ${table.columns.length} columns, and a table holds at most ${MAX_COLUMNS}.`,
    );
  }

  const key = keyColumns(cls).map(({ column }) => column);
  for (const column of key) column.nullable = false;
  if (key.length === 0) {
    if (entity && !groups.some(({ primary }) => primary)) reportMissingId(context, cls, entity);
    return;
  }
  const columns = key.map((column) => column.name);
  if (!isStored(cls)) {
    table.primaryKey = { origin, name: '', columns };
    return;
  }
  const declarer = [...bases, entity].findLast((each) => each?.primaryKey);
  const { description, include, deferrable, clustered, physical, name: stated } = declarer?.primaryKey ?? {};
  const included = include?.flatMap((path) => columnsAt(cls.draft, path).map(({ column }) => column.name));
  setPrimaryKey(context, table, {
    origin: declarer?.id ?? origin,
    name: stated ?? cls.primaryKeyName,
    comment: description || undefined,
    columns,
    include: included?.length ? included : undefined,
    deferrable,
    clustered,
    physical,
  });
}

function reportMissingId(context: WithColumns, { mapped }: ClassDraft, entity: Entity): void {
  if (mapped.role !== 'entity' || mapped.table.partitionOf) return;
  const owner =
    mapped.strategy === 'tablePerClass'
      ? (mapped.bases.find(({ kind }) => kind === 'entity') ?? entity)
      : entity;
  const tolerated = entity.keyless === true || mapped.table.inherits !== undefined;
  report(context, {
    ...(tolerated ? { severity: 'warning' } : CLASS_FAULT),
    code: 'no-id',
    element: entity.id,
    message: `${entity.name} has no id${tolerated ? ', so it gets a table but no class' : ', and an ORM cannot tell its rows apart'}.`,
    fix: addId(owner),
  });
}

function addId(entity: Entity): Fix {
  const existing = entity.members.find(({ kind, name }) => kind === 'field' && name === 'id');
  if (existing)
    return {
      label: 'Make id the key',
      edits: [{ op: 'update', id: existing.id, patch: { primary: true, nullable: undefined } }],
    };
  const type = { kind: 'builtin', name: 'bigint' } as const;
  const element = {
    kind: 'field',
    id: newId(),
    name: 'id',
    type,
    primary: true,
    generation: { kind: 'auto' },
  } as const;
  return {
    label: 'Add an id',
    edits: [{ op: 'add', list: 'members', parent: entity.id, before: entity.members[0]?.id, element }],
  };
}
