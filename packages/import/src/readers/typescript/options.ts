import type { Findings, Subject } from '../../code/findings';
import type { Use } from './source-classes';
import { is, jsonOf, unsettled, type Value } from './values';

interface Reporting {
  findings: Findings;
}

/** An options object, which reports what in it the files do not settle. */
export class Options {
  readonly #entries: ReadonlyMap<string, Value>;
  readonly #findings: Findings;
  readonly #subject: Subject;

  constructor({ findings }: Reporting, subject: Subject, value: Value) {
    this.#entries = is(value, 'object') ? value.entries : new Map();
    this.#findings = findings;
    this.#subject = subject;
    this.get('...');
  }

  /** The options of a decorator, which are its last argument. */
  static of(project: Reporting, use: Use): Options {
    return new Options(
      project,
      use.subject,
      use.args.findLast((each) => is(each, 'object')),
    );
  }

  raw(key: string): Value {
    return this.#entries.get(key);
  }

  get(key: string): Value {
    const value = this.#entries.get(key);
    const missing = unsettled(value);
    if (missing === undefined) return value;
    this.report(key, missing);
    return undefined;
  }

  report(key: string, missing = 'code'): void {
    const what = key === '...' ? 'Some options depend' : `Its ${key} depends`;
    this.#findings.inexact(this.#subject, `${what} on ${missing}, which these files do not settle.`);
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === 'string' && value !== '' ? value : undefined;
  }

  whole(key: string): number | undefined {
    const value = this.get(key);
    const number = typeof value === 'string' && value !== '' ? Number(value) : value;
    return typeof number === 'number' && Number.isSafeInteger(number) ? number : undefined;
  }

  flag(key: string): boolean | undefined {
    const value = this.get(key);
    return typeof value === 'boolean' ? value : undefined;
  }

  json(key: string): string | undefined {
    return jsonOf(this.get(key));
  }
}
