import {
  CLOCK_TYPES,
  createdExtensions,
  createdFunctions,
  createdOthers,
  DEFAULT_SCHEMA,
  findCast,
  findType,
  isCatalogType,
  LITERAL,
  overloads,
  parseExpression,
  parseType,
  quoteQualified,
  typeReference,
  withoutParentheses,
  type Column,
  type Expression,
} from '../postgres';
import { literalProblem } from './literals';
import { fault, outside, type Finding, type Surroundings } from './surroundings';
import { lintTypeName } from './type-names';

/** Where an expression stands. */
export interface Use {
  columns: readonly Column[];
  /** The type that its value is assigned to. */
  wanted?: string;
  immutable?: boolean;
  /** It is a part of `CREATE TABLE`. */
  inTable?: boolean;
}

/** Left out for a type that is not known, which passes everywhere. */
type Type = string | undefined;

const KEYWORD_TYPES: Partial<Record<string, string>> = {
  null: LITERAL,
  true: 'boolean',
  false: 'boolean',
  ...CLOCK_TYPES,
};
const SYMBOLS: [RegExp, string][] = [
  [/^(not )?in$|distinct from$|^!=$/, '='],
  [/between/, '<='],
  [/like$|similar to$/, '~~'],
];
const ONE_OF_ARGUMENTS = ['coalesce', 'nullif', 'greatest', 'least'];
const UNCHECKED = /^(any|all|some|row|treat|grouping|pg_\w+|has_\w+_privilege|\w+_to_xml\w*)$/;
const EXTENSION_FUNCTIONS: [RegExp, string][] = [
  [/^uuid_(generate_v\w+|nil|ns_\w+)$/, 'uuid-ossp'],
  [/^((en|de)?crypt(_iv)?|(de)?armor|digest|hmac|gen_salt|gen_random_bytes|pgp_\w+)$/, 'pgcrypto'],
  [/^(word_)?similarity$/, 'pg_trgm'],
  [/^unaccent$/, 'unaccent'],
];

/**
 * Works out an expression's type as PostgreSQL would, and finds what it is sure to refuse, and what it does not have.
 *
 * @example typeExpression(around, 'name > 0', { columns }).findings[0]?.why // needs text > integer, which …
 */
export function typeExpression(
  around: Surroundings,
  sql: string,
  use: Use,
): { type: Type; findings: Finding[] } {
  const parsed = parseExpression(sql);
  if (!parsed.ok) return { type: undefined, findings: [] };
  const typing = new Typing(around, sql, use);
  const type = typing.assigned(parsed.expression, use.wanted);
  const { findings } = typing;
  return { type: type === LITERAL ? undefined : type, findings };
}

class Typing {
  readonly findings: Finding[] = [];

  constructor(
    private readonly around: Surroundings,
    private readonly sql: string,
    private readonly use: Use,
  ) {}

  assigned(expression: Expression, wanted: Type): Type {
    const type = this.typeOf(expression);
    if (!type || !wanted) return type;
    const context = findCast(type, wanted)?.context;
    if (type === LITERAL) this.literal(expression, wanted);
    else if (!context || context === 'explicit')
      this.mismatch(`has ${this.text(expression)} of type ${type}, where ${wanted} is needed`);
    return type;
  }

  private text({ start, end }: Expression): string {
    return end - start > 60 ? `${this.sql.slice(start, start + 60)}…` : this.sql.slice(start, end);
  }

  private mismatch(why: string): void {
    if (!this.around.isExtended) this.findings.push(fault('type-mismatch', why.replace(/\benum /g, '')));
  }

  private mutable(expression: Expression): void {
    const why = `uses ${this.text(expression)}, whose result can change, and PostgreSQL needs an immutable one there`;
    if (this.use.immutable) this.findings.push(fault('not-immutable', why));
  }

  private literal(wrapped: Expression, type: string): void {
    const expression = withoutParentheses(wrapped);
    if (expression.kind !== 'constant' || this.sql[expression.start] !== "'") return;
    const labels = this.around.labels(type);
    if (labels && this.around.schema.rawStatements.some(({ sql }) => /add\s+value/i.test(sql))) return;
    const expected = literalProblem(type, expression.token.value, labels);
    if (expected)
      this.findings.push(fault('type-mismatch', `has ${this.text(expression)}, which is not ${expected}`));
  }

