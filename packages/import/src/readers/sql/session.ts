import { DEFAULT_SCHEMA, tokenize } from '@entiform/core';
import type { Node, TransactionStmt } from 'libpg-query';
import type { ReportEntry } from '../../reading/reader';
import { Catalog, DEFAULT_PATH } from './catalog/catalog';
import { Refusal } from './catalog/refusal';
import { keepRaw } from './replay/raw';
import type { Replay } from './replay/replay';
import { replayStatement } from './replay/statement';
import { parseStatement } from './script/parse';
import { all, as } from './syntax/ast';
import { Source } from './syntax/source';

/** How many times statements that came before what they need are tried again. */
const RETRY_ROUNDS = 10;

interface Pending {
  node: Node;
  source: Source;
  entry: ReportEntry;
  searchPath: readonly string[];
}

/** Replays statements one by one, as one connection to one database would run them. Each is all or nothing. */
export class Session {
  readonly catalog = new Catalog();
  private waiting: Pending[] = [];
  private readonly postponed: (Pick<Pending, 'searchPath'> & { work: () => void })[] = [];
  /** The start of the open transaction, then its savepoints. */
  private marks: { name?: string; journal: number; entries: number }[] = [];
  private entries: ReportEntry[] = [];

  /** Writes the outcome into `entry`, and may change it later. */
  run(node: Node, source: Source, entry: ReportEntry): void {
    const transaction = as(node, 'TransactionStmt');
    if (transaction) return this.control(transaction);
    const pending = { node, source, entry, searchPath: this.catalog.searchPath };
    if (this.attempt(pending)?.fault === 'missing' && !removesOrRenames(node)) this.waiting.push(pending);
    if (this.marks.length > 0) this.entries.push(entry);
    else this.catalog.journal.commit();
  }

  /** A migration tool commits each file, and a file's settings are its own. */
  endFile(): void {
    this.marks = [];
    Object.assign(this.catalog, { searchPath: DEFAULT_PATH, sessionPath: DEFAULT_PATH, defaults: {} });
  }

  /** Runs what had to wait for the rest of the input. */
  finish(): void {
    for (let round = 0, before = Infinity; round < RETRY_ROUNDS && this.waiting.length < before; round++) {
      before = this.waiting.length;
      this.waiting = this.waiting.filter((pending) => this.attempt(pending)?.fault === 'missing');
    }
    for (const pending of this.waiting) {
      const schema = schemaOfSubject(pending.node);
      // A platform such as Supabase has schemas of its own, which a project's migrations add to and never create.
      if (
        schema !== undefined &&
        this.catalog.namespaces.get(schema)?.implied !== false &&
        schema !== DEFAULT_SCHEMA
      ) {
        const reason = `It is about a table in ${schema}, a schema that the input does not create.`;
        this.attempt(pending, (replay, node) => {
          keepRaw(replay, node, { stage: 'end' });
          replay.say({ outcome: 'raw', reason, problem: true });
        });
      }
    }
    for (const { work, searchPath } of this.postponed) {
      this.catalog.searchPath = searchPath;
      work();
    }
  }

  private attempt(
    { node, source, entry, searchPath }: Pending,
    handle = replayStatement,
  ): Refusal | undefined {
    const { catalog } = this;
    catalog.searchPath = searchPath;
    const say: Replay['say'] = ({ outcome, reason, problem }) => {
      entry.outcome = outcome;
      if (reason) entry.reason = reason;
      else if ('reason' in entry) delete entry.reason;
      if (problem) entry.problem = problem;
      else if ('problem' in entry) delete entry.problem;
    };
    const guarded = (work: () => void): Refusal | undefined => {
      const mark = catalog.journal.mark();
      try {
        work();
        return undefined;
      } catch (error) {
        // A tree too deep to walk overflows the stack; Firefox calls that an InternalError.
        const tooDeep =
          error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
        const refusal = tooDeep ? new Refusal('it is too complex to read') : error;
        if (!(refusal instanceof Refusal)) throw error;
        catalog.journal.rollBack(mark);
        const harmless = refusal.fault === 'missing' && onlyDrops(node);
        say({ outcome: 'skipped', reason: `It cannot run: ${refusal.message}.`, problem: !harmless });
        return refusal;
      }
    };
    const replay: Replay = {
      catalog,
      source,
      say,
      later: (work) =>
        this.postponed.push({ searchPath: catalog.searchPath, work: () => void guarded(work) }),
      run: (sql) => {
        const inner = new Source(sql, tokenize(sql));
        const parsed = parseStatement(inner);
        if (parsed.error !== undefined) throw new Refusal(parsed.error);
        replayStatement({ ...replay, source: inner, run: replay.run }, parsed.node);
      },
    };
    say({ outcome: 'understood' });
    const refusal = guarded(() => handle(replay, node));
    for (const name of searchPath) {
      const namespace = catalog.namespaces.get(name);
      if (namespace && catalog.extensionSchemas.has(namespace)) catalog.searchedSchemas.add(namespace);
    }
    return refusal;
  }

  private control({ kind, savepoint_name: name, chain }: TransactionStmt): void {
    const { catalog, marks } = this;
    const mark = (): number =>
      marks.push({ name, journal: catalog.journal.mark(), entries: this.entries.length });
    if (kind === 'TRANS_STMT_SAVEPOINT' || kind === 'TRANS_STMT_BEGIN' || kind === 'TRANS_STMT_START') {
      mark();
      return;
    }
    const at = name === undefined ? 0 : marks.findLastIndex((other) => other.name === name);
    const start = marks[at];
    if (!start) return;
    if (kind === 'TRANS_STMT_ROLLBACK' || kind === 'TRANS_STMT_ROLLBACK_TO') {
      catalog.journal.rollBack(start.journal);
      const undone = new Set(this.entries.splice(start.entries));
      for (const entry of undone) Object.assign(entry, { outcome: 'skipped', reason: 'It is rolled back.' });
      this.waiting = this.waiting.filter(({ entry }) => !undone.has(entry));
    }
    marks.length = at + Number(kind === 'TRANS_STMT_ROLLBACK_TO');
    if (marks.length > 0) return;
    catalog.searchPath = catalog.sessionPath;
    if (chain) mark();
  }
}

function schemaOfSubject(node: Node): string | undefined {
  const onRelation = as(node, 'CreateTrigStmt') ?? as(node, 'IndexStmt') ?? as(node, 'AlterTableStmt');
  return (onRelation?.relation ?? as(node, 'CreatePolicyStmt')?.table)?.schemaname;
}

function dropCommands(node: Node): boolean[] {
  return all(as(node, 'AlterTableStmt')?.cmds, 'AlterTableCmd').map(
    ({ subtype = '', def }) => subtype.startsWith('AT_Drop') || (subtype === 'AT_ColumnDefault' && !def),
  );
}

/** Scripts often start by dropping what they then create, so these must not run late. */
function removesOrRenames(node: Node): boolean {
  return 'DropStmt' in node || 'RenameStmt' in node || dropCommands(node).includes(true);
}

function onlyDrops(node: Node): boolean {
  return as(node, 'DropStmt')?.objects?.length === 1 || dropCommands(node).join() === 'true';
}
