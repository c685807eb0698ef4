import type { FuncCall, SelectStmt } from 'libpg-query';
import { all, as, constantText, strings, toName } from '../syntax/ast';
import { keepRaw } from './raw';
import { skip, type Replay } from './replay';
import { parseSearchPath, setSearchPath } from './settings';

// Calls of functions, which only a server can run.

/** The topic of a raw statement whose effect is unknown. */
export const OPAQUE = 'opaque';
export const CHANGES_SCHEMA = /\b(?:create|alter|drop)\s|\bcomment\s+on\b/i;
const CHANGES_NOTHING = /^(?:pg_\w+|lo_?\w+|setval|nextval|currval|version|now|count|current_\w+|txid_\w+)$/;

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
  keepOpaque(replay, tree);
}

/** What it needs and makes is unknown. Before the first table it needs none, and tables may need what it makes. */
export function keepOpaque(replay: Replay, tree: unknown): void {
  const isFirst = !replay.catalog.objects.some(({ kind, exists }) => kind === 'table' && exists);
  keepRaw(replay, tree, { stage: isFirst ? 'early' : 'end', topic: OPAQUE });
  const reason = `Only a server can tell what it does, so it is kept as SQL and runs ${isFirst ? 'before the tables' : 'last'}.`;
  replay.say({ outcome: 'raw', reason, problem: true });
}
