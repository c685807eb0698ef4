import type { BuiltinType } from '../diagram';
import { baseType, typeFamily, typeSql, type ColumnType } from '../postgres';

export interface Cast {
  /** The expression for the new value. It never cuts text short: storing a value that is too long fails. */
  sql: string;
  /** `none`: the stored bytes stay. `exact`: every value converts. `rounds`: some lose detail. `partial`: some fail. `rounds-or-fails`: both. */
  effect: 'none' | 'exact' | 'rounds' | 'partial' | 'rounds-or-fails';
}

const INTEGER_DIGITS: Partial<Record<string, number>> = { smallint: 5, integer: 10, bigint: 19 };
const FLOAT_DIGITS: Partial<Record<string, number>> = { real: 6, 'double precision': 15 };
const REAL_DIGITS = 38;
const NUMBERS = ['integer', 'decimal', 'float'];

export const canFail = (effect: Cast['effect']): boolean =>
  effect === 'partial' || effect === 'rounds-or-fails';
export const canRound = (effect: Cast['effect']): boolean =>
  effect === 'rounds' || effect === 'rounds-or-fails';

const element = (type: ColumnType): ColumnType => ({ ...type, array: undefined });

/** @example castOf('age', text, integer) // { sql: 'age::integer', effect: 'partial' } */
export function castOf(value: string, from: ColumnType, to: ColumnType): Cast {
  if (from.array && to.array) {
    const { effect } = castOf(value, element(from), element(to));
    const direct = isDirect(element(from), element(to));
    return {
      sql: `${value}${direct ? '' : '::text[]'}::${unlimited(element(to))}[]`,
      effect: effect === 'none' ? 'exact' : effect,
    };
  }
  // A bracket inside a string would turn into a brace too.
  if (to.array && typeFamily(from) === 'json' && typeFamily(element(to)) !== 'json')
    return {
      sql: `translate(${value}::text, '[]', '{}')::${unlimited(element(to))}[]`,
      effect: 'rounds-or-fails',
    };
  if (to.array) return wrapped(value, from, to);
  if (from.array && typeFamily(to) !== 'json') {
    const { sql, effect } = castOf(`${value}[1]`, element(from), to);
    const isSame = typeSql(element(from)) === typeSql(to);
    return { sql, effect: canFail(effect) && !isSame ? 'rounds-or-fails' : 'rounds' };
  }

  const [source, target] = [typeFamily(from), typeFamily(to)];
  if (target === 'json' && source !== 'json' && source !== 'text')
    return { sql: `to_${baseType(to)?.name}(${value})`, effect: 'exact' };
  if (source === 'boolean' && NUMBERS.includes(target ?? ''))
    return { sql: `${value}::integer`, effect: 'exact' };
  if (target === 'boolean' && NUMBERS.includes(source ?? ''))
    return { sql: `${value} <> 0`, effect: 'rounds' };
  if (source === 'json' && target !== 'json') {
    const text = `(${value} #>> '{}')`;
    return target === 'text'
      ? { sql: `${value}::text`, effect: effectOf(from, to) }
      : { sql: `${text}::${unlimited(to)}`, effect: 'partial' };
  }
  return {
    sql: `${value}${isDirect(from, to) ? '' : '::text'}::${unlimited(to)}`,
    effect: effectOf(from, to),
  };
}

function wrapped(value: string, from: ColumnType, to: ColumnType): Cast {
  const { sql, effect } = castOf(value, from, element(to));
  return {
    sql: `CASE WHEN ${value} IS NOT NULL THEN ARRAY[${sql}] END`,
    effect: effect === 'none' ? 'exact' : effect,
  };
}

/** An explicit cast to a limited type cuts silently, where storing into it complains. */
function unlimited(type: ColumnType): string {
  const base = baseType(type);
  if (base?.name === 'bit' || base?.name === 'varbit') return 'varbit';
  if (base?.name === 'char' || base?.name === 'varchar') return base.name === 'char' ? 'text' : 'varchar';
  return typeSql(type.kind === 'builtin' ? { kind: 'builtin', name: type.name } : type);
}

function isDirect(from: ColumnType, to: ColumnType): boolean {
  const [source = '', target = ''] = [typeFamily(from), typeFamily(to)];
  if (source === 'text' || target === 'text' || [source, target].every((family) => NUMBERS.includes(family)))
    return true;
  if (source === 'timestamp') return ['timestamp', 'date'].includes(target) || baseType(to)?.name === 'time';
  if (source === 'date') return ['timestamp', 'date'].includes(target);
  return (
    baseType(from) !== undefined &&
    (baseType(from)?.name === baseType(to)?.name || (source === target && ['time', 'json'].includes(source)))
  );
}

function effectOf(from: ColumnType, to: ColumnType): Cast['effect'] {
  const [old, now] = [baseType(from), baseType(to)];
  const [source = '', target = ''] = [typeFamily(from), typeFamily(to)];
  if (!now || to.kind === 'custom') return 'partial';
  if (target === 'text') return textEffect(source === 'text' ? old : undefined, now);
  if (!old) return 'partial';
  if (NUMBERS.includes(source) && NUMBERS.includes(target)) return numberEffect(old, now);
  if (source === 'date' && target === 'timestamp') return 'exact';
  if (source === 'timestamp' && (target === 'date' || target === 'time')) return 'rounds';
  if (source !== target || !['timestamp', 'time', 'interval', 'json'].includes(source)) return 'partial';
  if ((now.precision ?? 6) < (old.precision ?? 6) || (old.name === 'timetz' && now.name === 'time'))
    return 'rounds';
  return old.name === now.name ? 'none' : 'exact';
}

function textEffect(old: BuiltinType | undefined, now: BuiltinType): Cast['effect'] {
  const limit = ({ name, length }: BuiltinType): number => length ?? (name === 'char' ? 1 : Infinity);
  if (limit(now) < (old ? limit(old) : Infinity)) return 'partial';
  return old && [old.name, now.name].every((name) => name === 'varchar' || name === 'text')
    ? 'none'
    : 'exact';
}

function numberEffect(old: BuiltinType, now: BuiltinType): Cast['effect'] {
  const fraction = ({ name, precision, scale = 0 }: BuiltinType): number =>
    INTEGER_DIGITS[name] ? 0 : precision === undefined ? Infinity : scale;
  const whole = ({ name, precision, scale = 0 }: BuiltinType): number =>
    INTEGER_DIGITS[name] ?? (precision === undefined ? Infinity : precision - scale);
  const exactDigits = FLOAT_DIGITS[now.name];
  if (now.name === 'real' && old.name !== 'real' && whole(old) > REAL_DIGITS) return 'rounds-or-fails';
  if (exactDigits)
    return (FLOAT_DIGITS[old.name] ?? whole(old) + fraction(old)) > exactDigits ? 'rounds' : 'exact';
  // An integer type does not hold every number of its last digit.
  const room = INTEGER_DIGITS[now.name] && !INTEGER_DIGITS[old.name] ? whole(now) - 1 : whole(now);
  // Rounding up can add a digit.
  if (fraction(now) < fraction(old)) return room <= whole(old) ? 'rounds-or-fails' : 'rounds';
  if (room < whole(old)) return 'partial';
  return old.name === 'numeric' &&
    now.name === 'numeric' &&
    (now.precision === undefined || fraction(now) === fraction(old))
    ? 'none'
    : 'exact';
}
