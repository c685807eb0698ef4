import written from './postgres-catalog.json' with { type: 'json' };

// What PostgreSQL has built in, as a test reads it from its catalog. A type goes by its name in `TYPE_CATALOGUE`, with
// `[]` for an array and `enum ` before an enum's. In the file, `;` parts the entries of a name; `~` marks what is not
// immutable, `!` what gives or takes many rows, `*` a variadic parameter, and `=` a default class or a cast that is free.

/** A quoted constant, which takes whatever type is wanted. */
export const LITERAL = 'unknown';

const catalog: Record<keyof typeof written, Partial<Record<string, string>>> = written;
const parsed = new Map<string, string[][]>();

function entries(part: keyof typeof catalog, name: string): string[][] {
  if (!Object.hasOwn(catalog[part], name)) return [];
  const key = `${part} ${name}`;
  const found = parsed.get(key) ?? (catalog[part][name] ?? '').split(';').map((entry) => entry.split(':'));
  parsed.set(key, found);
  return found;
}

export function isCatalogType(name: string): boolean {
  return entries('types', 'all').some(([each]) => each === name);
}

const STRING = /^(text|varchar|char|name|citext)$/;
const PRINTED_BY_SETTINGS = /^(date|timestamp(tz)?|interval|money)$|^enum |(\[\]|range)$/;

export interface Cast {
  context: 'implicit' | 'assignment' | 'explicit';
  mutable?: boolean;
  free?: boolean;
}

export function findCast(from: string, to: string): Cast | undefined {
  if (from === to) return { context: 'implicit', free: true };
  const marks = entries('casts', from).find(([target]) => target === to)?.[1];
  if (marks) {
    const context = marks.startsWith('i') ? 'implicit' : marks.startsWith('a') ? 'assignment' : 'explicit';
    return { context, mutable: marks.includes('~'), free: marks.includes('=') };
  }
  if (from.endsWith('[]') && to.endsWith('[]')) {
    const cast = findCast(from.slice(0, -2), to.slice(0, -2));
    return cast && { ...cast, free: false };
  }
  if (STRING.test(to)) return { context: 'assignment', mutable: PRINTED_BY_SETTINGS.test(from) };
  if (!STRING.test(from)) return undefined;
  return { context: 'explicit', mutable: PRINTED_BY_SETTINGS.test(to) || to.startsWith('time') };
}

const POLYMORPHIC: Partial<Record<string, RegExp>> = {
  '"any"': /./,
  anyelement: /./,
  anycompatible: /./,
  anynonarray: /[^\]]$/,
  anyarray: /\]$/,
  anycompatiblearray: /\]$/,
  anyenum: /^enum .*[^\]]$/s,
  anyrange: /^\w+(?<!multi)range$/,
  anymultirange: /^\w+multirange$/,
};
const PREFERRED = ['text', 'double precision', 'timestamptz', 'inet', 'varbit'];

export interface Overload {
  parameters: string[];
  /** Left out where it depends on the arguments. */
  result?: string;
  mutable: boolean;
  /** An aggregate, or a function that returns a set. */
  manyRows: boolean;
}

function takes(parameters: string[], given: readonly (string | undefined)[]): boolean {
  const bound = new Map<string, string>();
  return given.every((type, at) => {
    const parameter = parameters[at] ?? '';
    if (type === undefined || type === LITERAL) return true;
    const shape = POLYMORPHIC[parameter];
    if (!shape) return findCast(type, parameter)?.context === 'implicit';
    if (!/^any(array|enum|(multi)?range)$/.test(parameter)) return shape.test(type);
    if (!bound.has(parameter)) bound.set(parameter, type);
    return shape.test(type) && bound.get(parameter) === type;
  });
}

/**
 * The overloads that PostgreSQL might choose for these arguments, of which `undefined` is one of any type. Nothing if it
 * has no function or operator of the name.
 */
export function overloads(
  part: 'functions' | 'operators',
  name: string,
  given: readonly (string | undefined)[],
): Overload[] | undefined {
  const all = entries(part, name);
  if (all.length === 0) return undefined;
  const fitting = all.flatMap(([list = '', marked = '']): Overload[] => {
    const parameters = list ? list.replace('*', '').split(',') : [];
    while (list.endsWith('*') && parameters.length < given.length) parameters.push(parameters.at(-1) ?? '');
    if (parameters.length !== given.length || !takes(parameters, given)) return [];
    const stated = marked.replace(/[~!]$/, '');
    const bound =
      stated.endsWith('array') && new Set(given).size === 1 && given[0]?.endsWith(']') ? given[0] : undefined;
    const result = /^(any|record)/.test(stated) ? bound : stated;
    return [{ parameters, result, mutable: marked.endsWith('~'), manyRows: marked.endsWith('!') }];
  });
  if (given.includes(undefined)) return fitting;

  const other = part === 'operators' ? given.find((type) => type !== LITERAL) : undefined;
  const exact = fitting.find(({ parameters }) =>
    given.every((type, at) => parameters[at] === (type === LITERAL ? other : type)),
  );
  const merits: ((parameter: string, type: string | undefined) => boolean)[] = [
    (parameter, type) => parameter === type,
    (parameter, type) => parameter === type || (type !== LITERAL && PREFERRED.includes(parameter)),
    (parameter, type) => type === LITERAL && parameter === 'text',
  ];
  return merits.reduce(
    (left, merit) => {
      const scores = left.map(
        ({ parameters }) => parameters.filter((each, at) => merit(each, given[at])).length,
      );
      return left.filter((_, at) => scores[at] === Math.max(...scores));
    },
    exact ? [exact] : fitting,
  );
}

export interface OperatorClass {
  name: string;
  isDefault: boolean;
  extension?: string;
  /** Whether it can index the type that was asked about. */
  suits: boolean;
  /** Those that an exclusion constraint can use. */
  operators: string[];
}

/** The classes of an index method, those for exactly this type first. None for a method that is not built in. */
export function operatorClasses(method: string, type: string | undefined): OperatorClass[] {
  const all = entries('operatorClasses', method);
  return [...all.filter(([own]) => own === type), ...all.filter(([own]) => own !== type)].map(
    ([own = '', marked = '', extension]) => {
      const name = marked.replace('=', '');
      const cast = type === undefined ? undefined : findCast(type, own);
      return {
        name,
        extension,
        isDefault: marked.endsWith('='),
        suits:
          type === undefined ||
          (POLYMORPHIC[own]?.test(type) ?? (cast?.free === true && cast.context === 'implicit')),
        operators:
          method === 'btree' || method === 'hash'
            ? ['=']
            : entries('exclusionOperators', `${method} ${name}`).flat(),
      };
    },
  );
}
