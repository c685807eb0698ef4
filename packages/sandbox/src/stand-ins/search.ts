import type pg from 'pg';
import type { Guess } from './guesses';

const MOST_ATTEMPTS = 300;

/** A wrong type changes the end of a message, and not how far the statement got. */
const placeOf = ({ position, internalPosition, message }: pg.DatabaseError): string =>
  `${position ?? internalPosition ?? ''} ${message.replace(/[:(].*/s, '')}`;

/**
 * Guesses with which a statement runs, if some can be found. Each error adds the likeliest guess for it. An error that
 * has none comes of an earlier guess, so those are changed one at a time until the statement gets further.
 *
 * @param attempt Runs the statement after the guesses, undoes it all, and gives its error.
 */
export async function searchGuesses(
  first: pg.DatabaseError,
  attempt: (guesses: Guess[]) => Promise<pg.DatabaseError | undefined>,
  guessesFor: (error: pg.DatabaseError, made: Guess[]) => Promise<Guess[]>,
): Promise<Guess[] | undefined> {
  const choices: Guess[][] = [];
  const seen = new Set<string>();
  let [made, attempts] = [[] as Guess[], 0];
  function* next(added: Guess[]): Generator<Guess[]> {
    for (const guess of added) yield [...made, guess];
    for (let at = made.length - 1; at >= 0; at--)
      for (const other of choices[at] ?? []) if (other !== made[at]) yield made.with(at, other);
  }

  for (let error: pg.DatabaseError | undefined = first; error;) {
    seen.add(placeOf(error));
    const added: Guess[] = await guessesFor(error, made);
    const before = made;
    for (const tried of next(added)) {
      if (attempts++ === MOST_ATTEMPTS) return undefined;
      const after = await attempt(tried);
      if (after && seen.has(placeOf(after))) continue;
      if (tried.length > made.length) choices.push(added);
      [made, error] = [tried, after];
      break;
    }
    if (made === before) return undefined;
  }
  return made;
}
