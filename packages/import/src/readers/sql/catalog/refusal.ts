/** PostgreSQL would refuse the statement too. The message reads on after "It was skipped: ". */
export class Refusal extends Error {
  /** `missing` may pass once later statements have run. */
  constructor(
    message: string,
    readonly fault: 'missing' | 'duplicate' | 'other' = 'other',
  ) {
    super(message);
  }
}

export function missing(what: string): never {
  throw new Refusal(`${what} does not exist`, 'missing');
}

export function duplicate(what: string): never {
  throw new Refusal(`${what} exists already`, 'duplicate');
}
