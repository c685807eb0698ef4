import {
  baseType,
  CLOCK_TYPES,
  parseExpression,
  parseType,
  quoteIdentifier,
  quoteLiteral,
  tokenize,
  typeFamily,
  typeSql,
  withoutParentheses,
  type ColumnType,
  type Expression,
  type Schema,
} from '../../postgres';
import { arrayItem, printedNumber, stringValue } from '../classes/printed-values';
import { printedName, rawObjects } from '../classes/raw-objects';
import {
  bareType,
  longName,
  throughText,
  typedConstant,
  underDomain,
  type Printed,
} from './printed-constants';
import { BUILT_IN_SIGNATURES, resolve, type Signature } from './signatures';

// Works out what PostgreSQL prints back for a default. TypeORM can never match a word that is printed in capitals,
// so each form that has one is respelled as a call or a constant that means the same.

type Of<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

const NAME_FUNCTIONS: Partial<Record<string, string>> = {
  current_user: '"current_user"',
  current_role: '"current_user"',
  user: '"current_user"',
  session_user: '"session_user"',
  current_schema: '"current_schema"',
  current_catalog: 'current_database',
};
const TRIMS: Partial<Record<string, string>> = { leading: 'ltrim', trailing: 'rtrim' };

export function clockSql(type: string): string {
  return `('now'::text)::${longName(type)}`;
}

class UnknownForm extends Error {}

function known<T>(value: T | undefined): T {
  if (value === undefined) throw new UnknownForm();
  return value;
}

/** A default on a column of this type, or nothing where what PostgreSQL makes of it is not known for sure. */
export function printedDefault(schema: Schema, type: ColumnType, sql: string): Printed | undefined {
  const parsed = parseExpression(sql);
  try {
    return parsed.ok ? new DefaultPrinter(schema, sql).whole(parsed.expression, type) : undefined;
  } catch (error) {
    if (error instanceof UnknownForm) return undefined;
    throw error;
  }
}

class DefaultPrinter {
  private respelled = false;

  constructor(
    private readonly schema: Schema,
    private readonly sql: string,
  ) {}

