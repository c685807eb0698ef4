import type { RawStatement } from '../model/raw-statement';
import type { Schema, View } from '../schema/schema';
import { ddlStatements, dependencyOrder, rawStatementTitle } from '../sql';
import { quoteQualified } from '../sql/quote';
import { harmless, losesData, step, type Migration, type MigrationStep } from './migration';
import { Pairs } from './pairs';
import { rawObject, type RawObject } from './raw-object';
import { normalised, wordsIn } from './sql-text';

// Views and raw statements are known only as text. One that changes, or stands in the way of a change, is undone and run again.

export const NOTHING: Schema = {
  namespaces: [],
  extensions: [],
  enums: [],
  sequences: [],
  tables: [],
  views: [],
  rawStatements: [],
};

export interface Script {
  origin: string;
  source: View | RawStatement;
  object?: RawObject;
  words: Set<string>;
  text: string;
}

/** What the rest of the migration does to the objects that scripts may depend on, by their old names. */
export interface Disturbance {
  /** Tables and types that are dropped, even if they come back. */
  gone: Set<string>;
  /** By table: the columns that are dropped or change type, and `*` if its list of columns changes at all. */
  columns: Map<string, Set<string>>;
}

const TYPE_KINDS = ['DOMAIN', 'TYPE'];
/** Columns and their defaults may use these until the tables have been altered. */
const DROPPED_LAST = [
  ...TYPE_KINDS,
  'FUNCTION',
  'EXTENSION',
  'COLLATION',
  'SEQUENCE',
  'SCHEMA',
  'TEXT SEARCH CONFIGURATION',
  'TEXT SEARCH DICTIONARY',
];
/** Nothing depends on these but their comments, and their names often repeat a function's. */
const OF_A_TABLE = ['TRIGGER', 'POLICY', 'RULE'];
const HOLDS_DATA = ['TABLE', 'SEQUENCE', 'EXTENSION', 'SCHEMA', 'SERVER'];

function scriptsOf({ views, rawStatements }: Schema): Script[] {
  const raw = (...phases: RawStatement['phase'][]): Script[] =>
    phases
      .flatMap((phase) => rawStatements.filter((each) => each.phase === phase))
      .map((source) => ({
        origin: source.id,
        source,
        object: rawObject(source.sql),
        words: wordsIn(source.sql),
        text: normalised(source.sql),
      }));
  const ofViews = views.map((source): Script => {
    const [kind, target] = [source.materialized ? 'MATERIALIZED VIEW' : 'VIEW', quoteQualified(source)];
    const text = ddlStatements({ ...NOTHING, views: [source] })
      .map(({ sql }) => normalised(sql))
      .join(';');
    return {
      origin: source.origin,
      source,
      object: { kind, name: source.name, target, undo: `DROP ${kind} ${target}` },
      words: wordsIn(source.sql),
      text,
    };
  });
  return [...raw('setup', 'beforeTables', 'afterTables'), ...ofViews, ...raw('end')];
}

export class ScriptedObjects {
  private readonly before: Script[];
  private readonly after: Script[];
  /** Those that stay untouched. */
  private readonly same = new Pairs<Script>();
  /** Routines whose body alone changes, so that what uses them stays. */
  private readonly replaced = new Pairs<Script>();

  constructor(
    before: Schema,
    private readonly schema: Schema,
  ) {
    [this.before, this.after] = [scriptsOf(before), scriptsOf(schema)];
    this.same.match(
      this.before,
      this.after,
      ({ origin, text }) => `${origin} ${text}`,
      ({ text }) => text,
    );
    this.replaced.match(
      this.same.dropped(this.before),
      this.same.added(this.after),
      ({ object }) => object?.routine?.head,
    );
  }

  private undone(): Script[] {
    return this.replaced.dropped(this.same.dropped(this.before));
  }

