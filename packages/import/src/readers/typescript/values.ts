import type ts from 'typescript';
import type { TextFile } from '../../reading/text-file';

// What an expression in a decorator stands for, worked out from the source alone.

export type Value =
  | string
  | number
  | boolean
  | null
  | undefined
  | Value[]
  | Structure
  | Closure
  | ClassValue
  | Library
  | Call
  | Module
  | Unknown;

export interface Structure {
  kind: 'object';
  entries: Map<string, Value>;
  /** Set for a TypeScript enum. */
  enumName?: string;
  /** Where an object literal names each of its entries. */
  keys?: Map<string, { name: ts.Node; file: TextFile }>;
  /** What it becomes in a template, for one that stands in for an ORM's own object. */
  text?: string;
}

export interface Closure {
  kind: 'function';
  node: ts.FunctionLikeDeclaration;
  scope: Scope;
}

export interface ClassValue {
  kind: 'class';
  node: ts.ClassLikeDeclaration;
  scope: Scope;
}

/** Something that the files use and do not declare, such as `Column` or `Date`. */
export interface Library {
  kind: 'library';
  name: string;
}

/** A call of such a thing: a decorator with its arguments, or `new EntitySchema(...)`. */
export interface Call {
  kind: 'call';
  name: string;
  args: Value[];
}

export interface Module {
  kind: 'module';
  specifier: string;
  from: TextFile;
}

export interface Unknown {
  kind: 'unknown';
  /** The source that could not be worked out. */
  text: string;
  /** How it was reached from something that the files do not declare: `p.string().unique()`, `Cascade.ALL`. */
  chain?: { root: Library | Call; steps: Step[] };
  /** The class of which it is a new object. */
  instanceOf?: ClassValue;
}

export interface Step {
  name: string;
  /** Left out where the member is not called. */
  args?: Value[];
}

export interface Scope {
  file: TextFile;
  outer?: Scope;
  /** Each is worked out when it is first asked for. */
  names: Map<string, () => Value>;
  aliases?: Map<string, ts.TypeNode>;
}

type Kinded = Extract<Value, { kind: string }>;

export function is<Kind extends Kinded['kind']>(
  value: Value,
  kind: Kind,
): value is Extract<Kinded, { kind: Kind }> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && value.kind === kind;
}

export function isPrimitive(value: Value): value is string | number | boolean | null | undefined {
  return typeof value !== 'object' || value === null;
}

export function structure(entries: Iterable<readonly [string, Value]> = []): Structure {
  return { kind: 'object', entries: new Map(entries) };
}

export function listOf(value: Value): Value[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

/** The name of what is missing, if the value is something that the files do not settle. */
export function unsettled(value: Value): string | undefined {
  return is(value, 'unknown')
    ? value.text
    : is(value, 'library') || is(value, 'call')
      ? value.name
      : undefined;
}

/** The last name in `types.text` or `Cascade.ALL`. */
export function memberName(value: Value): string | undefined {
  return is(value, 'unknown') ? value.chain?.steps.at(-1)?.name : undefined;
}

export function entryOf(holder: Value, key: string): Value {
  return is(holder, 'object') ? holder.entries.get(key) : undefined;
}

export function entriesOf(holder: Value): [string, Value][] {
  return is(holder, 'object') ? [...holder.entries] : [];
}

const MAX_JSON_VALUES = 100_000;

/** The value as JSON, or nothing if any part of it is no plain data. */
export function jsonOf(value: Value): string | undefined {
  let budget = MAX_JSON_VALUES;
  const text = (part: Value, depth: number): string | undefined => {
    if (--budget < 0 || depth > 100) return undefined;
    if (isPrimitive(part)) return JSON.stringify(part ?? null);
    if (!Array.isArray(part) && !is(part, 'object')) return undefined;
    const entries = Array.isArray(part)
      ? part.map((item) => ['', item] as const)
      : Array.from(part.entries).flatMap(([key, item]) =>
          item === undefined ? [] : [[`${JSON.stringify(key)}:`, item] as const],
        );
    const items = entries.map(([key, item]) => text(item, depth + 1)?.replace(/^/, () => key));
    return items.includes(undefined)
      ? undefined
      : Array.isArray(part)
        ? `[${items.join()}]`
        : `{${items.join()}}`;
  };
  return text(value, 0);
}
