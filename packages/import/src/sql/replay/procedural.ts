import { tokenize, type Token } from '@entiform/core';
import type { DoStmt, FuncCall, SelectStmt } from 'libpg-query';
import { Refusal } from '../catalog/refusal';
import { all, as, constantText, option, strings, toName } from '../syntax/ast';
import { Source } from '../syntax/source';
import { keepRaw } from './raw';
import { skip, type Replay } from './replay';
import { parseSearchPath, setSearchPath } from './settings';

// Code that only a server can run: `DO` blocks, and calls of functions.

const CHANGES_SCHEMA = /\b(?:create|alter|drop)\s|\bcomment\s+on\b/i;
const DEFINITIONS = new Set(['create', 'alter', 'drop', 'comment', 'grant', 'revoke']);
const HARMLESS = new Set(['insert', 'update', 'delete', 'raise', 'null', 'analyze']);
const CHANGES_NOTHING = /^(?:pg_\w+|lo_?\w+|setval|nextval|currval|version|now|count|current_\w+|txid_\w+)$/;
const ONLY_A_SERVER = 'Only a server can tell what it does, so it is kept as SQL and runs last.';

export function select(replay: Replay, statement: SelectStmt): void {
  const calls = all(statement.targetList, 'ResTarget').flatMap(({ val }) => as(val, 'FuncCall') ?? []);
  const [setting, value, local] = (calls[0]?.args ?? []).map(constantText);
  if (strings(calls[0]?.funcname).at(-1) !== 'set_config') call(replay, statement, calls);
  else if (setting === 'search_path' && value !== undefined)
    setSearchPath(replay.catalog, parseSearchPath(value), local === 'true');
  else skip(replay, 'It is a setting of the session.');
}

/** A call is kept if its function may make something, as TimescaleDB's `create_hypertable` does. */
export function call(replay: Replay, tree: unknown, calls: readonly FuncCall[]): void {
  const { catalog, source } = replay;
  const mayDefine = ({ funcname }: FuncCall): boolean => {
    const name = toName(strings(funcname));
    const own = catalog.findRaw('OBJECT_FUNCTION', name);
    if (own.length > 0) return own.some(({ body = '' }) => CHANGES_SCHEMA.test(body));
    return (
      !CHANGES_NOTHING.test(name.name) &&
      name.schema !== 'pg_catalog' &&
      source.find(['from'], 0) === source.whole.to
    );
  };
  if (!calls.some(mayDefine)) return skip(replay, 'It does not change the schema.');
  keepRaw(replay, tree, { stage: 'end' });
  replay.say({ outcome: 'raw', reason: ONLY_A_SERVER, problem: true });
}

/**
 * Migrations wrap a statement in a block so that it can run twice: they catch the error, or ask the catalog first.
 * Such a block is replayed, passing over what exists already or is gone. Any other is kept as it is.
 */
export function runBlock(replay: Replay, { args }: DoStmt): void {
  const { journal } = replay.catalog;
  const body = constantText(option(args, 'as')?.arg) ?? '';
  if (!CHANGES_SCHEMA.test(body)) return skip(replay, 'It does not change the schema.');
  const statements = guardedStatements(new Source(body, tokenize(body)));
  if (!statements) {
    keepRaw(replay, undefined, { stage: 'end' });
    return replay.say({ outcome: 'raw', reason: ONLY_A_SERVER, problem: true });
  }
  for (const { sql, guarded } of statements) {
    const mark = journal.mark();
    try {
      replay.run(sql);
    } catch (error) {
      if (!guarded || !(error instanceof Refusal) || error.fault === 'other') throw error;
      journal.rollBack(mark);
    }
  }
  replay.say({
    outcome: 'understood',
    reason: 'Its statements were replayed, but for any whose work was done already.',
  });
}

/** The definitions in a block that has no control flow but `IF [NOT] EXISTS` and `EXCEPTION`. */
function guardedStatements(block: Source): { sql: string; guarded: boolean }[] | undefined {
  const statements: { sql: string; guarded: boolean }[] = [];
  const catches = block.tokens.some((_, at) => block.is(at, 'exception') && block.is(at + 1, 'when'));
  let conditions = 0;
  let handling = false;
  for (let at = 0; at < block.whole.to; at++) {
    const word = wordOf(block.tokens[at]);
    if (word === 'begin') continue;
    if (word === 'exception') handling = true;
    else if (word === 'when' && handling) at = block.find(['then'], at);
    else if (word === 'if') {
      const then = block.find(['then'], at);
      if (!asksTheCatalog(block, at + 1, then)) return undefined;
      conditions++;
      at = then;
    } else {
      const end = block.find([';'], at);
      if (word === 'end' && block.is(at + 1, 'if')) conditions--;
      else if (word === 'end') handling = false;
      else if (DEFINITIONS.has(word) && !handling)
        statements.push({ sql: block.slice({ from: at, to: end }), guarded: catches || conditions > 0 });
      else if (!HARMLESS.has(word)) return undefined;
      at = end;
    }
  }
  return statements;
}

function asksTheCatalog(block: Source, from: number, to: number): boolean {
  const condition = block.slice(block.unwrap({ from, to }));
  return (
    /^(?:not\s+)?exists\s*\(|^to_reg\w+\s*\(/i.test(condition) &&
    /\b(?:pg_\w+|information_schema|to_reg\w+)\b/i.test(condition)
  );
}

function wordOf(token: Token | undefined): string {
  return token?.kind === 'word' ? token.value : '';
}
