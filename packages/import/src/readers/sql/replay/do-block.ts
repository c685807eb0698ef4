import { tokenize } from '@entiform/core';
import type { DoStmt } from 'libpg-query';
import { Refusal } from '../catalog/refusal';
import { constantText, option } from '../syntax/ast';
import { Source } from '../syntax/source';
import { evaluate } from './conditions';
import { CHANGES_SCHEMA, keepOpaque } from './procedural';
import { skip, type Replay } from './replay';

type Step =
  | { kind: 'statement'; sql: string }
  | { kind: 'block'; steps: Step[]; catches: boolean }
  /** `ELSE` has no condition. */
  | { kind: 'if'; branches: { condition?: string; steps: Step[] }[] };

const DEFINITIONS = new Set('create alter drop comment grant revoke set'.split(' '));
const HARMLESS = new Set('insert update delete truncate raise null analyze select with lock'.split(' '));
const ENDS_STEPS = ['end', 'exception', 'when', 'elsif', 'elseif', 'else'];

/** The block does something that cannot be followed without a server. */
class Opaque extends Error {}

/**
 * Migrations wrap statements in a block so that they can run twice: they catch the error, or ask the catalog first.
 * Such a block is replayed. One with loops, dynamic SQL or other conditions is kept as it is.
 */
export function runBlock(replay: Replay, { args }: DoStmt): void {
  const { journal } = replay.catalog;
  const body = constantText(option(args, 'as')?.arg) ?? '';
  const tokens = tokenize(body);
  const calls = tokens.flatMap(({ value }, at) =>
    ['perform', 'call'].includes(tokens[at - 1]?.value ?? '') &&
    !value.startsWith('pg_') &&
    value !== 'setval'
      ? [value]
      : [],
  );
  if (!CHANGES_SCHEMA.test(body) && calls.length === 0) return skip(replay, 'It does not change the schema.');
  const mark = journal.mark();
  try {
    run(replay, [new BlockParser(new Source(body, tokens)).block()]);
    replay.say({ outcome: 'understood', reason: 'The statements in it were replayed.' });
  } catch (error) {
    if (!(error instanceof Opaque)) throw error;
    journal.rollBack(mark);
    keepOpaque(replay, undefined);
  }
}

function run(replay: Replay, steps: readonly Step[]): void {
  const { catalog } = replay;
  for (const step of steps) {
    if (step.kind === 'statement') replay.run(step.sql);
    else if (step.kind === 'if') {
      const holds = (condition: string | undefined): boolean =>
        condition === undefined || (evaluate(catalog, condition) ?? opaque());
      if (step.branches.some((branch) => branch.steps.length > 0))
        run(replay, step.branches.find(({ condition }) => holds(condition))?.steps ?? []);
    } else {
      const mark = catalog.journal.mark();
      try {
        run(replay, step.steps);
      } catch (error) {
        if (!step.catches || !(error instanceof Refusal)) throw error;
        catalog.journal.rollBack(mark);
      }
    }
  }
}

function opaque(): never {
  throw new Opaque();
}

/** Reads as much of PL/pgSQL as such blocks use. It leaves out the statements that change no schema. */
class BlockParser {
  private at = 0;

  constructor(private readonly source: Source) {}

  block(): Step {
    if (this.take('declare')) this.until('begin');
    else if (!this.take('begin')) opaque();
    const steps = this.steps();
    const catches = this.take('exception');
    while (this.take('when')) {
      this.until('then');
      this.steps();
    }
    if (!this.take('end')) opaque();
    this.until(';');
    return { kind: 'block', steps, catches };
  }

  private steps(): Step[] {
    const { source } = this;
    const steps: Step[] = [];
    while (!ENDS_STEPS.some((word) => source.is(this.at, word))) {
      const word = source.tokens[this.at]?.value ?? opaque();
      if (word === 'begin' || word === 'declare') steps.push(this.block());
      else if (this.take('if')) steps.push(this.branches());
      else if (DEFINITIONS.has(word)) steps.push({ kind: 'statement', sql: this.until(';') });
      else if (
        word === 'execute' &&
        source.tokens[this.at + 1]?.kind === 'string' &&
        source.is(this.at + 2, ';')
      ) {
        const text = source.tokens[this.at + 1]?.value ?? '';
        steps.push({ kind: 'statement', sql: text.replace(/^\$\w*\$|\$\w*\$$/g, '').replace(/;\s*$/, '') });
        this.until(';');
      } else if (HARMLESS.has(word) || source.is(this.at + 1, ':=')) this.until(';');
      else opaque();
    }
    return steps;
  }

  private branches(): Step {
    const branches: (Step & { kind: 'if' })['branches'] = [];
    do branches.push({ condition: this.until('then'), steps: this.steps() });
    while (this.take('elsif') || this.take('elseif'));
    if (this.take('else')) branches.push({ steps: this.steps() });
    this.until(';');
    return { kind: 'if', branches };
  }

  private take(word: string): boolean {
    const found = this.source.is(this.at, word);
    if (found) this.at++;
    return found;
  }

  /** Moves past a word, and gives the text before it. */
  private until(word: string): string {
    const range = { from: this.at, to: this.source.find([word], this.at) };
    this.at = range.to + 1;
    return this.source.slice(range);
  }
}
