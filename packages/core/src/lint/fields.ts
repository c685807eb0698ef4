import {
  CLASS_FAULT,
  snakeCase,
  type Default,
  type Diagnostic,
  type Diagram,
  type Edit,
  type Entity,
  type Enum,
  type Field,
} from '../diagram';
import { baseType, findType, spelledType, typeFamily, type Schema } from '../postgres';
import { isBareLiteral } from '../print/ddl/column-sql';
import { readType } from '../print/typescript/read-type';
import { literalProblem } from './literals';

type Finding = Pick<Diagnostic, 'severity' | 'code' | 'breaksClasses'> & {
  why: string;
  fix?: { label: string; patch: Extract<Edit, { op: 'update' }>['patch'] };
};

const MONEY_WORD =
  /(^|_)(price|amount|cost|fee|salary|wage|balance|total|subtotal|payment|tax|revenue|freight|budget)s?(_|$)/;

export function* lintFields(diagram: Diagram, { tables }: Schema): Generator<Diagnostic> {
  const enums = new Map(diagram.enums.map((each) => [each.id, each]));
  let declared: Set<string> | undefined;
  // The DDL has no column for a field of a view, of an outside table or of a class that nothing uses.
  const isDeclared = (id: string): boolean =>
    (declared ??= new Set(
      tables.flatMap(({ outside, columns }) => (outside ? [] : columns.map(({ origin }) => origin))),
    )).has(id);
  for (const entity of diagram.entities) {
    for (const field of entity.members) {
      if (field.kind !== 'field') continue;
      const values = field.type.kind === 'enum' ? enums.get(field.type.enum) : undefined;
      for (const { why, fix, ...kind } of [
        ...faults(entity, field, values),
        ...typeScriptFaults(diagram, field),
        ...doubts(entity, field),
      ]) {
        yield {
          ...kind,
          ...(kind.severity === 'error' && !isDeclared(field.id) && CLASS_FAULT),
          element: field.id,
          message: `${entity.name}.${field.name} ${why}.`,
          ...(fix && {
            fix: { label: fix.label, edits: [{ op: 'update', id: field.id, patch: fix.patch }] },
          }),
        };
      }
    }
  }
}

function* faults(entity: Entity, field: Field, values: Enum | undefined): Generator<Finding> {
  const classFault = (code: string, why: string, fix?: Finding['fix']): Finding => ({
    ...CLASS_FAULT,
    code,
    why,
    fix,
  });
  const fault: typeof classFault = (code, why, fix) => ({ severity: 'error', code, why, fix });
  const { type } = field;
  const family = typeFamily(type);
  if (type.kind === 'builtin' && findType(type.name)?.modifier === 'precision' && (type.precision ?? 0) > 6) {
    const fix = { label: 'Make it 6', patch: { type: { ...type, precision: 6 } } };
    yield {
      severity: 'warning',
      code: 'bad-type',
      why: `has a precision of ${type.precision}, which PostgreSQL reduces to 6`,
      fix,
    };
  }

  const clearDefault = { label: 'Remove the default', patch: { default: undefined } };
  if ([field.default, field.generation, field.computed].filter(Boolean).length > 1) {
    const why = 'can have only one of a default, a generated id and a computed value';
    yield fault(
      'conflicting-values',
      why,
      field.default ? clearDefault : { label: 'Keep the computed value', patch: { generation: undefined } },
    );
  } else if (field.default?.kind === 'literal') {
    const { value } = field.default;
    const wrong = (expected: string): string => `has the default "${value}", which is not ${expected}`;
    const expected = defaultProblem(type, value, values);
    const isPosition =
      type.kind === 'enum' && type.storage === 'ordinal' && values?.values[Number(value)] !== undefined;
    if (expected) yield fault('bad-default', wrong(expected), clearDefault);
    else if (values && !type.array && !isPosition && !values.values.some(({ label }) => label === value))
      yield classFault('bad-default', wrong(`a value of ${values.name}`), clearDefault);
  }

  const clearRole = { label: 'Make it an ordinary field', patch: { role: undefined } };
  if (field.role === 'version') {
    if (family !== 'integer' && family !== 'timestamp')
      yield classFault('bad-role', 'is a version, so it must be an integer or a timestamp', clearRole);
    else if (entity.members.find((each) => each.kind === 'field' && each.role === 'version') !== field) {
      yield classFault('bad-role', 'is a second version field', clearRole);
    }
  } else if (field.role && family !== 'timestamp' && family !== 'date') {
    yield classFault('bad-role', 'records a time, so it must be a timestamp or a date', clearRole);
  } else if (field.role === 'deletedAt') {
    if (entity.members.find((each) => each.kind === 'field' && each.role === 'deletedAt') !== field)
      yield classFault('bad-role', 'is a second soft-delete field', clearRole);
    else if (field.primary ?? field.computed ?? field.secondaryTable)
      yield classFault(
        'bad-role',
        'marks a row as deleted, so it must be a plain column of the main table',
        clearRole,
      );
    else if (!field.nullable || (field.default && !isNull(field.default)))
      yield classFault('bad-role', 'marks a row as deleted, so a new row must have NULL in it', {
        label: 'Make it nullable, with no default',
        patch: { nullable: true, default: undefined },
      });
  }
  const isText =
    type.kind === 'enum'
      ? type.storage === 'text'
      : type.kind === 'custom' || findType(type.name)?.family === 'text';
  if (field.collation && !isText) {
    yield fault('bad-type', 'has a collation, which only text can have', {
      label: 'Remove the collation',
      patch: { collation: undefined },
    });
  }
}

