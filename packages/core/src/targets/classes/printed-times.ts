// Dates, times and intervals as PostgreSQL prints them in its default styles; nothing where that is not known for sure.

const twoDigits = (part: string | number): string => String(part).padStart(2, '0');

export function printedDate(value: string): string | undefined {
  if (/^-?infinity$/.test(value)) return value;
  if (value === 'epoch') return '1970-01-01';
  const match = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(value) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(value);
  return match?.slice(1).map(twoDigits).join('-');
}

/** A time with no zone ignores one that is given. */
export function printedClock(value: string): string | undefined {
  const match = /^([01]?\d|2[0-3]):(\d\d)(?::([0-5]\d)(\.\d{1,6})?)? ?(?:z|utc|[+-]\d\d(?::?\d\d)?)?$/i.exec(
    value,
  );
  if (!match) return undefined;
  const [, hours = '', minutes = '', seconds = '', fraction = ''] = match;
  return [hours, minutes, seconds].map(twoDigits).join(':') + fraction.replace(/\.?0*$/, '');
}

export function printedTimestamp(value: string, withZone: boolean): string | undefined {
  if (/^-?infinity$/.test(value)) return value;
  // With a zone, it is printed in the zone of whichever session asks.
  if (withZone) return undefined;
  const [, day = '', time = '00:00'] = /^([^ T]+)(?:[ T](.+))?$/.exec(value) ?? [];
  const [date, clock] = [printedDate(day), printedClock(time)];
  return date && clock && `${date} ${clock}`;
}

type Part = 'months' | 'days' | 'seconds';
const UNITS: [names: RegExp, part: Part, size: number][] = [
  [/^(y|yrs?|years?)$/, 'months', 12],
  [/^(mons?|months?)$/, 'months', 1],
  [/^(w|weeks?)$/, 'days', 7],
  [/^(d|days?)$/, 'days', 1],
  [/^(h|hrs?|hours?)$/, 'seconds', 3600],
  [/^(m|mins?|minutes?)$/, 'seconds', 60],
  [/^(s|secs?|seconds?|)$/, 'seconds', 1],
];

/** Whole numbers of units, and a clock time, of which only a lone one may be negative. */
export function printedInterval(value: string): string | undefined {
  const text = value
    .trim()
    .toLowerCase()
    .replace(
      /(\d+):(\d\d)(?::(\d\d))?$/,
      (_, h: string, m: string, s: string | undefined) => `${h} h ${m} m ${s ?? 0} s`,
    );
  if (!/^(-?\d{1,7} ?[a-z]*|(\d{1,7} ?[a-z]+(?: |$))+)$/.test(text)) return undefined;
  const total: Record<Part, number> = { months: 0, days: 0, seconds: 0 };
  for (const [, amount, unit = ''] of text.matchAll(/(-?\d+) ?([a-z]*)/g)) {
    const found = UNITS.find(([names]) => names.test(unit));
    if (!found) return undefined;
    total[found[1]] += Number(amount) * found[2];
  }
  const count = (number: number, word: string): string[] =>
    number === 0 ? [] : [`${number} ${word}${number === 1 ? '' : 's'}`];
  const { months, days, seconds } = total;
  const dates = [
    ...count(Math.trunc(months / 12), 'year'),
    ...count(months % 12, 'mon'),
    ...count(days, 'day'),
  ];
  const size = Math.abs(seconds);
  const clock = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60].map(twoDigits).join(':');
  return [...dates, ...(seconds === 0 && dates.length > 0 ? [] : [seconds < 0 ? `-${clock}` : clock])].join(
    ' ',
  );
}