  private typeOf(expression: Expression): Type {
    switch (expression.kind) {
      case 'constant': {
        const { kind, value } = expression.token;
        if (kind === 'string') return /[bxn]/i.test(this.sql.charAt(expression.start)) ? undefined : LITERAL;
        if (/^\d+$/.test(value))
          return BigInt(value) < 2 ** 31 ? 'integer' : BigInt(value) < 2 ** 63 ? 'bigint' : 'numeric';
        return /^\d*\.\d*$/.test(value) ? 'numeric' : undefined;
      }
      case 'keyword':
        if (!['null', 'true', 'false'].includes(expression.word)) this.mutable(expression);
        return KEYWORD_TYPES[expression.word];
      case 'column': {
        const column = this.use.columns.find(({ name }) => name === expression.name);
        return column && this.around.typeName(column.type);
      }
      case 'parenthesized':
        return this.typeOf(expression.operands[0]);
      case 'cast':
        return this.cast(expression);
      case 'call':
        return this.call(expression);
      case 'operator':
        return this.operator(expression);
      case 'other':
        for (const operand of expression.operands) this.typeOf(operand);
        return undefined;
    }
  }

  private cast(expression: Expression & { kind: 'cast' }): Type {
    const { around } = this;
    const [operand] = expression.operands;
    const from = this.typeOf(operand);
    const type = parseType(expression.type);
    let to = around.typeName(type);
    if (type.kind === 'custom') {
      const { schema = DEFAULT_SCHEMA, name } = typeReference(type.sql);
      const asEnum = `enum ${quoteQualified({ schema, name })}${type.array ? '[]' : ''}`;
      if (around.labels(asEnum) && (type.sql.includes('.') || !isCatalogType(name))) to = asEnum;
      this.findings.push(...lintTypeName(around, type.sql, this.use.inTable === true));
    } else {
      const extension = findType(type.name)?.extension;
      if (extension) this.findings.push(...around.needs(extension, type.name));
    }
    if (!from || !to) return to;
    const cast = findCast(from, to);
    if (from === LITERAL) this.literal(operand, to);
    else if (!cast) this.mismatch(`casts ${from} to ${to}, which PostgreSQL cannot do`);
    else if (cast.mutable && !around.isExtended) this.mutable(expression);
    return to;
  }

  private operator(expression: Expression & { kind: 'operator' }): Type {
    const { operator, operands } = expression;
    if (/^(and|or|not|is (not )?(true|false|unknown))$/.test(operator)) {
      for (const operand of operands) this.assigned(operand, 'boolean');
      return 'boolean';
    }
    const symbol = SYMBOLS.find(([words]) => words.test(operator))?.[1];
    if (operator === 'at time zone')
      return this.apply(expression, 'functions', 'timezone', operands.toReversed());
    if (!symbol && !/[a-z]/.test(operator)) return this.apply(expression, 'operators', operator, operands);
    const [left, ...others] = operands;
    if (left && symbol) {
      const type = this.typeOf(left);
      for (const right of symbol === '~~' ? others.slice(0, 1) : others)
        this.apply(expression, 'operators', symbol, [left, right], [type, this.typeOf(right)]);
    } else for (const operand of operands) this.typeOf(operand);
    return operator === 'at local' ? undefined : 'boolean';
  }

