import { camelCase } from '@entiform/core';
import type { ClassPath } from './class-path';
import { simpleName, type Constant, type Expression, type JavaClass, type JavaMember } from './syntax';

const LIBRARY_CONSTANTS = new Map(
  Object.entries({
    'Byte.MAX_VALUE': 127,
    'Short.MAX_VALUE': 32_767,
    'Integer.MAX_VALUE': 2 ** 31 - 1,
    'Integer.MIN_VALUE': -(2 ** 31),
    'Long.MAX_VALUE': 2 ** 63,
    'Length.DEFAULT': 255,
    'Length.LONG': 32_600,
    'Length.LONG16': 32_767,
    'Length.LONG32': 2 ** 31 - 1,
  }),
);

/** Constants that double each other would outgrow memory within a few lines. */
const MAX_LENGTH = 1_000_000;
const MAX_CHAIN = 200;

/** Works out constant expressions, as the compiler does for an annotation. */
export class Constants {
  readonly #classPath: ClassPath;
  readonly #values = new Map<JavaMember, Constant | undefined>();
  #depth = 0;

  constructor(classPath: ClassPath) {
    this.#classPath = classPath;
  }

  evaluate(expression: Expression, scope: JavaClass): Constant | undefined {
    if (expression.kind === 'constant') return expression.value;
    if (expression.kind === 'name') return this.#named(expression.name, scope);
    if (expression.kind === 'operation')
      return operate(
        expression.operands.map((each) => this.evaluate(each, scope)),
        expression.operators,
      );
    const operand = expression.kind === 'negative' ? this.evaluate(expression.operand, scope) : undefined;
    return typeof operand === 'number' ? -operand : undefined;
  }

  #named(name: string, scope: JavaClass): Constant | undefined {
    const last = simpleName(name);
    const owner = name.slice(0, -last.length - 1);
    const holders: (JavaClass | undefined)[] = [];
    const imported = scope.unit.imports
      .filter((each) => [last, '*'].includes(simpleName(each)))
      .map((each) => each.slice(0, each.lastIndexOf('.')));
    if (!owner) for (let at: JavaClass | undefined = scope; at; at = at.outer) holders.push(at);
    const owners = owner ? [owner] : imported;
    holders.push(...owners.map((each) => this.#classPath.find(each, scope)));
    for (const holder of holders) {
      const field = holder && this.#fieldOf(holder, last);
      if (field) return this.#valueOf(field);
    }
    // Lombok's @FieldNameConstants and JPA's metamodel generate constants that hold a property's name.
    if (simpleName(owner) === 'Fields' || owner.endsWith('_'))
      return /^[A-Z\d_]+$/.test(last) ? camelCase(last) : last;
    return owners.map((each) => LIBRARY_CONSTANTS.get(`${simpleName(each)}.${last}`)).find(Boolean);
  }

  #fieldOf(holder: JavaClass, name: string): JavaMember | undefined {
    const types = new Set([holder]);
    for (const { members, superclass, interfaces } of types) {
      const field = members.find((each) => each.kind === 'field' && each.name === name && each.initializer);
      if (field) return field;
      for (const type of [...(superclass ? [superclass] : []), ...interfaces])
        types.add(this.#classPath.classOf(type) ?? holder);
    }
    return undefined;
  }

  #valueOf(field: JavaMember): Constant | undefined {
    if (this.#values.has(field) || !field.initializer || this.#depth >= MAX_CHAIN)
      return this.#values.get(field);
    // Set first, so that a constant that is defined by itself has no value.
    this.#values.set(field, undefined);
    this.#depth++;
    this.#values.set(field, this.evaluate(field.initializer, field.type.scope));
    this.#depth--;
    return this.#values.get(field);
  }
}

function operate(
  operands: readonly (Constant | undefined)[],
  operators: readonly string[],
): Constant | undefined {
  const terms = [{ sign: '+', value: operands[0] }];
  for (const [at, operator] of operators.entries()) {
    const [term, value] = [terms.at(-1), operands[at + 1]];
    if (operator === '+' || operator === '-') terms.push({ sign: operator, value });
    else if (typeof term?.value !== 'number' || typeof value !== 'number') return undefined;
    else if (operator === '*') term.value *= value;
    else if (operator === '/' && value !== 0)
      term.value =
        Number.isInteger(term.value) && Number.isInteger(value)
          ? Math.trunc(term.value / value)
          : term.value / value;
    else return undefined;
  }
  let total = terms[0]?.value;
  for (const { sign, value } of terms.slice(1)) {
    if (total === undefined || value === undefined) return undefined;
    if (typeof total === 'number' && typeof value === 'number') total += sign === '+' ? value : -value;
    else if (sign === '+' && String(total).length + String(value).length <= MAX_LENGTH)
      total = String(total) + String(value);
    else return undefined;
  }
  return total;
}