function isNull(stated: Default): boolean {
  return stated.kind === 'expression' && /^\W*null\b/i.test(stated.sql);
}

function* typeScriptFaults(diagram: Diagram, { type, jsonType, bigintAs }: Field): Generator<Finding> {
  const code = 'bad-typescript-type';
  const base = baseType(type);
  if (bigintAs && (base?.name !== 'bigint' || base.array)) {
    const fix = { label: 'Remove that', patch: { bigintAs: undefined } };
    yield {
      severity: 'warning',
      code,
      why: `is to load as a ${bigintAs}, which applies only to a bigint column`,
      fix,
    };
  }
  if (!jsonType) return;
  const fix = { label: 'Remove the TypeScript type', patch: { jsonType: undefined } };
  const read = readType(jsonType.text);
  if (typeFamily(type) !== 'json')
    yield {
      severity: 'warning',
      code,
      why: 'has a TypeScript type, which applies only to a JSON column',
      fix,
    };
  else if ('fault' in read)
    yield {
      severity: 'warning',
      code,
      why: `is written as unknown, since its TypeScript type does not parse: ${read.fault}`,
      fix,
    };
  else if (!jsonType.from) {
    const isDrawn = (name: string): boolean =>
      [...diagram.enums, ...diagram.entities].some((each) => each.name === name);
    const unknown = read.names.find((name) => !isDrawn(name));
    if (unknown !== undefined)
      yield {
        severity: 'warning',
        code,
        why: `has the TypeScript type ${unknown}, and no module to import it from`,
      };
  }
}

function defaultProblem(type: Field['type'], value: string, values: Enum | undefined): string | undefined {
  const array = type.array ? '[]' : '';
  if (type.kind !== 'enum') {
    const base = baseType(type);
    if (!base)
      return literalProblem(((type.kind === 'custom' && spelledType(type.sql)) || 'text') + array, value);
    return isBareLiteral(value, type)
      ? undefined
      : literalProblem(base.name + (base.array ? '[]' : ''), value);
  }
  const labels = values?.values.map(({ label }) => label);
  if (type.storage === 'text') return literalProblem(`text${array}`, value);
  if (type.storage !== 'ordinal') return values && literalProblem(values.name + array, value, labels);
  return !array && labels?.includes(value)
    ? undefined
    : defaultProblem({ kind: 'builtin', name: 'smallint', array: type.array }, value, undefined);
}

function* doubts(entity: Entity, { type, name }: Field): Generator<Finding> {
  if (entity.kind === 'view' || entity.partitionOf) return;
  const doubt = (code: string, why: string, label: string, better: Field['type']): Finding => ({
    severity: 'warning',
    code,
    why,
    fix: { label, patch: { type: better } },
  });
  if (type.kind === 'enum' && type.storage === 'ordinal') {
    const why = 'is stored by position, so reordering the enum changes what stored rows mean';
    yield doubt('ordinal-enum', why, 'Store it as text', { ...type, storage: 'text' });
  }
  if (type.kind !== 'builtin') return;
  if (type.name === 'timestamp') {
    const why = 'has no time zone, so its values mean different moments to clients in different places';
    yield doubt('timestamp-without-zone', why, 'Use timestamptz', { ...type, name: 'timestamptz' });
  }
  if (typeFamily(type) === 'float' && MONEY_WORD.test(snakeCase(name))) {
    const why = 'looks like money, which a float cannot hold exactly';
    yield doubt('money-in-float', why, 'Use numeric(12,2)', {
      kind: 'builtin',
      name: 'numeric',
      precision: 12,
      scale: 2,
    });
  }
}
