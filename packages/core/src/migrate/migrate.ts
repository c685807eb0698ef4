import { compileWithoutWarnings } from '../compile';
import type { Diagram } from '../diagram';
import type { Compilation } from '../mapping/mapping';
import { emptySchema, type Table } from '../postgres';
import { ddlStatements } from '../print/ddl/ddl';
import { orderBackfills } from './backfill-order';
import { fillColumns } from './backfill-steps';
import { resolveBackfills, wantedByCheck } from './backfills';
import { alterFollowers, attachTables, detachTables, partOrphanedColumns } from './child-tables';
import { alterColumns, compareColumns, dropColumns, type ColumnWork } from './column-steps';
import { compare, type Comparison } from './compare';
import { converter } from './conversion';
import { Creations } from './creations';
import { alterEnums, partRemadeEnums } from './enum-steps';
import { likelyRenames } from './likely-renames';
import {
  harmless,
  MigrationError,
  step,
  type MigrateOptions,
  type Migration,
  type MigrationStep,
} from './migration';
import { moveLinks } from './move-links';
import { moveRows } from './move-rows';
import { schemasAndExtensions } from './namespace-steps';
import { ownParts } from './own-parts';
import { partRebuiltTables } from './rebuilt-tables';
import { relationNames } from './relation-names';
import { spareNames } from './renames';
import { addRules, dropRules } from './rule-steps';
import { compareRules, type Retyped } from './rules';
import { ScriptedObjects, type Disturbance } from './scripted-objects';
import { alterSequences, catchUpCounters, releaseSequences } from './sequence-steps';
import { sessionSettings } from './session-settings';
import { alterTables, createTables, deleteSubclassRows, dropTables } from './table-steps';

/**
 * The steps that turn a database built from one diagram into that of another, keeping its rows. Swap the diagrams
 * for the way back.
 *
 * @throws MigrationError if a diagram has errors, a stated rename names nothing, or a backfill cannot be used.
 * @example migrate(before, after).steps.map(({ sql }) => sql) // ['ALTER TABLE customer RENAME COLUMN name TO full_name']
 */
export function migrate(before: Diagram, after: Diagram, options: MigrateOptions = {}): Migration {
  return migrateCompiled(compiled(before, 'old'), compiled(after, 'new'), options);
}

export function compiled(diagram: Diagram, which: string): Compilation {
  const compilation = compileWithoutWarnings(diagram);
  const [first] = compilation.diagnostics;
  if (first) throw new MigrationError(`The ${which} diagram has an error: ${first.message}`);
  return compilation;
}

