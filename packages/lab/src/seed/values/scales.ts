import type { TypeFamily } from '@entiform/core';
import { words, type Wish } from './source';

/** An ordered type as whole steps: cents, days, seconds. All ranges are worked out in steps. */
export interface Scale {
  /** A constant in steps, with any fraction. NaN if only PostgreSQL can read it. */
  read: (constant: string) => number;
  toSteps: (sql: string) => string;
  fromSteps: (sql: string) => string;
  /** What the type holds. */
  limits: [number, number];
  /** What the column's name suggests. */
  usual: [number, number];
  /** How far it may usually lie past a column that it must exceed. */
  gap: number;
  /** Between the starts of periods that may not overlap; more than `gap`. */
  spacing: number;
  /** Grows with the row's number, as a time of creation does. */
  rising?: boolean;
}

const HOUR = 3600;
const DAY = 24 * HOUR;
const LARGEST = 2 ** 52;
const INTEGER_LIMITS: Partial<Record<string, number>> = { smallint: 32_767, integer: 2_147_483_647 };

/** The first that matches wins. */
const NUMBERS: [name: RegExp, min: number, max: number, decimals?: number][] = [
  [words('lat|latitude'), -60, 70, 6],
  [words('lon|lng|longitude'), -180, 180, 6],
  [words('cents'), 100, 50_000],
  [words('salary|income|budget|revenue'), 30_000, 150_000],
  [/price|amount|total|cost|fee(?:_|$)|balance|freight|charge/, 1, 500],
  [words('discount|ratio|share|probability|fraction'), 0, 0.5],
  [words('percent|percentage|pct|score|progress'), 0, 100],
  [words('rate|tax'), 1, 25],
  [/quantity|qty/, 1, 10],
  [words('rating|stars|priority|level|version'), 1, 5],
  [words('active|enabled|flag|discontinued'), 0, 1],
  [words('year'), 1990, 2025],
  [words('month'), 1, 12],
  [words('days?'), 1, 28],
  [words('hours?'), 0, 23],
  [words('age'), 18, 80],
  [words('milliseconds|ms'), 60_000, 420_000],
  [words('bytes|size'), 1000, 9_000_000],
  [words('duration|length|minutes|weight|height|width'), 1, 180],
  [words('count|stock|units|position|rank|seats|number'), 1, 100],
];

/** Fixed years, so that a seed gives the same rows on any day. */
const YEARS: [name: RegExp, from: number, to: number][] = [
  [/birth|born|(?:^|_)dob$/, 1950, 2005],
  [/expir|valid_(?:to|until)/, 2027, 2031],
  [/hire|joined/, 2010, 2026],
];

export function scaleOf(wish: Wish, family: TypeFamily | undefined): Scale | undefined {
  if (family === 'integer' || family === 'decimal' || family === 'float' || wish.type.name === 'money')
    return numberScale(wish, family);
  if (family === 'date' || family === 'timestamp') return momentScale(wish, family === 'date' ? DAY : 1);
  if (family !== 'time' && family !== 'interval') return undefined;
  const isTime = family === 'time';
  return {
    read: () => NaN,
    toSteps: (sql) => `date_part('epoch', (${sql})::${family})`,
    fromSteps: (sql) => `${isTime ? `time '00:00' + ` : ''}make_interval(secs => ${sql})`,
    limits: [0, isTime ? DAY - 1 : 1e9],
    usual: isTime ? [7 * HOUR, 18 * HOUR] : [300, 8 * HOUR],
    gap: HOUR,
    spacing: HOUR + 60,
  };
}

function numberScale({ name, type, rules }: Wish, family: TypeFamily | undefined): Scale {
  const [, min = 1, max = 1000, usualDecimals = 2] = NUMBERS.find(([pattern]) => pattern.test(name)) ?? [];
  const { precision, scale = 0 } = family === 'decimal' ? type : { precision: undefined };
  const stated = [...rules.lower, ...rules.upper].map(
    ({ constant }) => /\.(\d*[1-9])/.exec(constant ?? '')?.[1]?.length ?? 0,
  );
  const needed = Math.min(
    12,
    Math.max(
      usualDecimals,
      ...stated.map((count) => count + 1),
      precision === undefined ? 0 : scale - precision + 2,
    ),
  );
  const decimals = family === 'integer' ? 0 : precision === undefined ? needed : Math.min(scale, needed);
  const steps = (value: number): number => Number((value * 10 ** decimals).toPrecision(15));
  const largest =
    INTEGER_LIMITS[type.name] ??
    (precision === undefined ? LARGEST : Math.min(LARGEST, 10 ** (precision - scale + decimals) - 1));
  const [from, to] = [Math.ceil(steps(min)), Math.floor(steps(max))];
  return {
    read: (constant) => steps(Number(constant)),
    toSteps: (sql) => `(${sql})::numeric * 1e${decimals}`,
    fromSteps: (sql) => (decimals === 0 ? sql : `(${sql}) * 1e${-decimals}`),
    limits: [-largest, largest],
    usual: to > from ? [from, to] : [from, from + 50],
    gap: Math.max(1, Math.ceil(steps(10))),
    spacing: Math.max(2, Math.ceil(steps(20))),
  };
}

function momentScale({ name }: Wish, unit: number): Scale {
  const [, from = 2023, to = 2026] = YEARS.find(([pattern]) => pattern.test(name)) ?? [];
  const startOf = (year: number): number => Date.UTC(year, 0) / 1000 / unit;
  const isSoon = unit === 1 && /end|finish|stop|until|(?:^|_)to(?:_|$)/.test(name);
  const gap = isSoon ? 8 * HOUR : (14 * DAY) / unit;
  return {
    read: (constant) => {
      const [, day, time = '00:00', zone = 'Z'] =
        /^(\d{4}-\d\d-\d\d)(?:[ T]([\d:.]+))?(Z|[+-]\d\d(?::\d\d)?)?$/.exec(constant) ?? [];
      return Date.parse(`${day ?? ''}T${time}${zone.length === 3 ? `${zone}:00` : zone}`) / 1000 / unit;
    },
    toSteps: (sql) => `date_part('epoch', (${sql})::timestamptz) / ${unit}`,
    fromSteps: (sql) => (unit === 1 ? `to_timestamp(${sql})` : `date '1970-01-01' + (${sql})::integer`),
    limits: [startOf(1000), startOf(200_000)],
    usual: [startOf(from), startOf(to) - 1],
    gap,
    spacing: (15 * DAY) / unit,
    rising: /creat|insert/.test(name),
  };
}