  private call(expression: Expression & { kind: 'call' }): Type {
    const { around } = this;
    const { operands } = expression;
    const name = expression.name.replace(/^pg_catalog\./, '');
    const types = operands.map((operand) => this.typeOf(operand));
    const own = createdFunctions(around.schema.rawStatements).get(name.replace(/.*\./, ''));
    if (own) {
      if (this.use.inTable && !overloads('functions', name, []))
        this.findings.push(...around.tooLate(own, name));
      return undefined;
    }
    if (ONE_OF_ARGUMENTS.includes(name)) {
      const known = [...new Set(types.filter((type) => type !== LITERAL))];
      if (known.length === 0 || !known.every((type) => type !== undefined) || name === 'nullif')
        return undefined;
      const common = known.find((to) => known.every((from) => findCast(from, to)?.context === 'implicit'));
      if (!common)
        this.mismatch(`has ${this.text(expression)}, whose types ${known.join(' and ')} do not match`);
      else for (const operand of operands) this.literal(operand, common);
      return common;
    }
    const isCast = operands.length === 1 && isCatalogType(name);
    if (
      isCast ||
      UNCHECKED.test(name) ||
      /=>|:=|\bvariadic\b/i.test(this.sql.slice(expression.start, expression.end))
    )
      return undefined;
    if (name === 'nextval') this.sequence(operands[0]);
    if (name === 'extract' && expression.name === name)
      return this.apply(expression, 'functions', name, [], ['text', ...types]);
    return this.apply(expression, 'functions', name === 'trim' ? 'btrim' : name, operands, types);
  }

  private sequence(argument: Expression | undefined): void {
    const constant = argument?.kind === 'cast' ? argument.operands[0] : argument;
    if (constant?.kind !== 'constant') return;
    const named = typeReference(constant.token.value);
    const { rawStatements, tables } = this.around.schema;
    const isOwn =
      this.around.has(named) ||
      createdOthers(rawStatements).has(named.name) ||
      tables.some(({ name, columns }) =>
        columns.some((column) => column.generation && named.name === `${name}_${column.name}_seq`),
      );
    if (!isOwn) this.findings.push(outside('sequence', constant.token.value));
  }

  private apply(
    expression: Expression,
    part: 'functions' | 'operators',
    name: string,
    operands: readonly Expression[],
    types = operands.map((operand) => this.typeOf(operand)),
  ): Type {
    const found = overloads(part, name, types);
    if (!found) this.missing(part === 'functions' ? 'function' : 'operator', name);
    const [first] = found ?? [];
    if (!found || (this.around.isExtended && !first)) return undefined;
    if (!first) {
      const shown = types
        .map((type) => (type === LITERAL ? 'a string' : (type ?? 'another type')))
        .join(' and ');
      this.mismatch(
        `has ${this.text(expression)}, which PostgreSQL cannot work out for ${shown || 'no arguments'}`,
      );
      return undefined;
    }
    // With an argument of an unknown type, the function may be that type's own.
    if (types.includes(undefined)) return undefined;
    if (
      name === '+' &&
      found.length > 1 &&
      types.includes(LITERAL) &&
      types.some((type) => /^(date|time|timetz)$/.test(type ?? ''))
    )
      this.mismatch(
        `has ${this.text(expression)}, where the constant needs its type, as in interval '1 day'`,
      );
    if (found.every(({ manyRows }) => manyRows))
      this.findings.push(
        fault('bad-expression', `calls ${name}, which works on many rows and is not allowed there`),
      );
    if (found.every(({ mutable }) => mutable)) this.mutable(expression);
    for (const [at, operand] of found.length === 1 ? operands.entries() : []) {
      const parameter = first.parameters[at] ?? '';
      const sibling = types.find((type, other) => type !== LITERAL && first.parameters[other] === parameter);
      if (types[at] === LITERAL)
        this.literal(operand, (/^any(enum|array)$/.test(parameter) && sibling) || parameter);
    }
    return found.every(({ result }) => result === first.result) ? first.result : undefined;
  }

  private missing(kind: string, name: string): void {
    const { around } = this;
    const extension = EXTENSION_FUNCTIONS.find(([names]) => names.test(name.replace(/.*\./, '')))?.[1];
    if (extension) this.findings.push(...around.needs(extension, name));
    else if (!this.mayBeExtensions(name)) this.findings.push(outside(kind, name));
  }

  private mayBeExtensions(name: string): boolean {
    const [, schema = DEFAULT_SCHEMA] = name.split('.').reverse();
    const {
      isExtended,
      extensions,
      schema: { rawStatements },
    } = this.around;
    if (schema === DEFAULT_SCHEMA) return isExtended || extensions.has('postgis') || extensions.has('vector');
    return [...createdExtensions(rawStatements).values()].some(({ sql }) => sql.includes(schema));
  }
}
