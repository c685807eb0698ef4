// What `import ... from 'entiform'` gives. The rest of core may change from one version to the next.

export { compile } from './compile';
export { printDbml } from './print/dbml/print-dbml';
export type { Compilation } from './mapping/mapping';
export { printMermaid } from './print/print-mermaid';
export {
  dataLosses,
  MigrationError,
  type Backfill,
  type Hazard,
  type MigrateOptions,
  type Migration,
  type MigrationStep,
  type Rename,
} from './migrate/migration';
export { diff, type Change, type Difference } from './migrate/diff';
export { migrate } from './migrate/migrate';
export {
  migrationPhases,
  printMigration,
  printMigrationClass,
  type MigrationClassOptions,
} from './migrate/print-migration';
export {
  DiagramFileError,
  emptyDiagram,
  parseDiagramFile,
  serializeDiagram,
  type Diagnostic,
  type Diagram,
  type Entity,
  type Enum,
  type Field,
  type Member,
  type OrmTarget,
  type Relation,
} from './diagram';
export { exportOrm, type GeneratedFile } from './targets/export-orm';
export type { Column, Schema, Statement, Table } from './postgres/schema';
export { ddlStatements, printDdl } from './print/ddl/ddl';
