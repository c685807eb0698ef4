import type { SqlError } from '@entiform/api';
import type { Token } from '@entiform/core';
import { bindParameters } from '@entiform/lab';
import { readApplied } from './catalog';
import { firstRows, type FirstRows } from './first-rows';
import { exclusively } from './locks';
import type { Site } from './site';
import { splitScript } from './split-script';
import { sqlError } from './sql-error';
import { watched, type Watch } from './watchdog';

export interface Failure {
  outcome: 'failed';
  error: SqlError;
}

export function failure(message: string, position?: number): Failure {
  return { outcome: 'failed', error: { message, position } };
}

/** A statement to send, and the way back from an offset in it to what the user typed. */
export interface Step {
  sql: string;
  place?: (offset: number) => number;
}

/** A user's script, with its parameters filled in. */
export class Script {
  readonly statements: Token[][];
  readonly #bound: ReturnType<typeof bindParameters>;

  constructor(sql: string, parameters?: Record<string, string>) {
    this.#bound = bindParameters(sql, parameters);
    this.statements = splitScript(this.#bound.sql);
  }

  step(tokens: readonly Token[], prefix = ''): Required<Step> {
    const start = tokens[0]?.start ?? 0;
    return {
      sql: prefix + this.#bound.sql.slice(start, tokens.at(-1)?.end),
      place: (offset) => this.#bound.typedOffset(start + Math.max(0, offset - prefix.length)),
    };
  }
}

class NulCharacter extends Error {}

/** Sends one statement, and no more even if its text holds several. */
export type Send = (step: Step | string) => Promise<FirstRows>;

/** Runs `work` in the applied sandbox. A statement that fails and is not caught becomes the outcome. */
export async function inSandbox<T>(
  site: Site,
  watch: Omit<Watch, 'database'>,
  work: (send: Send) => Promise<T>,
): Promise<T | Failure> {
  if (!(await exclusively(site, 'door', () => readApplied(site))))
    return failure('The sandbox is empty. Apply the diagram first.');
  let current: Step = { sql: '' };
  try {
    return await watched(site, { ...watch, database: site.name }, (client) =>
      work(async (step) => {
        current = typeof step === 'string' ? { sql: step } : step;
        if (current.sql.includes('\0')) throw new NulCharacter();
        return firstRows(client, current.sql, site.limits.rows);
      }),
    );
  } catch (cause) {
    if (cause instanceof NulCharacter) return failure('SQL cannot hold a NUL character.');
    const error = sqlError(cause, current.sql, current.place);
    return { outcome: 'failed', error: current.place ? error : { ...error, position: undefined } };
  }
}
