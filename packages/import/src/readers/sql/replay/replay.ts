import type { Node } from 'libpg-query';
import type { ReportEntry } from '../../../reading/reader';
import { Binder } from '../bind/binder';
import { tableScope } from '../bind/scope';
import type { Catalog } from '../catalog/catalog';
import type { Fragment, Table, View } from '../catalog/objects';
import type { Range, Source } from '../syntax/source';

export type Verdict = Pick<ReportEntry, 'outcome' | 'reason' | 'problem'>;

/** What one statement is replayed with. */
export interface Replay {
  catalog: Catalog;
  source: Source;
  /** Sets what the report says of the statement, which is otherwise that it was understood. */
  say: (verdict: Verdict) => void;
  /** Puts work off until the whole script has been read. */
  later: (work: () => void) => void;
  /** Replays a statement that this one holds or stands for. */
  run: (sql: string) => void;
}

export function skip(replay: Replay, reason: string): void {
  replay.say({ outcome: 'skipped', reason });
}

/** An expression's text, bound to a table's columns if there is one. */
export function expression(
  { catalog, source }: Replay,
  node: unknown,
  range: Range,
  table?: Table | View,
): Fragment {
  return new Binder(catalog, source)
    .walk(node, table && tableScope(table))
    .fragment(source.unwrap(range), true);
}

/** An expression with where its text is. */
export interface Located {
  node: Node | undefined;
  range: Range;
}
