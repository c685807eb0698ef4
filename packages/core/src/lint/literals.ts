import { findType } from '../postgres';

const INTEGER = /^[+-]?(\d+(_\d+)*|0[xob]\w+)$/i;
const NUMBER = /^[+-]?((\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(e[+-]?\d+)?|nan|inf(inity)?|0[xob]\w+)$/i;
const MOMENT =
  /\d\D+\d+\D+\d|[a-z].*\d\D+\d|\d\W*[a-z]+\W*\d|^\d{5,8}($|\D)|^\d{4}\D\d{3}|^j\d|^[+-]?infinity$|\b(epoch|now|today|tomorrow|yesterday)\b/is;
const NETWORK = /^\d+(\.\d+){0,3}(\/\d+)?$|^[\da-f]*:[\da-f:./]*$/i;
const SHAPES: Partial<Record<string, [RegExp, string]>> = {
  integer: [INTEGER, 'a whole number'],
  decimal: [NUMBER, 'a number'],
  float: [NUMBER, 'a number'],
  boolean: [/^(t|tr|tru|true|f|fa|fal|fals|false|y|ye|yes|n|no|on|of|off|0|1)$/i, 'true or false'],
  uuid: [/^\{?([\da-f]{4}-?){8}\}?$/i, 'a uuid'],
  date: [MOMENT, 'a date'],
  timestamp: [MOMENT, 'a date and time'],
  time: [/\d:|\d{4}|^(now|allballs)$/i, 'a time'],
  interval: [/^(?!\d+-\d+-\d).*(\d|infinity)/is, 'an interval'],
  range: [/^(empty|[[(].*,.*[\])])$/is, 'a range such as [1,5)'],
  multirange: [/^\{.*\}$/s, 'a list of ranges such as {[1,5)}'],
  geometric: [/(\d|nan|inf).*,.*(\d|nan|inf)/is, 'a list of coordinates'],
  inet: [/^\d+(\.\d+){3}(\/\d+)?$|^[\d.]+\/\d+$|^[\da-f]*:[\da-f:./]*$/i, 'an address'],
  cidr: [NETWORK, 'a network'],
  macaddr: [/^[\da-f:.-]{11,}$/i, 'a MAC address'],
  money: [/^[^a-z{]*$/i, 'an amount'],
  bit: [/^(b?[01]*|x[\da-f]*)$/i, 'a string of bits'],
  pg_lsn: [/^[\da-f]+\/[\da-f]+$/i, 'a log position'],
  hstore: [/^$|=>/, 'a list of pairs such as a=>1'],
};
const ALIKE: Partial<Record<string, string>> = { varbit: 'bit', macaddr8: 'macaddr', oid: 'integer' };
const BITS: Partial<Record<string, number>> = { smallint: 15, integer: 31, bigint: 63 };

/**
 * What a quoted constant should have been, where PostgreSQL is sure to refuse it as a value of the type.
 *
 * @param labels The values of the enum that the type is, or is an array of.
 */
export function literalProblem(type: string, value: string, labels?: readonly string[]): string | undefined {
  const text = value.trim();
  if (type.endsWith('[]')) {
    if (!/^(\[.*=\s*)?\{.*\}$/s.test(text)) return 'an array such as {a,b}';
    const items = /^\{[^"\\{}]+\}$/.test(text) && type !== 'box[]' ? text.slice(1, -1).split(',') : [];
    const [problem] = items.flatMap((item) =>
      /^\s*(null)?\s*$/i.test(item) ? [] : (literalProblem(type.slice(0, -2), item.trim(), labels) ?? []),
    );
    return problem && `an array in which each is ${problem}`;
  }
  if (labels) return labels.includes(value) ? undefined : `a value of ${type.replace('enum ', '')}`;
  const family = findType(type)?.family;
  if (family === 'json') return isJson(text) ? undefined : 'JSON';
  const [shape, expected] =
    SHAPES[type.endsWith('multirange') ? 'multirange' : (ALIKE[type] ?? type)] ?? SHAPES[family ?? ''] ?? [];
  if (shape && (!shape.test(text) || (/date|time/.test(type) && isNoDay(text)))) return expected;
  const bits = BITS[type];
  const fits = !bits || !/^-?\d+$/.test(text) || BigInt.asIntN(bits + 1, BigInt(text)) === BigInt(text);
  return fits ? undefined : `within the range of ${type}`;
}

/** Such as MySQL's `0000-00-00`. */
function isNoDay(text: string): boolean {
  const [, year, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)\b(?!.*bc)/i.exec(text)?.map(Number) ?? [];
  if (year === undefined) return false;
  return year === 0 || new Date(Date.UTC(year, month - 1, day)).getUTCMonth() !== month - 1;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
