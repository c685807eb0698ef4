import type { Edit } from '../edit/edit';
import type { Diagnostic } from '../model/diagnostic';
import type { Diagram } from '../model/diagram';
import type { Entity } from '../model/entity';
import type { Enum } from '../model/enum';
import type { Field } from '../model/field';
import type { BuiltinType } from '../model/field-type';
import { snakeCase } from '../naming/letter-case';
import { findType } from '../types/catalogue';
import { typeFamily } from '../types/type-family';

type Finding = Pick<Diagnostic, 'severity' | 'code'> & {
  why: string;
  fix?: { label: string; patch: Extract<Edit, { op: 'update' }>['patch'] };
};

const MONEY_WORD =
  /(^|_)(price|amount|cost|fee|salary|wage|balance|total|subtotal|payment|tax|revenue|freight|budget)s?(_|$)/;
const MAX_LENGTH = 10_485_760;

export function* lintFields(diagram: Diagram): Generator<Diagnostic> {
  const enums = new Map(diagram.enums.map((each) => [each.id, each]));
  for (const entity of diagram.entities) {
    for (const field of entity.members) {
      if (field.kind !== 'field') continue;
      const values = field.type.kind === 'enum' ? enums.get(field.type.enum) : undefined;
      for (const { severity, code, why, fix } of [
        ...faults(entity, field, values),
        ...doubts(entity, field),
      ]) {
        yield {
          severity,
          code,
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
  const fault = (code: string, why: string, fix?: Finding['fix']): Finding => ({
    severity: 'error',
    code,
    why,
    fix,
  });
  const family = typeFamily(field.type);
  const modifier = field.type.kind === 'builtin' ? modifierProblem(field.type) : undefined;
  if (modifier) yield fault('bad-type', modifier);

  const clearDefault = { label: 'Remove the default', patch: { default: undefined } };
  if ([field.default, field.generation, field.computed].filter(Boolean).length > 1) {
    const why = 'can have only one of a default, a generated id and a computed value';
    yield fault(
      'conflicting-values',
      why,
      field.default ? clearDefault : { label: 'Keep the computed value', patch: { generation: undefined } },
    );
  } else if (field.default?.kind === 'literal') {
    const expected = literalProblem(field, field.default.value, values);
    if (expected)
      yield fault(
        'bad-default',
        `has the default "${field.default.value}", which is not ${expected}`,
        clearDefault,
      );
  }

  const clearRole = { label: 'Make it an ordinary field', patch: { role: undefined } };
  if (field.role === 'version') {
    if (family !== 'integer' && family !== 'timestamp')
      yield fault('bad-role', 'is a version, so it must be an integer or a timestamp', clearRole);
    else if (entity.members.find((each) => each.kind === 'field' && each.role === 'version') !== field) {
      yield fault('bad-role', 'is a second version field', clearRole);
    }
  } else if (field.role && family !== 'timestamp' && family !== 'date') {
    yield fault('bad-role', 'records a time, so it must be a timestamp or a date', clearRole);
  }
  if (field.collation && field.type.kind === 'builtin' && findType(field.type.name)?.family !== 'text') {
    yield fault('bad-type', 'has a collation, which only text can have', {
      label: 'Remove the collation',
      patch: { collation: undefined },
    });
  }
}

function modifierProblem({ name, length, precision }: BuiltinType): string | undefined {
  const outside = (value: number | undefined, what: string, min: number, max: number): string | undefined =>
    value !== undefined && (value < min || value > max)
      ? `has a ${what} of ${value}, and ${name} takes ${min} to ${max}`
      : undefined;
  switch (findType(name)?.modifier) {
    case 'length':
      return outside(length, 'length', 1, MAX_LENGTH);
    case 'precision':
      return outside(precision, 'precision', 0, 6);
    case 'precisionAndScale':
      return outside(precision, 'precision', 1, 1000);
    case undefined:
      return undefined;
  }
}

/** What the literal should have been, for the types whose input is simple enough to be sure of. */
function literalProblem({ type }: Field, value: string, values: Enum | undefined): string | undefined {
  const text = value.trim();
  if (type.array) return /^(\[.*=)?\{.*\}$/s.test(text) ? undefined : 'an array such as {a,b}';
  if (values) {
    const isPosition =
      type.kind === 'enum' && type.storage === 'ordinal' && values.values[Number(value)] !== undefined;
    return isPosition || values.values.some(({ label }) => label === value)
      ? undefined
      : `a value of ${values.name}`;
  }
  const family = typeFamily(type);
  if (family === 'integer' || family === 'decimal' || family === 'float') {
    return /^[+-]?((\d[\d_]*\.?\d*|\.\d+)(e[+-]?\d+)?|nan|inf(inity)?|0[xob]\w+)$/i.test(text)
      ? undefined
      : 'a number';
  }
  if (family === 'boolean')
    return /^(t|true|f|false|y|yes|n|no|on|off|0|1)$/i.test(text) ? undefined : 'true or false';
  if (family === 'uuid') return /^[\da-f]{32}$/i.test(text.replace(/[{}-]/g, '')) ? undefined : 'a uuid';
  return family === 'json' && !isJson(text) ? 'JSON' : undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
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