  whole(wrapped: Expression, type: ColumnType): Printed {
    const expression = withoutParentheses(wrapped);
    const base = baseType(type);
    const name = base ? bareType(base) : underDomain(this.schema, bareType(type));
    const precision = base?.name.startsWith('timestamp') ? base.precision : undefined;
    let printed =
      expression.kind === 'keyword' ? this.keyword(expression, precision) : this.print(expression);
    // The column applies its own modifiers, and TypeORM would leave those of a cast behind.
    if (
      expression.kind === 'cast' &&
      /\(/.test(expression.type) &&
      typeSql(parseType(expression.type)) === typeSql(type)
    ) {
      const inner = this.print(expression.operands[0]);
      const fits = typeof inner.value === 'string' && inner.value.length <= (base?.length ?? Infinity);
      if (fits && (inner.type === 'unknown' || typeFamily(type) === 'text')) printed = this.respell(inner);
    }
    // An interval's precision is printed with its constant.
    if (
      printed.type === 'unknown' &&
      printed.value &&
      base?.name === 'interval' &&
      base.precision !== undefined
    )
      printed = this.respell(throughText(name, printed.value));
    // The cast to the column's type is not printed.
    if (printed.type === 'unknown') printed = this.coerce(printed, name);
    return { ...printed, respelled: this.respelled };
  }

  private respell(printed: Printed): Printed {
    this.respelled = true;
    return printed;
  }

  private textOf({ start, end }: { start: number; end: number }): string {
    return this.sql.slice(start, end);
  }

  private constant(type: string, value: string): Printed {
    const printed = known(typedConstant(this.schema, type, value));
    return printed.respelled ? this.respell(printed) : printed;
  }

  private coerce(printed: Printed, type: string): Printed {
    if (type === 'any' || printed.type === type) return printed;
    if (known(printed.type) !== 'unknown') return { sql: `(${printed.sql})::${longName(type)}`, type };
    return typeof printed.value === 'string'
      ? this.constant(type, printed.value)
      : { sql: `NULL::${longName(type)}`, type, value: null };
  }

  private print(wrapped: Expression): Printed {
    const expression = withoutParentheses(wrapped);
    switch (expression.kind) {
      case 'constant':
        return this.literal(expression);
      case 'keyword':
        return this.keyword(expression);
      case 'cast':
        return this.cast(expression);
      case 'call':
        return this.call(expression);
      case 'operator':
        return this.operator(expression);
      case 'other':
        return this.array(expression);
      default:
        throw new UnknownForm();
    }
  }

  private literal({ token, ...span }: Of<'constant'>): Printed {
    if (token.kind === 'number') return this.number(token.value);
    const bits = /^b'([01]*)'$/i.exec(this.textOf(span))?.[1];
    if (bits !== undefined) return this.constant('bit', bits);
    const value = known(stringValue(this.textOf(span)));
    return { sql: quoteLiteral(value), type: 'unknown', value };
  }

  private number(text: string): Printed {
    const value = known(printedNumber(text));
    const holds = (bits: number): boolean =>
      !/[.e]/i.test(text) && BigInt.asIntN(bits, BigInt(value)) === BigInt(value);
    return this.constant(holds(32) ? 'integer' : holds(64) ? 'bigint' : 'numeric', value);
  }

  /** @param rounded The precision to which the column rounds a timestamp anyway. */
  private keyword(expression: Of<'keyword'>, rounded?: number): Printed {
    const { word } = expression;
    if (word === 'null') return { sql: 'NULL', type: 'unknown', value: null };
    if (word === 'true' || word === 'false') return this.constant('boolean', word);
    const type = CLOCK_TYPES[word];
    if (!type) return this.respell({ sql: `${known(NAME_FUNCTIONS[word])}()`, type: 'name' });
    const digits = Number(/\d+/.exec(this.textOf(expression))?.[0] ?? 6);
    const isWhole = digits >= 6 || (digits === rounded && type.startsWith('timestamp'));
    const sql = type === 'timestamptz' && isWhole ? 'now()' : clockSql(isWhole ? type : `${type}(${digits})`);
    return this.respell({ sql, type });
  }

  private cast(expression: Of<'cast'>): Printed {
    const operand = withoutParentheses(expression.operands[0]);
    const target = parseType(expression.type);
    const type = bareType(target);
    const fields = /^interval\s*'.*'\s*(\w.*)$/is.exec(this.textOf(expression))?.[1];
    const inner = operand.kind === 'other' && target.array ? this.array(operand, type) : this.print(operand);
    if (fields !== undefined) {
      if (!/^\d+ [a-z]+$/i.test(`${inner.value} ${fields}`)) throw new UnknownForm();
      const { sql } = this.constant(type, `${inner.value} ${fields}`);
      return { sql: `${sql} ${fields.toLowerCase()}`, type };
    }
    const under = underDomain(this.schema, type);
    if (under !== type && inner.type !== type)
      return {
        sql: `(${(known(inner.type) === 'unknown' ? this.coerce(inner, under) : inner).sql})::${type}`,
        type,
        value: inner.value,
      };
    const modified = typeSql(
      target.kind === 'builtin' && target.name === 'char' ? { length: 1, ...target } : target,
    );
    if (!modified.includes('(')) return this.coerce(inner, type);
    if (known(inner.type) !== 'unknown') return { sql: `(${inner.sql})::${longName(modified)}`, type };
    const { sql, value } = this.coerce(inner, type);
    return { sql: `${sql.replace(/::[^:']*$/, '')}::${longName(modified)}`, type, value };
  }

  /** `ARRAY[...]` of constants becomes one constant. */
  private array({ form, operands }: Of<'other'>, stated?: string): Printed {
    if (form !== 'array') throw new UnknownForm();
    const items = operands.map((each) => this.print(each));
    const types = new Set(items.flatMap(({ type }) => (type === 'unknown' ? [] : `${known(type)}[]`)));
    const [own = stated ?? 'text[]'] = types;
    if (types.size > 1 || own.endsWith('[][]') || items.some(({ sql }) => /::[^']*\(/.test(sql)))
      throw new UnknownForm();
    const values = items.map(({ value }) => (value === null ? 'NULL' : arrayItem(known(value))));
    return this.respell(this.constant(own, `{${values.join(',')}}`));
  }

  private signatures(name: string): Signature[] {
    const own = rawObjects(this.schema.rawStatements).routines.get(name);
    const bare = (type: string): string => bareType(parseType(type));
    return (
      own?.map(({ parameters, returns }) => ({ parameters: parameters.map(bare), returns: bare(returns) })) ??
      // An extension's functions may be in a schema of their own.
      BUILT_IN_SIGNATURES.get(name) ??
      BUILT_IN_SIGNATURES.get(/^\w+\.((?:uuid_|gen_|digest|crypt).*)/.exec(name)?.[1] ?? '') ??
      []
    );
  }

  private apply(name: string, given: Printed[], join: (parts: string[]) => string): Printed {
    const signatures = this.signatures(name);
    if (signatures.length === 0 && given.length === 0) return { sql: join([]), type: undefined };
    const { parameters, returns } = known(
      resolve(
        signatures,
        given.map(({ type }) => known(type)),
      ),
    );
    return {
      sql: join(given.map((each, at) => this.coerce(each, known(parameters[at])).sql)),
      type: returns,
    };
  }

  private invoke(name: string, given: Printed[], labels: string[] = []): Printed {
    return this.apply(
      name,
      given,
      (parts) => `${name}(${parts.map((part, at) => (labels[at] ?? '') + part).join(', ')})`,
    );
  }

  private call(expression: Of<'call'>): Printed {
    const given = expression.operands.map((each) => this.print(each));
    const name = printedName(expression.name.split('.').map(quoteIdentifier).join('.'));
    // The words before each argument, which tell `substring(a, 1)` from `substring(a FROM 1)`.
    const words = expression.operands.map(({ start }, at) =>
      tokenize(this.sql.slice(expression.operands[at - 1]?.end ?? expression.start, start))
        .slice(at === 0 ? expression.name.split('.').length * 2 : 0)
        .map(({ value }) => value)
        .filter((value) => value !== ',' && value !== '('),
    );
    const syntax = words.map((each) => each.join(' ')).join();
    if (name === '"trim"') {
      const [side = ''] = words[0] ?? [];
      return this.respell(this.invoke(TRIMS[side] ?? 'btrim', words[1]?.length ? given.toReversed() : given));
    }
    if (/^,*$/.test(syntax)) return this.invoke(name, given);
    if (name === '"substring"' && /^,from(,for)?$/.test(syntax))
      return this.respell(this.invoke(name, given));
    if (name === '"extract"')
      return this.respell(this.invoke(name, [this.constant('text', known(words[0]?.[0])), ...given]));
    // All but the last of its parameters are integers, so the names need not be looked up.
    if (name === 'make_interval' && words.every(([label, arrow]) => arrow && label !== 'secs'))
      return this.invoke(
        name,
        given,
        words.map(([label]) => `${label} => `),
      );
    throw new UnknownForm();
  }

  private operator({ operator, operands }: Of<'operator'>): Printed {
    const [first] = operands.map(withoutParentheses);
    if (
      operands.length === 1 &&
      operator === '-' &&
      first?.kind === 'constant' &&
      first.token.kind === 'number'
    )
      return this.number(`-${first.token.value}`);
    const given = operands.map((each) => this.print(each));
    if (operator === 'at time zone') return this.respell(this.invoke('timezone', given.toReversed()));
    const [left, right] = given;
    if (left && !right && /^[+-]$/.test(operator) && left.type !== 'unknown')
      return { sql: `(${operator} ${left.sql})`, type: left.type };
    // A constant that is taken from a date or time is read as another one.
    if (!right || (operator === '-' && right.type === 'unknown')) throw new UnknownForm();
    return this.apply(operator, given, (parts) => `(${parts.join(` ${operator} `)})`);
  }
}
