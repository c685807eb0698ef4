import { isIdentifier } from './identifiers';
import { stringLiteral } from './text';

/** Source text, where a plain string would be a string literal. */
export class Code {
  constructor(readonly text: string) {}
}

export function code(text: string): Code {
  return new Code(text);
}

/** A call of a function with one object. */
export class Call {
  constructor(
    readonly name: string,
    readonly argument: Options,
  ) {}
}

/** An expression as data. Keys whose value is `undefined` are left out. */
export type Value = string | number | boolean | null | Code | Call | Value[] | Options;
export interface Options {
  [key: string]: Value | undefined;
}

export interface Decorator {
  name: string;
  args: Value[];
}

export const LINE_WIDTH = 100;
export const INDENT = '  ';

function isOptions(value: Value | undefined): value is Options {
  const isSource = value instanceof Code || value instanceof Call;
  return typeof value === 'object' && value !== null && !isSource && !Array.isArray(value);
}

function entriesOf(options: Options): [key: string, value: Value][] {
  return Object.entries(options).flatMap(([key, value]): [string, Value][] => {
    if (value === undefined) return [];
    return [[key === '__proto__' ? `['${key}']` : isIdentifier(key) ? key : stringLiteral(key), value]];
  });
}

export function isEmpty(options: Options): boolean {
  return Object.values(options).every((value) => value === undefined);
}

/** Leaves out arguments that are `undefined`, and a last one that is empty. */
export function decorator(name: string, ...given: (Value | undefined)[]): Decorator {
  const args = given.filter((value) => value !== undefined);
  const last = args.at(-1);
  return { name, args: isOptions(last) && isEmpty(last) ? args.slice(0, -1) : args };
}

function inline(value: Value): string {
  if (value instanceof Code) return value.text;
  if (value instanceof Call) return `${value.name}(${inline(value.argument)})`;
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isOptions(value)) return typeof value === 'string' ? stringLiteral(value) : String(value);
  const entries = entriesOf(value).map(([key, each]) => `${key}: ${inline(each)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

/** A list of two or more records reads better with one on each line. */
function alwaysBreaks(value: Value): boolean {
  if (isOptions(value)) return entriesOf(value).some(([, each]) => alwaysBreaks(each));
  return (
    Array.isArray(value) &&
    value.length > 1 &&
    value.every((each) => isOptions(each) && entriesOf(each).length > 1)
  );
}

/** The lines of a value between `before` and `after`, broken as Prettier would at {@link LINE_WIDTH}. */
export function valueLines(indent: string, before: string, value: Value, after: string): string[] {
  const line = indent + before + inline(value) + after;
  if (line.length <= LINE_WIDTH && !alwaysBreaks(value)) return [line];
  if (value instanceof Call)
    return valueLines(indent, `${before}${value.name}(`, value.argument, `)${after}`);
  const inner = indent + INDENT;
  if (Array.isArray(value)) {
    return [
      `${indent}${before}[`,
      ...value.flatMap((each) => valueLines(inner, '', each, ',')),
      `${indent}]${after}`,
    ];
  }
  if (isOptions(value)) {
    const lines = entriesOf(value).flatMap(([key, each]) => valueLines(inner, `${key}: `, each, ','));
    return [`${indent}${before}{`, ...lines, `${indent}}${after}`];
  }
  if (typeof value === 'string' && before.length > 'name: '.length)
    return [indent + before.trimEnd(), inner + inline(value) + after];
  const arrow = value instanceof Code ? /^(\(\w*\) =>) (.*)$/s.exec(value.text) : null;
  return arrow ? [`${indent}${before}${arrow[1]}`, `${inner}${arrow[2]}${after}`] : [line];
}

export function decoratorLines(indent: string, { name, args }: Decorator): string[] {
  const line = `${indent}@${name}(${args.map(inline).join(', ')})`;
  const last = args.at(-1);
  if (last === undefined || (line.length <= LINE_WIDTH && !args.some(alwaysBreaks))) return [line];
  const head = `@${name}(${args
    .slice(0, -1)
    .map((each) => `${inline(each)}, `)
    .join('')}`;
  const hugsLast = (isOptions(last) || Array.isArray(last)) && indent.length + head.length < LINE_WIDTH;
  if (hugsLast) {
    const lines = valueLines(indent, head, last, ')');
    if (lines.length > 1) return lines;
  }
  return [
    `${indent}@${name}(`,
    ...args.flatMap((each) => valueLines(indent + INDENT, '', each, ',')),
    `${indent})`,
  ];
}
