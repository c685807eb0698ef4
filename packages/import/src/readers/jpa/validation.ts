import { isNumeric, quoteIdentifier, typeFamily, type Field, type Validation } from '@entiform/core';
import type { Annotations } from './annotations';
import type { Project } from './project';

export function isRequired(annotations: Annotations): boolean {
  return ['NotNull', 'NotBlank', 'NotEmpty'].some((name) =>
    annotations.all(name).some((rule) => !rule.has('groups')),
  );
}

/** Java's syntax that PostgreSQL's regular expressions lack, or read otherwise. */
const JAVA_ONLY =
  /\\[pPQEhHRXzGkbB]|\(\?[^:=!<]|\(\?<[^=!]|[*+?}]\+|&&|\[[^\]]*\[|\{\d*,?(?:\d{4}|[3-9]\d\d|2[6-9]\d|25[6-9])|\[[^\]]*\\[wdsWDS]-[^\]]/;

/** Turns Bean Validation's rules into the field's own, and gives checks for those that it has no form for. */
export function readValidation(project: Project, annotations: Annotations, field: Field): string[] {
  const rules = (...names: string[]): ReturnType<Annotations['all']> =>
    names.flatMap((name) => annotations.all(name)).filter((rule) => !rule.has('groups'));
  const { type } = field;
  const column = quoteIdentifier(field.column ?? field.name);
  const validation: Validation = {};
  const checks: string[] = [];
  const isText = typeFamily(type) === 'text';
  if (isText || type.array || typeFamily(type) === 'binary') {
    const [size] = rules('Size', 'Length');
    const [min = 0, max = -1] = [size?.whole('min'), size?.whole('max')];
    validation.minLength = Math.max(min, rules('NotEmpty').length) || undefined;
    const room = type.kind === 'builtin' && !type.array ? type.length : undefined;
    validation.maxLength = max >= 0 && max < (room ?? 2 ** 31 - 1) ? max : undefined;
  }
  if (isText) {
    validation.notBlank = rules('NotBlank').length > 0 || undefined;
    // The diagram's own rule for addresses would refuse '' and a@localhost, which Hibernate Validator accepts.
    if (rules('Email').length > 0) checks.push(`${column} LIKE '_%@_%' OR ${column} = ''`);
    for (const rule of rules('Pattern')) {
      const pattern = rule.text('regexp') ?? '';
      if (JAVA_ONLY.test(pattern) || rule.has('flags') || validation.pattern)
        project.findings.lost(rule.subject, 'PostgreSQL would not read this pattern as Java does.');
      else validation.pattern = /^\^[^|]*[^\\|]\$$/.test(pattern) ? pattern : `^(?:${pattern})$`;
    }
  }
  if (isNumeric(type)) {
    const limit = (side: 'min' | 'max', value: number | undefined, inclusive = true): void => {
      if (value === undefined || Math.abs(value) > Number.MAX_SAFE_INTEGER) return;
      const whole = typeFamily(type) === 'integer' && Number.isInteger(value);
      if (inclusive || whole)
        validation[side] = Math[side === 'min' ? 'max' : 'min'](
          value + (inclusive ? 0 : side === 'min' ? 1 : -1),
          validation[side] ?? (side === 'min' ? -Infinity : Infinity),
        );
      else checks.push(`${column} ${side === 'min' ? '>' : '<'} ${value}`);
    };
    for (const rule of rules('Min', 'DecimalMin')) limit('min', rule.number(), rule.flag('inclusive'));
    for (const rule of rules('Max', 'DecimalMax')) limit('max', rule.number(), rule.flag('inclusive'));
    for (const rule of rules('Range')) {
      limit('min', rule.number('min') ?? 0);
      limit('max', rule.number('max'));
    }
    for (const { syntax } of rules('Positive', 'PositiveOrZero', 'Negative', 'NegativeOrZero')) {
      limit(syntax.name.startsWith('Positive') ? 'min' : 'max', 0, syntax.name.endsWith('OrZero'));
    }
  }
  if (typeFamily(type) === 'boolean') {
    for (const { syntax } of rules('AssertTrue', 'AssertFalse'))
      checks.push(syntax.name === 'AssertTrue' ? column : `NOT ${column}`);
  }
  field.validation = validation;
  return checks;
}