/** Like {@link migrate}, for two separate compilations that are known to have no errors. */
export function migrateCompiled(
  from: Compilation,
  to: Compilation,
  { online = false, renames = [], backfills = [] }: MigrateOptions = {},
): Migration {
  const spareName = spareNames();
  const comparison = compare(...ownParts(from, to), renames);
  const { before, after, tables, columns, enums, sequences } = comparison;
  const rebuilt = partRebuiltTables(comparison);
  partOrphanedColumns(comparison);
  const suggestions = likelyRenames(comparison, rebuilt);

  // Each decision below can only add to what must be made again.
  partRemadeEnums(comparison, backfills);
  const scripts = new ScriptedObjects(before.schema, after.schema);
  const gone = new Set(
    [...tables.dropped(before.schema.tables), ...enums.dropped(before.schema.enums)].map(({ name }) => name),
  );
  scripts.disturb({ gone, columns: new Map() });
  const undone = scripts.undoneNames();
  const convert = converter(comparison, undone);
  const fills = resolveBackfills(comparison, convert, rebuilt, backfills);
  const work: ColumnWork = { comparison, convert, undone, fills, online, spareName };
  const retyped = compareColumns(work);
  const rules = compareRules(comparison, retyped, undone);
  const disturbance: Disturbance = {
    gone,
    rules: rules.pairs.dropped(rules.before).map(({ name }) => name),
    columns: disturbedColumns(comparison, retyped, (table) =>
      rules.pairs.dropped(rules.of(table)).some(({ kind }) => kind === 'PRIMARY KEY'),
    ),
  };
  scripts.disturb(disturbance);

  const undo = scripts.steps(disturbance, spareName);
  const rows = moveRows(comparison, rebuilt, work.convert, spareName);
  const links = moveLinks(work);
  const joining = attachTables(comparison);
  const names = relationNames(comparison, rules, spareName);
  const created = createTables(comparison);
  const scripted = scripts.creations();
  const creations = new Creations([
    ...created.generators,
    ...created.others,
    ...Object.values(scripted).flat(),
  ]);
  const around = schemasAndExtensions(before.schema, after.schema);
  const hasRows = (table: Table): boolean =>
    tables.previous(table) !== undefined ||
    rebuilt.has(table) ||
    links.restore.some(({ origin }) => origin === table.origin);
  const added = addRules(comparison, rules, {
    hasRows,
    online,
    joining,
    backfillFor: (rule) => wantedByCheck(comparison, fills, rule),
  });
  const fresh = {
    enums: enums.added(after.schema.enums),
    sequences: sequences.added(after.schema.sequences).map((each) => ({ ...each, ownedBy: undefined })),
  };
  const order = orderBackfills(comparison, fills, retyped, links.filledColumns);
  const tableDrops = dropTables(comparison, new Set([...rebuilt, ...links.emptiedTables]));
  const columnDrops = dropColumns(work, links.emptiedColumns, order.waiting);
  const alterations = (): MigrationStep[] => {
    const { early, late } = alterColumns(work, links.filledColumns, order.waiting);
    return [
      ...early,
      ...fillColumns(work, order),
      ...(order.dropsTablesLate ? tableDrops : []),
      ...columnDrops.late,
      ...late,
      ...alterFollowers(comparison, retyped),
    ];
  };
  const steps = [
    ...rows.save,
    ...links.save,
    ...undo.early,
    ...releaseSequences(comparison),
    ...dropRules(comparison, rules),
    ...detachTables(comparison),
    ...(order.dropsTablesLate ? [] : tableDrops),
    ...deleteSubclassRows(comparison),
    ...columnDrops.early,
    ...around.schemas,
    ...names.steps,
    ...creations.take(scripted.setup),
    ...around.extensions,
    ...alterEnums(comparison, spareName),
    ...harmless(ddlStatements({ ...emptySchema(), ...fresh })),
    ...creations.take(scripted.beforeTables),
    // A new column may take its values from a generator table, and a new partition needs its parent's new columns.
    ...creations.take(created.generators),
    ...creations.ahead(alterations()),
    ...creations.take(created.others),
    ...creations.ahead(added.early),
    ...[...joining.values()].flat(),
    ...alterTables(comparison),
    ...rows.restore,
    ...links.restore,
    ...alterSequences(comparison),
    ...catchUpCounters(
      comparison,
      (column) => columns.previous(column) !== undefined || rows.filled.has(column),
    ),
    ...undo.late,
    ...sequences
      .dropped(before.schema.sequences)
      .map((each) => step(each.origin, `DROP SEQUENCE ${names.lastName(each)}`)),
    ...enums
      .dropped(before.schema.enums)
      .map((each) => step(each.origin, `DROP TYPE ${names.lastName(each)}`)),
    ...around.drops,
    ...creations.take(scripted.afterTables),
    ...added.late,
    ...creations.take(scripted.views),
    ...created.late,
    ...creations.take(scripted.end),
  ];
  const inOrder = [
    ...sessionSettings(before.schema, after.schema, steps),
    ...steps.filter(({ standalone }) => !standalone),
    ...steps.filter(({ standalone }) => standalone),
  ];
  return { steps: inOrder, likelyRenames: suggestions, manual: undo.manual };
}

/** A view that groups by a key leans on that key, so losing the key disturbs its columns too. */
function disturbedColumns(
  { tables, columns }: Comparison,
  retyped: Retyped,
  losesKey: (table: Table) => boolean,
): Disturbance['columns'] {
  const disturbed: Disturbance['columns'] = new Map();
  for (const [old, now] of tables) {
    const isMoved = old.name !== now.name || old.schema !== now.schema;
    const names = old.columns
      .filter((column) => isMoved || retyped.has(column) || columns.next(column)?.name !== column.name)
      .map(({ name }) => name);
    const all = [...names, ...(losesKey(old) ? (old.primaryKey?.columns ?? []) : [])];
    if (all.length > 0 || old.columns.length !== now.columns.length)
      disturbed.set(old.name, new Set([...(disturbed.get(old.name) ?? []), ...all, '*']));
  }
  return disturbed;
}
