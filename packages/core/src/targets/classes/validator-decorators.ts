import type { ColumnProperty } from '../../mapping/mapping';
import { baseType, typeFamily } from '../../postgres';
import { stringLiteral } from '../../print/typescript/text';
import { code, decorator, type Decorator, type Value } from '../../print/typescript/values';
import type { Site } from './plan';

/** A field's validation rules for class-validator. `type` is the property's TypeScript type. */
export function validatorDecorators(
  site: Site,
  { field, column }: ColumnProperty,
  type: string,
): Decorator[] {
  if (!site.plan.diagram.settings.classValidator || !field?.validation) return [];
  const { notBlank, minLength, maxLength, min, max, pattern, email } = field.validation;
  const isText = typeFamily(column.type) === 'text';
  const isArray = (baseType(column.type) ?? column.type).array !== undefined;
  // Its Min and Max refuse the strings that bigint and numeric values are.
  const isNumber = /^(Opt<)?number\b(?!\[)/.test(type);
  const rules: [name: string, applies: boolean, ...args: Value[]][] = [
    ['Matches', isText && notBlank === true, code('/\\S/')],
    [isArray ? 'ArrayMinSize' : 'MinLength', (isText || isArray) && minLength !== undefined, minLength ?? 0],
    [isArray ? 'ArrayMaxSize' : 'MaxLength', (isText || isArray) && maxLength !== undefined, maxLength ?? 0],
    ['Min', isNumber && min !== undefined, min ?? 0],
    ['Max', isNumber && max !== undefined, max ?? 0],
    ['Matches', isText && isPortablePattern(pattern), code(`new RegExp(${stringLiteral(pattern ?? '')})`)],
    ['IsEmail', isText && email === true],
  ];
  const used = rules.filter(([, applies]) => applies);
  if (used.length > 0 && (column.nullable || column.default)) used.unshift(['IsOptional', true]);
  return used.map(([name, , ...args]) => decorator(site.imports.value(name, 'class-validator'), ...args));
}

/** PostgreSQL has forms that JavaScript refuses or reads otherwise; the check still holds those. */
function isPortablePattern(pattern: string | undefined): boolean {
  if (!pattern || /\[\[:|\\[AZmMyYb]|^\(\?[a-z]/.test(pattern)) return false;
  try {
    new RegExp(pattern);
    return true;
  } catch {
    return false;
  }
}
