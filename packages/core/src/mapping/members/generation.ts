import type { Field, Generation } from '../../diagram';
import {
  baseType,
  emptyTable,
  isNumeric,
  objectName,
  quoteLiteral,
  quoteQualified,
  sameName,
  typeFamily,
  type Column,
  type ColumnType,
  type QualifiedName,
} from '../../postgres';
import { isStored, type ClassDraft } from '../draft/drafts';
import { reportClassFault, reportError } from '../draft/report';
import type { WithMembers } from '../draft/stages';
import { qualify, storedName } from '../draft/stored-names';

type Filling = Pick<Column, 'default' | 'generation'>;

export const UUID_DEFAULT = 'gen_random_uuid()';
const DEFAULT_GENERATOR_TABLE = 'id_generator';

/** How the database fills a generated field's column. */
export function mapGeneration(
  context: WithMembers,
  cls: ClassDraft,
  field: Field,
  stated: Generation,
  type: ColumnType,
): Filling {
  const family = typeFamily(type);
  const generation = stated.kind === 'auto' && family === 'uuid' ? ({ kind: 'uuid' } as const) : stated;
  const needs = generation.kind === 'uuid' ? 'uuid' : 'integer';
  const needsPlainType =
    generation.kind === 'identity' || generation.kind === 'serial' || generation.kind === 'auto';
  const suits =
    generation.kind === 'sequence'
      ? takesANumber(type)
      : family === needs && (!needsPlainType || type.kind === 'builtin');
  if (!suits) {
    const name = needs === 'uuid' ? 'uuid' : 'bigint';
    const isAssignable =
      generation.kind === 'uuid'
        ? family === 'text' || (type.kind === 'custom' && !type.base && !type.array)
        : generation.kind === 'table' && takesANumber(type);
    (isAssignable ? reportClassFault : reportError)(
      context,
      'bad-generation',
      field.id,
      `${field.name} is generated as ${generation.kind}, which needs a column of type ${needs}.`,
      {
        label: `Make it ${name}`,
        edits: [{ op: 'update', id: field.id, patch: { type: { kind: 'builtin', name } } }],
      },
    );
    if (!isAssignable) return {};
  }

  const spread = field.primary === true && cls.mapped.strategy === 'tablePerClass';
  if (spread && (generation.kind === 'identity' || generation.kind === 'serial')) {
    const why = `${field.name} cannot be ${generation.kind} under table per class, as each table would hand out the same ids.`;
    reportClassFault(context, 'identity-with-table-per-class', field.id, why, {
      label: 'Use one sequence',
      edits: [{ op: 'update', id: field.id, patch: { generation: { kind: 'auto' } } }],
    });
  }
  switch (generation.kind) {
    case 'uuid':
      return { default: { kind: 'expression', sql: UUID_DEFAULT } };
    case 'identity':
      return { generation: { ...generation, always: generation.always ?? false } };
    case 'serial':
      return { generation };
    case 'sequence':
      return namedSequence(context, field, generation.sequence);
    case 'table':
      return generatorTable(context, cls, field, generation);
    case 'auto':
      if (spread) return hierarchySequence(context, cls, field);
      return cls.mapped.strategy === 'joined' && context.defaults.joinedAutoId === 'serial'
        ? { generation: { kind: 'serial' } }
        : { generation: { kind: 'identity', always: false } };
  }
}

/** Whether PostgreSQL would assign a `bigint` to it. Of a type that is known only by name, it is assumed. */
function takesANumber(type: ColumnType): boolean {
  if (type.array || type.kind === 'enum') return false;
  const base = baseType(type);
  return !base || isNumeric(type) || typeFamily(type) === 'text' || ['money', 'oid'].includes(base.name);
}

function namedSequence(context: WithMembers, field: Field, id: string): Filling {
  const sequence = context.sequences.get(id);
  if (sequence)
    return { generation: { kind: 'sequence', sequence: qualify(sequence.schema, sequence.name) } };
  reportError(context, 'dangling-reference', field.id, `${field.name} uses a sequence that does not exist.`, {
    label: 'Generate it automatically',
    edits: [{ op: 'update', id: field.id, patch: { generation: { kind: 'auto' } } }],
  });
  return {};
}

/** What the whole hierarchy is known by, even where its root has no table. */
function rootName(context: WithMembers, { root, draft }: ClassDraft): QualifiedName {
  return root ? qualify(root.schema, storedName(context, root.table, root.name)) : draft.table;
}

function hierarchySequence(context: WithMembers, cls: ClassDraft, field: Field): Filling {
  const root = rootName(context, cls);
  const sequence = qualify(root.schema, objectName(root.name, [], 'seq'));
  const { sequences } = context.implied;
  if (isStored(cls) && !sequences.some((each) => each.origin === field.id && sameName(each, sequence))) {
    sequences.push({ origin: field.id, ...sequence });
  }
  return { generation: { kind: 'sequence', sequence } };
}

function generatorTable(
  context: WithMembers,
  cls: ClassDraft,
  field: Field,
  stated: { table?: string; key?: string },
): Filling {
  const name = qualify(undefined, stated.table || DEFAULT_GENERATOR_TABLE);
  const next = quoteQualified(qualify(undefined, objectName(name.name, [], 'next')));
  const { tables } = context;
  if (isStored(cls) && !tables.some((table) => table.role === 'generator' && sameName(table, name))) {
    const origin = field.id;
    const table = emptyTable('generator', origin, name);
    const column = (columnName: string, type: string): Column => ({
      origin,
      path: columnName,
      name: columnName,
      type: { kind: 'builtin', name: type },
      nullable: false,
    });
    table.columns = [column('name', 'text'), column('last_value', 'bigint')];
    tables.push(table);
    const body = `
BEGIN
  INSERT INTO ${quoteQualified(name)} AS counter (name, last_value) VALUES ($1, 1)
  ON CONFLICT (name) DO UPDATE SET last_value = counter.last_value + 1
  RETURNING counter.last_value INTO $2;
END
`;
    const sql = `CREATE FUNCTION ${next}(text, OUT bigint) LANGUAGE plpgsql AS ${quoteLiteral(body)}`;
    context.implied.rawStatements.push({ id: origin, phase: 'beforeTables', sql });
  }
  return {
    default: {
      kind: 'expression',
      sql: `${next}(${quoteLiteral(stated.key || rootName(context, cls).name)})`,
    },
  };
}
