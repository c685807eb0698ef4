import type { RawStatement } from '../diagram';
import { emptySchema, quoteIdentifier, quoteQualified, type Schema, type View } from '../postgres';
import { ddlStatements } from '../print/ddl/ddl';
import { dependencyOrder } from '../print/ddl/dependency-order';
import { rawStatementTitle } from '../print/ddl/stale-mentions';
import { relationsRead } from '../print/ddl/view-sql';
import type { Creation } from './creations';
import { alterExtension } from './extension-steps';
import { harmless, losesData, step, type Migration, type MigrationStep } from './migration';
import { Pairs } from './pairs';
import { rawObject, type RawObject } from './raw-object';
import { isSetting } from './session-settings';
import { normalised, wordsIn } from './sql-text';

// Views and raw statements are known only as text. One that changes, or stands in the way of a change, is undone and run again.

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
  /** Constraints and indexes that are dropped, which a comment or an `ALTER` may name. */
  rules?: readonly string[];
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
const HOLDS_DATA = ['TABLE', 'SEQUENCE', 'EXTENSION', 'SCHEMA', 'SERVER', 'FOREIGN DATA WRAPPER'];
/** The rows that such a statement wrote are moved with the others, so it must not run twice. */
const WRITES_ROWS = /^(?:insert|update|delete|merge|truncate|copy|with|select|call) /;
const REFUSES_TRANSACTION = /^(?:vacuum\b|(?:create (?:unique )?|drop |re)index (?:\w+ )?concurrently )/;

const isRelation = ({ object }: Script): boolean => /(?:VIEW|TABLE)$/.test(object?.kind ?? '');

export function scriptsOf({ views, rawStatements }: Schema): Script[] {
  const raw = (...phases: RawStatement['phase'][]): Script[] =>
    phases
      .flatMap((phase) => rawStatements.filter((each) => each.phase === phase && !isSetting(each)))
      .map((source) => ({
        origin: source.id,
        source,
        object: rawObject(source.sql),
        words: wordsIn(source.sql),
        text: normalised(source.sql),
      }));
  const ofViews = views.map((source): Script => {
    const [kind, target] = [source.materialized ? 'MATERIALIZED VIEW' : 'VIEW', quoteQualified(source)];
    const text = ddlStatements({ ...emptySchema(), views: [source] })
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
    private readonly old: Schema,
    private readonly schema: Schema,
  ) {
    [this.before, this.after] = [scriptsOf(old), scriptsOf(schema)];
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
  disturb({ gone, columns, rules = [] }: Disturbance): void {
    for (let isSettled = false; !isSettled;) {
      isSettled = true;
      const objects = this.undone().flatMap(({ object }) =>
        object?.name && object.kind !== 'SCHEMA' ? [object] : [],
      );
      const names = new Set([
        ...gone,
        ...objects.filter(({ kind }) => !OF_A_TABLE.includes(kind)).map(({ name }) => name),
      ]);
      const allNames = new Set([...names, ...rules, ...objects.map(({ name }) => name)]);
      for (const script of this.before) {
        const { words, object } = script;
        if (
          HOLDS_DATA.includes(object?.kind ?? '') ||
          WRITES_ROWS.test(script.text) ||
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
    { gone, rules = [] }: Disturbance,
    spareName: () => string,
  ): { early: MigrationStep[]; late: MigrationStep[]; manual: Migration['manual'] } {
    const result: ReturnType<ScriptedObjects['steps']> = { early: [], late: [], manual: [] };
    const undone = this.undone();
    const byName = new Map<string, Script[]>();
    for (const script of undone) {
      const name = script.object?.name;
      if (name) byName.set(name, [...(byName.get(name) ?? []), script]);
    }
    const comesBack = new Set(
      this.after.map(
        ({ object }) => object && `${object.kind} ${normalised(object.target.replace(/\(.*/s, ''))}`,
      ),
    );
    const enums = new Set(this.old.enums.map(({ name }) => name));
    const texts = new Set(this.after.map(({ text }) => text));
    const stillNeeded = new Set(this.schema.extensions.map(({ name }) => name));
    const ordered = dependencyOrder(undone, ({ words, object }) =>
      [...words]
        .flatMap((word) => byName.get(word) ?? [])
        .filter((other) => !object?.name || !OF_A_TABLE.includes(other.object?.kind ?? '')),
    ).reverse();
    for (const { origin, object, source, text, words } of ordered) {
      if (!object) {
        const goesWithItsObject =
          texts.has(text) ||
          [...words].some((word) => gone.has(word) || byName.has(word) || rules.includes(word));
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
      const mentions = (test: (word: string) => boolean | undefined): boolean =>
        [...words].some((word) => word !== name && test(word));
      const needsTable = mentions(
        (word) => (gone.has(word) && !enums.has(word)) || byName.get(word)?.some(isRelation),
      );
      // By the time it is dropped, an enum in its signature may have another name.
      const stepsAside =
        kind === 'FUNCTION'
          ? !needsTable && (returns || mentions((word) => enums.has(word)))
          : returns && TYPE_KINDS.includes(kind);
      if (stepsAside) {
        const spare = spareName();
        result.early.push(
          step(origin, `CREATE SCHEMA ${spare}`),
          step(origin, `ALTER ${kind} ${target} SET SCHEMA ${spare}`),
        );
        result.late.push(
          step(origin, `DROP ${kind} ${spare}.${quoteIdentifier(name)}`),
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

  /** The raw statements that must run, by phase, and the views. */
  creations(): Record<RawStatement['phase'] | 'views', Creation[]> {
    const all: ReturnType<ScriptedObjects['creations']> = {
      setup: [],
      beforeTables: [],
      afterTables: [],
      views: [],
      end: [],
    };
    const known = new Set(this.before.map(({ object }) => `${object?.kind} ${object?.name}`));
    for (const script of this.same.added(this.after)) {
      const { origin, source, object, text } = script;
      if (!('phase' in source)) {
        // A dump says WITH NO DATA of every materialized view, and one that was there is being read.
        const physical = known.has(`${object?.kind} ${source.name}`)
          ? { ...source.physical, noData: undefined }
          : source.physical;
        const steps = harmless(ddlStatements({ ...emptySchema(), views: [{ ...source, physical }] }));
        all.views.push({
          origin,
          steps,
          relation: source,
          after: physical?.after,
          reads: relationsRead(source.sql),
        });
        continue;
      }
      const sql = object?.routine && this.replaced.previous(script) ? object.routine.replace : source.sql;
      const steps =
        (object?.kind === 'EXTENSION' ? alterExtension(this.old, source) : undefined) ??
        harmless(ddlStatements({ ...emptySchema(), rawStatements: [{ ...source, sql }] }));
      all[source.phase].push({
        origin,
        steps: REFUSES_TRANSACTION.test(text) ? steps.map((each) => ({ ...each, standalone: true })) : steps,
        usableAs: object && DROPPED_LAST.includes(object.kind) ? object.name : undefined,
        after: source.after,
      });
    }
    return all;
  }
}
