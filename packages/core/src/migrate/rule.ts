import type { Table, TableCheck, TableExclusion, TableForeignKey, TableIndex, TableKey } from '../postgres';
import type { Pairs } from './pairs';

export type Ruling =
  | { kind: 'PRIMARY KEY' | 'UNIQUE'; object: TableKey }
  | { kind: 'CHECK'; object: TableCheck }
  | { kind: 'EXCLUDE'; object: TableExclusion }
  | { kind: 'FOREIGN KEY'; object: TableForeignKey }
  | { kind: 'INDEX'; object: TableIndex };

/** A constraint or an index. It is kept if it says the same in the new names, and otherwise dropped and added. */
export type Rule = Ruling & { table: Table; origin: string; name: string; hasIndex: boolean };

export interface Rules {
  before: Rule[];
  after: Rule[];
  pairs: Pairs<Rule>;
  of: (table: Table) => Rule[];
}
