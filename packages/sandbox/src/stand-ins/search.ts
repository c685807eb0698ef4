import { tokenize } from '@entiform/core';
import type pg from 'pg';
import type { Guess } from './guesses';

const MOST_ATTEMPTS = 500;
const MOST_SUSPECTS = 2;

/** A wrong type changes the end of a message, and not how far the statement got. */
const placeOf = ({ position, internalPosition, message }: pg.DatabaseError): string =>
  `${position ?? internalPosition ?? ''} ${message.replace(/[:(].*/s, '')}`;

/**
 * Guesses with which a statement runs, if some can be found. Each error adds the likeliest guess for it. An error that
 * has none comes of an earlier guess, so those that are named nearest to it are changed until the statement gets further.
 *
 * @param attempt Runs the statement after the guesses, undoes it all, and gives its error.
 */
export async function searchGuesses(
  sql: string,
  first: pg.DatabaseError,
  attempt: (guesses: Guess[]) => Promise<pg.DatabaseError | undefined>,
  guessesFor: (error: pg.DatabaseError, made: Guess[]) => Promise<Guess[]>,
): Promise<Guess[] | undefined> {
  const choices: Guess[][] = [];
  const seen = new Set<string>();
  let [made, attempts] = [[] as Guess[], 0];
  function* next(added: Guess[], { position }: pg.DatabaseError): Generator<Guess[]> {
    for (const guess of added) yield [...made, guess];
    const suspects = made
      .flatMap(({ word }, at) =>
        word ? { at, distance: distance(sql, word, Number(position ?? sql.length)) } : [],
      )
      .sort((a, b) => a.distance - b.distance);
    for (const { at } of suspects.slice(0, MOST_SUSPECTS))
      for (const other of choices[at] ?? []) if (other !== made[at]) yield made.with(at, other);
  }

  for (let error: pg.DatabaseError | undefined = first; error;) {
    seen.add(placeOf(error));
    const added: Guess[] = await guessesFor(error, made);
    const before = made;
    for (const tried of next(added, error)) {
      if (attempts++ === MOST_ATTEMPTS) return undefined;
      const after = await attempt(schemasFirst(tried));
      if (after && seen.has(placeOf(after))) continue;
      if (tried.length > made.length) choices.push(added);
      [made, error] = [tried, after];
      break;
    }
    if (made === before) return undefined;
  }
  return schemasFirst(made);
}

/** That a table's schema is missing too shows only when the table is created. */
function schemasFirst(guesses: Guess[]): Guess[] {
  const rank = ({ addition }: Guess): number => Number(addition.op !== 'addSchema');
  return guesses.toSorted((a, b) => rank(a) - rank(b));
}

function distance(sql: string, word: string, position: number): number {
  const uses = tokenize(sql).filter(({ value }) => value === word);
  return Math.min(sql.length, ...uses.map(({ start, end }) => Math.max(start - position, position - end)));
}