  /** Marks what depends on the disturbed objects, or on scripts that are undone. It may be called again as more is known. */
  disturb({ gone, columns }: Disturbance): void {
    for (let isSettled = false; !isSettled;) {
      isSettled = true;
      const objects = this.undone().flatMap(({ object }) =>
        object?.name && object.kind !== 'SCHEMA' ? [object] : [],
      );
      const names = new Set([
        ...gone,
        ...objects.filter(({ kind }) => !OF_A_TABLE.includes(kind)).map(({ name }) => name),
      ]);
      const allNames = new Set([...names, ...objects.map(({ name }) => name)]);
      for (const script of this.before) {
        const { words, object } = script;
        if (
          HOLDS_DATA.includes(object?.kind ?? '') ||
          !(this.same.next(script) ?? this.replaced.next(script))
        )
          continue;
        const usesColumn = (word: string): boolean =>
          [...(columns.get(word) ?? [])].some((column) => words.has(column));
        // A comment, grant or ALTER is run again only for an object that is made again.
        const isDisturbed = (word: string): boolean =>
          object?.name ? (names.has(word) && word !== object.name) || usesColumn(word) : allNames.has(word);
        if (![...words].some(isDisturbed)) continue;
        this.same.part(script);
        this.replaced.part(script);
        isSettled = false;
      }
    }
  }

  /** The names of the raw types and functions that are dropped, which columns and constraints must let go of. */
  undoneNames(): Set<string> {
    return new Set(
      this.undone().flatMap(({ object }) =>
        object && DROPPED_LAST.includes(object.kind) ? [object.name] : [],
      ),
    );
  }

  /** A type or function that is made anew waits in a schema of its own until the columns have let go of it. */
  steps(
    gone: ReadonlySet<string>,
    spareName: () => string,
  ): { early: MigrationStep[]; late: MigrationStep[]; manual: Migration['manual'] } {
    const result: ReturnType<ScriptedObjects['steps']> = { early: [], late: [], manual: [] };
    const undone = this.undone();
    const byName = new Map(
      undone.flatMap((script) => (script.object?.name ? [[script.object.name, script] as const] : [])),
    );
    const comesBack = new Set(
      this.after.map(
        ({ object }) => object && `${object.kind} ${normalised(object.target.replace(/\(.*/s, ''))}`,
      ),
    );
    const texts = new Set(this.after.map(({ text }) => text));
    const stillNeeded = new Set(this.schema.extensions.map(({ name }) => name));
    const ordered = dependencyOrder(undone, ({ words }) =>
      [...words].flatMap((word) => byName.get(word) ?? []),
    ).reverse();
    for (const { origin, object, source, text, words } of ordered) {
      if (!object) {
        const goesWithItsObject =
          texts.has(text) || [...words].some((word) => gone.has(word) || byName.has(word));
        if (!goesWithItsObject)
          result.manual.push({
            origin,
            message: `Undo the raw statement "${rawStatementTitle(source)}", which was changed or removed.`,
          });
        continue;
      }
      const { kind, target, undo, name } = object;
      const returns = comesBack.has(`${kind} ${normalised(target.replace(/\(.*/s, ''))}`);
      if (kind === 'EXTENSION' && (returns || stillNeeded.has(name))) continue;
      const drop = step(origin, undo, kind === 'TABLE' && losesData(`The rows of ${target} are deleted.`));
      const needsTable = [...words].some((word) => gone.has(word));
      if (returns && (TYPE_KINDS.includes(kind) || (kind === 'FUNCTION' && !needsTable))) {
        const spare = spareName();
        const unqualified = target.replace(/^("([^"]|"")*"|[^."(]+)\./, '');
        result.early.push(
          step(origin, `CREATE SCHEMA ${spare}`),
          step(origin, `ALTER ${kind} ${target} SET SCHEMA ${spare}`),
        );
        result.late.push(
          step(origin, `DROP ${kind} ${spare}.${unqualified}`),
          step(origin, `DROP SCHEMA ${spare}`),
        );
      } else
        (DROPPED_LAST.includes(kind) && !returns && (!needsTable || TYPE_KINDS.includes(kind))
          ? result.late
          : result.early
        ).push(drop);
    }
    return result;
  }

  /** The raw statements of these phases that must run, and the views if asked for. */
  creations(phases: readonly RawStatement['phase'][], withViews = false): MigrationStep[] {
    const wanted = this.same.added(this.after);
    const rawStatements = wanted.flatMap((script) => {
      const { source, object } = script;
      if (!('phase' in source) || !phases.includes(source.phase)) return [];
      return [
        object?.routine && this.replaced.previous(script)
          ? { ...source, sql: object.routine.replace }
          : source,
      ];
    });
    const views = wanted.flatMap(({ source }) => (withViews && !('phase' in source) ? [source] : []));
    return harmless(ddlStatements({ ...NOTHING, views, rawStatements }));
  }
}
