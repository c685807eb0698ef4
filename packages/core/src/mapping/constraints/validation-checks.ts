import type { Field } from '../../diagram';
import { baseType, isNumeric, quoteIdentifier, quoteLiteral, typeFamily, type Column } from '../../postgres';
import { reportError } from '../draft/report';
import type { Source } from '../draft/stages';

/** Something, an @, and a domain with a dot in it. Stricter forms refuse addresses that exist. */
const EMAIL_PATTERN = '^[^@\\s]+@[^@\\s]+\\.[^@\\s]+$';

export interface RuleCheck {
  /** Ends the constraint's name. */
  label: string;
  sql: string;
}

/** The checks that a field's validation rules become. A rule that does not suit the type is reported. */
export function validationChecks(context: Source, field: Field, column: Column): RuleCheck[] {
  const { notBlank, minLength, maxLength, min, max, pattern, email } = field.validation ?? {};
  const name = quoteIdentifier(column.name);
  const isText = typeFamily(column.type) === 'text';
  const isArray = (baseType(column.type) ?? column.type).array !== undefined;
  const size = isArray ? `cardinality(${name})` : `length(${name})`;
  const rules = [
    { label: 'not_blank', suits: isText, sql: notBlank && `${name} ~ '\\S'` },
    {
      label: 'size',
      suits: isText || isArray || typeFamily(column.type) === 'binary',
      sql: within(size, minLength, maxLength),
    },
    { label: 'range', suits: isNumeric(column.type), sql: within(name, min, max) },
    { label: 'pattern', suits: isText, sql: pattern && `${name} ~ ${quoteLiteral(pattern)}` },
    { label: 'email', suits: isText, sql: email && `${name} ~ ${quoteLiteral(EMAIL_PATTERN)}` },
  ];
  return rules.flatMap(({ label, suits, sql }) => {
    if (!sql) return [];
    // Of a type that is known only by name, it is assumed.
    if (suits || (column.type.kind === 'custom' && !column.type.base && !isArray)) return [{ label, sql }];
    reportError(
      context,
      'bad-validation',
      field.id,
      `The ${label.replace('_', ' ')} rule of ${field.name} does not apply to its type.`,
    );
    return [];
  });
}

function within(value: string, min: number | undefined, max: number | undefined): string {
  return [min !== undefined && `${value} >= ${min}`, max !== undefined && `${value} <= ${max}`]
    .filter(Boolean)
    .join(' AND ');
}
